package org.pondplan.farm.choice;

import org.pondplan.farm.Keyed;
import org.pondplan.farm.Stock;

/** The kind of tilapia stock bought. "All-male" stock still holds a few females: see {@link Stock}. */
public enum Sex implements Keyed {
    MIXED,
    MALE
}
