/** Files on disk: those that a farm file names, outputs, profiles and the journal of finished sites. */
@NullMarked
package org.pondplan.job.files;

import org.jspecify.annotations.NullMarked;
