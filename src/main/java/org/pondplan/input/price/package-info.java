/** Price tables, and the market prices that they are made from. */
@NullMarked
package org.pondplan.input.price;

import org.jspecify.annotations.NullMarked;
