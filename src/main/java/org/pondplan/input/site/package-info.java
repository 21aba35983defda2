/** The table of sites. */
@NullMarked
package org.pondplan.input.site;

import org.jspecify.annotations.NullMarked;
