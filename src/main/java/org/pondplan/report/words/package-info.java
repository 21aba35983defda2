/** Results in a farmer's words, the same in the terminal, the workbook and the page. */
@NullMarked
package org.pondplan.report.words;

import org.jspecify.annotations.NullMarked;
