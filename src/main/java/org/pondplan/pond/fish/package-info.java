/** Fish, singly or in lots, and the loops over them. The biology that drives these loops is in the parent package. */
@NullMarked
package org.pondplan.pond.fish;

import org.jspecify.annotations.NullMarked;
