/** Finds the best plan for one farm. Its subpackages build on that; nothing outside them uses OptaPlanner. */
@NullMarked
package org.pondplan.search;

import org.jspecify.annotations.NullMarked;
