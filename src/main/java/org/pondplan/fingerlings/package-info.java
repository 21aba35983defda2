/** Making fingerlings against buying them: the nursery, restocking, and what each costs. */
@NullMarked
package org.pondplan.fingerlings;

import org.jspecify.annotations.NullMarked;
