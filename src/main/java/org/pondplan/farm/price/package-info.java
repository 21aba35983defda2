/** The price table. */
@NullMarked
package org.pondplan.farm.price;

import org.jspecify.annotations.NullMarked;
