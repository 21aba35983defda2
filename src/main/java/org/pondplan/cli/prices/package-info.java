/** The commands on price tables. */
@NullMarked
package org.pondplan.cli.prices;

import org.jspecify.annotations.NullMarked;
