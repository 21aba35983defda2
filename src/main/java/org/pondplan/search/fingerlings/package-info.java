/** Making a plan's fingerlings, against buying them. */
@NullMarked
package org.pondplan.search.fingerlings;

import org.jspecify.annotations.NullMarked;
