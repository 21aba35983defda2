/** Lays a recipe's crops end to end through the seasons. */
@NullMarked
package org.pondplan.search.seasons;

import org.jspecify.annotations.NullMarked;
