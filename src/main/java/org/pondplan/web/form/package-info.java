/** The page's form, and the files that it opens and saves. */
@NullMarked
package org.pondplan.web.form;

import org.jspecify.annotations.NullMarked;
