package org.pondplan.farm;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pondplan.farm.key.Choice;
import org.pondplan.farm.term.Experience;
import org.pondplan.farm.term.Item;
import org.pondplan.farm.term.Keyed;
import org.pondplan.language.Text;

/**
 * Something that a user should know before acting on a result, with its figures. Only the reports put it into words.
 * The names of these types, their components and their constants are the codes and fields of the JSON, and never
 * change.
 */
public sealed interface Caution {
    /** How much it matters to someone who will read only the first few, from most to least. */
    enum Severity {
        /** Something that the user gave may be wrong or misread, and then so is the answer. */
        INPUT,
        PRICES,
        /** The fish may die, or the cash run out. */
        HARM,
        /** The answer is less sure than it looks. */
        DOUBT,
        OTHER,
        /** What was not tried, and how the figures are counted. */
        ASIDE
    }

    default Severity severity() {
        return Severity.OTHER;
    }

    /** Cautions of one kind differ only in their figures. */
    default Object kind() {
        return getClass();
    }

    /** The first of each kind. */
    static List<Caution> eachKindOnce(Stream<Caution> cautions) {
        Set<Object> kinds = new HashSet<>();
        return cautions.sequential()
                .filter(caution -> kinds.add(caution.kind()))
                .toList();
    }

    /** Those that have no figures. */
    enum Note implements Caution, Keyed {
        SALT_WATER(Severity.DOUBT),
        EXCHANGE_ASSUMED(Severity.DOUBT),
        CAGE(Severity.DOUBT),
        TANK(Severity.DOUBT),
        RESELLS_FINGERLINGS(Severity.INPUT),
        NO_DRAWINGS(Severity.DOUBT),
        GRANT_TOO_LARGE(Severity.OTHER),
        LOANS_TOO_LARGE(Severity.OTHER),
        BUILT_PONDS(Severity.ASIDE),
        NO_POND_REPAIRS(Severity.ASIDE),
        NO_RECENT_SAMPLE(Severity.DOUBT),
        LIMITS_FORCE_HARVEST(Severity.OTHER),
        FUNDS_FORCE_HARVEST(Severity.OTHER),
        TRIALS_FORCE_HARVEST(Severity.OTHER),
        LATEST_DATE_TRIED(Severity.OTHER),
        UNDER_SALEABLE_WEIGHT(Severity.OTHER),
        FAST_GROWTH(Severity.INPUT),
        HIGH_MORTALITY(Severity.INPUT),
        CURVE_COUNTED_TWICE(Severity.OTHER),
        CURVE_INCOMPLETE(Severity.OTHER),
        CURVE_TOO_SLOW(Severity.OTHER),
        CURVE_USED(Severity.OTHER),
        MORTALITY_COUNTED_TWICE(Severity.OTHER),
        MORTALITY_INCOMPLETE(Severity.OTHER),
        EARLIER_MODEL(Severity.DOUBT),
        NO_FERTILISER_BLEND(Severity.ASIDE),
        NO_LAST_HARVEST(Severity.DOUBT),
        LAST_HARVEST_NOT_USED(Severity.OTHER),
        MORE_FISH_THAN_STOCKED(Severity.INPUT),
        FEED_NOT_WEIGHED(Severity.INPUT),
        FEED_BEYOND_APPETITE(Severity.INPUT),
        UREA_ALONE(Severity.DOUBT),
        STOCKING_MONTH_NOT_KEPT(Severity.INPUT),
        SOLD_IN_PARTS(Severity.HARM),
        SMALLER_PLAN_NEEDS_LESS(Severity.HARM),
        PONDS_IN_USE(Severity.INPUT);

        private final Severity severity;

        Note(Severity severity) {
            this.severity = severity;
        }

        @Override
        public Severity severity() {
            return severity;
        }

        @Override
        public Object kind() {
            return this;
        }
    }

    /** What the trials cover only in part. Manure and nitrogen are the weekly doses while they are given. */
    enum Measure implements Keyed {
        TILAPIA_PER_M2,
        STOCKING_WEIGHT_G,
        DAYS,
        TEMPERATURE_C,
        HARVEST_KG_HA,
        FISH_WEIGHT_G,
        RATION_PCT,

        MANURE_KG_HA_WEEK,
        FERTILISER_N_KG_HA_WEEK,
        NITROGEN_KG_HA_WEEK,
        PREDATOR_PER_HA,
        PREDATOR_WEIGHT_G
    }

    /** The kinds of pond whose trials have edges of their own. Every pond is of several kinds. */
    enum Ponds implements Keyed {
        ALL,
        UNAERATED,
        WITH_PREDATORS,
        WITH_CATFISH,
        WITH_SNAKEHEAD
    }

    /** {@code lowest} is 0 where only too much is untested. */
    record OutsideEvidence(Ponds ponds, Measure measure, double value, double lowest, double highest)
            implements Caution {
        @Override
        public Severity severity() {
            return Severity.DOUBT;
        }

        @Override
        public Object kind() {
            return measure;
        }
    }

    /** The unmet demand for oxygen at its worst, and that from which fish suffer. */
    record OxygenShort(double kgHaDay, double safeKgHaDay, boolean aerated) implements Caution {
        @Override
        public Severity severity() {
            return Severity.HARM;
        }
    }

    record MortalityLawUsed(double measuredAtPerM2) implements Caution {}

    record NoPrice(Item item) implements Caution {
        @Override
        public Severity severity() {
            return Severity.ASIDE;
        }
    }

    record NoFeedPrice(String feed) implements Caution {
        @Override
        public Severity severity() {
            return Severity.ASIDE;
        }
    }

    record SizesNotPriced(Item item, List<Double> pricedG) implements Caution {
        @Override
        public Severity severity() {
            return Severity.ASIDE;
        }
    }

    /** By how much one farm in ten would pass the limit on working capital. */
    record CashOverrun(double share) implements Caution {
        @Override
        public Severity severity() {
            return Severity.HARM;
        }
    }

    record TooSmallToSell(double share) implements Caution {
        @Override
        public Severity severity() {
            return Severity.HARM;
        }
    }

    record TopOfRange(List<Choice> choices) implements Caution {}

    /** The rate under this key was given below inflation, and {@code realPct} above it is used in its place. */
    record RateBelowInflation(String key, double givenPct, double inflationPct, double realPct) implements Caution {
        @Override
        public Severity severity() {
            return Severity.INPUT;
        }
    }

    record LoanOutlastsPlan(int years) implements Caution {}

    /**
     * A harvest from memory that is far from the {@code usualKg} of such a crop. It is always {@code used}, but one
     * that is hard to believe counts only as {@code takenAsKg}.
     */
    record HarvestQuestioned(double harvestKg, double usualKg, boolean used, double takenAsKg) implements Caution {
        @Override
        public Severity severity() {
            return Severity.INPUT;
        }

        public boolean capped() {
            return takenAsKg < harvestKg;
        }
    }

    /** The last harvest that an answer rests on, if it had to be capped. The answer is then marginal at best. */
    static Optional<HarvestQuestioned> cappedHarvest(List<Caution> cautions) {
        return cautions.stream()
                .filter(HarvestQuestioned.class::isInstance)
                .map(HarvestQuestioned.class::cast)
                .filter(HarvestQuestioned::capped)
                .findFirst();
    }

    /** Nothing is known of the farm's harvests, so it is expected to get this share of a research station's. */
    record ExperienceAssumed(Experience experience, double shareOfStation) implements Caution {
        @Override
        public Severity severity() {
            return Severity.DOUBT;
        }
    }

    /** The current crop gives kg of a feed or a manure without its name. */
    record KindAssumed(String key, String kind) implements Caution {
        @Override
        public Severity severity() {
            return Severity.INPUT;
        }
    }

    record TemperatureEstimated(double coolestC, double warmestC, double errorC) implements Caution {
        @Override
        public Severity severity() {
            return Severity.DOUBT;
        }
    }

    /** A site with no harvest of its own takes its level from so many others. */
    record BorrowedFromSites(int sites, double growth, double naturalFood) implements Caution {}

    /** One about the crop in a pond. It has the code and figures of that one. */
    record InPond(String pond, Caution caution) implements Caution {
        @Override
        public Severity severity() {
            return caution.severity();
        }
    }

    /** One that a reader, a job or a report has already put into words. */
    record Remark(String code, Severity severity, Text text) implements Caution {
        /** Something doubtful in what the user gave. */
        public static Remark onInput(Text text) {
            return new Remark("input", Severity.INPUT, text);
        }
    }
}
