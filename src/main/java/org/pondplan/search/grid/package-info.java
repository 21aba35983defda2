/** The candidates that a farm's choices and prices allow. */
@NullMarked
package org.pondplan.search.grid;

import org.jspecify.annotations.NullMarked;
