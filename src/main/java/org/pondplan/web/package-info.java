/** The page in a browser: a server on this computer alone, which turns forms into jobs and answers into JSON. */
@NullMarked
package org.pondplan.web;

import org.jspecify.annotations.NullMarked;
