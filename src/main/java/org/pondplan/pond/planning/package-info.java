/** The planning model, in which fish share limited food and water, and the edge of its evidence. */
@NullMarked
package org.pondplan.pond.planning;

import org.jspecify.annotations.NullMarked;
