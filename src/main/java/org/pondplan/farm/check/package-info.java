/** What can be wrong with an input, or doubtful in a result. */
@NullMarked
package org.pondplan.farm.check;

import org.jspecify.annotations.NullMarked;
