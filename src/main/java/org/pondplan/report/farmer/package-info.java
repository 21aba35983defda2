/** The page that is left with the farmer, for each size of pond. */
@NullMarked
package org.pondplan.report.farmer;

import org.jspecify.annotations.NullMarked;
