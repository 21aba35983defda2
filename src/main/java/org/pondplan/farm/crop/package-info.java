/** Crops as the pond sees them: planned, recorded on a farm, or published as trials. */
@NullMarked
package org.pondplan.farm.crop;

import org.jspecify.annotations.NullMarked;
