/** What Pondplan says, in the user's language. The English text in the code is the key to each translation. */
@NullMarked
package org.pondplan.language;

import org.jspecify.annotations.NullMarked;
