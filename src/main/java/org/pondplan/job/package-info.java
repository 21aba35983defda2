/** Whole jobs, from files as read to an answer. The command line and the page only call these. */
@NullMarked
package org.pondplan.job;

import org.jspecify.annotations.NullMarked;
