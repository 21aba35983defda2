package org.pondplan.pond;

import org.pondplan.farm.Keyed;
import org.pondplan.farm.crop.Profile;

/** The four {@link FarmFactors}, in their order, with the traits and constants that go by their names. */
public enum Factor implements Keyed {
    GROWTH,
    MORTALITY,
    RECRUITMENT,
    PREDATION;

    public Profile.Trait trait() {
        return Profile.Trait.valueOf(name());
    }

    public Profile.Trait sdTrait() {
        return Profile.Trait.valueOf(name() + "_SD");
    }

    public Constant centre() {
        return Constant.valueOf("FARM_" + name());
    }

    public Constant spread() {
        return Constant.valueOf("FARM_" + name() + "_SD");
    }

    /** The spread from cycle to cycle on one farm, with the model's error: no records can remove it. */
    public Constant cycleSpread() {
        return Constant.valueOf("CYCLE_" + name() + "_SD");
    }
}
