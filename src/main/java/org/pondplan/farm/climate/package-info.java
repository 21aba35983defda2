/** Water temperatures for a farm that has not measured them. */
@NullMarked
package org.pondplan.farm.climate;

import org.jspecify.annotations.NullMarked;
