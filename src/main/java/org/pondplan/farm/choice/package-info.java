/** What a plan chooses: the table of choices, what the user allows of each, and a recipe of their values. */
@NullMarked
package org.pondplan.farm.choice;

import org.jspecify.annotations.NullMarked;
