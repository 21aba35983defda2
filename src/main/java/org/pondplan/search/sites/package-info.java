/** Many sites at once: shared simulations, what would make each pass, and the best use of a budget. */
@NullMarked
package org.pondplan.search.sites;

import org.jspecify.annotations.NullMarked;
