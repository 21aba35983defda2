/** The farm as it is run today: its baseline, the steps to the best plan, and its own business plan. */
@NullMarked
package org.pondplan.search.today;

import org.jspecify.annotations.NullMarked;
