/** Farm files for the user to keep and edit, written from a farm's flat form. */
@NullMarked
package org.pondplan.report.starter;

import org.jspecify.annotations.NullMarked;
