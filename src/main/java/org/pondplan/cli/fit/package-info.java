/** The commands that estimate and validate. */
@NullMarked
package org.pondplan.cli.fit;

import org.jspecify.annotations.NullMarked;
