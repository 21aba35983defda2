package org.pondplan.farm.check;

import org.pondplan.language.Text;

/**
 * One thing to put right in a user's input.
 *
 * @param message the whole line: place, key, value and advice
 * @param line the line or row, from 1; 0 if there is none
 * @param field a farm file's dotted key or a table column's own name; empty for a whole row or file
 * @param advice the cause and remedy alone, to be shown beside a form field
 */
public record Mistake(Text message, int line, String field, Text advice) {
    /** A mistake that belongs to no line or field. */
    public static Mistake of(Text message) {
        return new Mistake(message, 0, "", message);
    }
}
