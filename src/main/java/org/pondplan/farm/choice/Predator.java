package org.pondplan.farm.choice;

import org.pondplan.farm.Keyed;

/** The fish stocked to eat the tilapia's young. */
public enum Predator implements Keyed {
    NONE,
    CATFISH,
    SNAKEHEAD
}
