/** The model of de Graaf (2004), kept as a reference. */
@NullMarked
package org.pondplan.pond.published;

import org.jspecify.annotations.NullMarked;
