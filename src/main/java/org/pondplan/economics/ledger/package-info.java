/** What each crop buys and sells, with its dates, and the budget that adds it up. */
@NullMarked
package org.pondplan.economics.ledger;

import org.jspecify.annotations.NullMarked;
