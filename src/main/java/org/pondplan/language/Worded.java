package org.pondplan.language;

/** Something that can be put into any language. */
public interface Worded {
    Text words();
}
