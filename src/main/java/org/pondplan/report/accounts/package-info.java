/** The sheets of money that a plan and a calendar share. Their formulas restate the economics. */
@NullMarked
package org.pondplan.report.accounts;

import org.jspecify.annotations.NullMarked;
