/**
 * Whole jobs, from files as read to an answer. The command line and the page both call these, and neither adds to
 * them.
 */
@NullMarked
package org.pondplan.job;

import org.jspecify.annotations.NullMarked;
