/** The supported Java API, from {@link org.pondplan.api.Pondplan}. Every other package may change in any release. */
@NullMarked
package org.pondplan.api;

import org.jspecify.annotations.NullMarked;
