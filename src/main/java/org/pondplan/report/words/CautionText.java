package org.pondplan.report.words;

import static org.pondplan.language.Text.say;

import java.util.List;
import org.pondplan.farm.check.Caution;
import org.pondplan.farm.price.Item;
import org.pondplan.language.Numbers;
import org.pondplan.language.Text;

/** Each {@link Caution} in words. */
public final class CautionText {
    private CautionText() {}

    public static List<Text> of(List<Caution> cautions) {
        return cautions.stream().map(CautionText::of).toList();
    }

    public static Text of(Caution caution) {
        if (caution instanceof Caution.Note note) {
            return note(note);
        } else if (caution instanceof Caution.OutsideEvidence gap) {
            return Text.of(edge(gap), " ", say("The true range is wider than the one shown."));
        } else if (caution instanceof Caution.OxygenShort oxygen) {
            Text remedy = oxygen.aerated()
                    ? say("If fish gasp at dawn, run the aerators longer and give less.")
                    : say("If fish gasp at dawn, stop the manure and fertiliser first, then cut the feed.");
            Text lack = say("Oxygen will run short at night: the pond's waste needs {0} kg/ha a day, and fish"
                    + " suffer from {1}.");
            return Text.of(lack.with(Math.round(oxygen.kgHaDay()), Math.round(oxygen.safeKgHaDay())), " ", remedy);
        } else if (caution instanceof Caution.MortalityLawUsed law) {
            return say(
                    "The profile's mortality law is taken as measured at {0} fish per m2. If the pond held"
                            + " fewer, or not every death was counted, this result is too good.",
                    Numbers.plain(law.measuredAtPerM2()));
        } else if (caution instanceof Caution.HarvestQuestioned harvest) {
            return harvest(harvest);
        } else if (caution instanceof Caution.KindAssumed kind) {
            return say(
                    "Today's {0} has no name, and is taken to be {1}. If it is not, name it under current.",
                    Figures.label(kind.key()).lowerCase(),
                    Figures.label(kind.kind()).lowerCase());
        } else if (caution instanceof Caution.TemperatureEstimated water) {
            return say(
                    "The water's temperature is an estimate: {0} C through the year, give or take {1}. The ranges allow for that. A measured one would be better.",
                    Figures.span(Figures.whole(water.coolestC()), Figures.whole(water.warmestC())),
                    Figures.significant(water.errorC(), 2));
        } else if (caution instanceof Caution.BorrowedFromSites others) {
            return say(
                    "This site gave no harvest of its own. Its fish are taken to grow as at the sites that did ({0}): at {1} of the average farm's pace, with a wider range than theirs.",
                    others.sites(), Figures.percent(others.growth()));
        } else if (caution instanceof Caution.NoPrice missing) {
            return noPrice(missing.item());
        } else if (caution instanceof Caution.NoFeedPrice missing) {
            return say("No price for the feed {0}: it is not offered.", ItemNames.feed(missing.feed()));
        } else if (caution instanceof Caution.SizesNotPriced sizes) {
            return say(
                    "The {0} has a price only at {1} g: other stocking weights are not offered.",
                    ItemNames.of(sizes.item()),
                    sizes.pricedG().stream().map(Numbers::plain).collect(Text.joining(" g, ")));
        } else if (caution instanceof Caution.CashOverrun overrun) {
            return say(
                    "If the fish grow fast they will eat more: one farm in ten would need {0}% more than"
                            + " the working capital allowed, or an earlier harvest.",
                    Math.round(100 * overrun.share()));
        } else if (caution instanceof Caution.TooSmallToSell small) {
            return say("{0}% of the harvest is expected to be too small to sell.", Math.round(100 * small.share()));
        } else if (caution instanceof Caution.TopOfRange top) {
            return say(
                    "The best plan is at the top of the range searched for {0}.",
                    top.choices().stream()
                            .map(choice -> choice.label().lowerCase())
                            .reduce((one, other) -> say("{0} and {1}", one, other))
                            .orElseThrow());
        } else if (caution instanceof Caution.LoanOutlastsPlan loan) {
            return say(
                    "A loan is still owed when the plan ends. The chance of a missed payment covers only"
                            + " the plan's {0} years.",
                    loan.years());
        } else
            return caution instanceof Caution.InPond crop
                    ? Figures.titled(crop.pond(), of(crop.caution()))
                    : ((Caution.Remark) caution).text();
    }

    private static Text note(Caution.Note note) {
        Text enclosure = say(
                "No trial has tested this: the trials were in ponds. For a {0} only the death rate changes; food, crowding and costs are still those of a pond.");
        return switch (note) {
            case SALT_WATER ->
                say(
                        "No trial has tested this: the trials were in fresh water. Salt adds deaths here, but does not slow growth.");
            case EARLIER_MODEL ->
                say(
                        "The profile was calibrated on an earlier model of the pond. It is still used, but may now be too high or too low. Run calibrate again on the same records.");
            case NO_FERTILISER_BLEND ->
                say("No price for fertilisers that give both nitrogen and phosphorus, such as urea with"
                        + " TSP or DAP: fertiliser is not offered.");
            case NO_LAST_HARVEST ->
                say(
                        "Today's harvest is the model's guess. Give harvest_kg under current: it is the fact that improves the plan most.");
            case LAST_HARVEST_NOT_USED ->
                say("The harvest under current does not adjust the model, since the profile already does.");
            case MORE_FISH_THAN_STOCKED ->
                say(
                        "harvest_count is more than fish_stocked, so it must count fish born in the pond. Only harvest_kg is used.");
            case FEED_NOT_WEIGHED ->
                say(
                        "Today's feed has no feed_kg, so a low ration is assumed. Give the kg, even roughly: the gain over today depends on it.");
            case FEED_BEYOND_APPETITE ->
                say(
                        "Today's feed_kg is more than twice what these fish could eat. Check it. If it is right, much of the feed is wasted, and cutting it saves more than is shown.");
            case PONDS_IN_USE ->
                say(
                        "The farm has had a crop, but no pond is marked built, so the verdict counts the cost of digging them. If they are dug, give each built: yes.");
            case CAGE -> enclosure.with(say("cage"));
            case TANK -> enclosure.with(say("tank"));
            case FAST_GROWTH ->
                say("These fish grow faster than on nearly any farm. If feed or manure was left out of"
                        + " the records, plans made on them are too good.");
            case HIGH_MORTALITY ->
                say(
                        "These fish die faster than on nearly any farm. A crop's last harvest row is read as draining the pond: if fish were left, call it partial_harvest, or plans made on these records are too low.");
            case CURVE_COUNTED_TWICE ->
                say("The profile's K and L-infinity are not used: its growth factor already counts the same growth.");
            case CURVE_INCOMPLETE ->
                say("The profile's growth curve is not used: it needs both k_per_year and l_infinity_cm.");
            case CURVE_TOO_SLOW ->
                say("The profile's K is not used: it is slower than the model's fully fed fish, and"
                        + " food or cold may be why. If those fish were warm and fully fed, this"
                        + " result is too good. Run calibrate to tell.");
            case CURVE_USED ->
                say("The profile's K is faster than the model's fully fed fish, and replaces their"
                        + " curve. If it came from a short spell or from the largest fish, this"
                        + " result is too good. Run calibrate to check.");
            case MORTALITY_COUNTED_TWICE ->
                say("The profile's mortality law is not used: its mortality factor already counts the same deaths.");
            case MORTALITY_INCOMPLETE -> say("The profile's mortality law is not used: it needs mortality_at_1_g.");
            case RESELLS_FINGERLINGS ->
                say("This plan resells fingerlings that have hardly grown. Check the prices of"
                        + " fingerlings and of small fish.");
            case NO_DRAWINGS ->
                say("The loan test assumes that nothing is taken out of the farm. If the family lives"
                        + " on it, give finance.drawings_per_month.");
            case GRANT_TOO_LARGE ->
                say("The grant is more than the farm needs, and all of it counts in the net present value.");
            case LOANS_TOO_LARGE ->
                say("The loans are more than the ponds, the equipment and two cycles cost. Their"
                        + " payments add to the money needed.");
            case BUILT_PONDS ->
                say("Ponds that are already built count as no investment: the returns are those of"
                        + " using them, not of building them.");
            case NO_POND_REPAIRS ->
                say("Pond construction has no price, so repairs of the ponds are not counted. Add that"
                        + " price, or the repairs as a cost by the year.");
            case NO_RECENT_SAMPLE ->
                say("There is no recent sample, so the size of the fish is the model's guess. Weigh"
                        + " some before acting.");
            case LIMITS_FORCE_HARVEST -> say("Waiting longer would earn more, but the farm's limits do not allow it.");
            case LATEST_DATE_TRIED -> say("This is the latest date that was tried. Sample again before then.");
            case UNDER_SALEABLE_WEIGHT ->
                say("The average fish will be under the smallest saleable weight; only those above it count as sold.");
        };
    }

    private static Text harvest(Caution.HarvestQuestioned harvest) {
        Text meaning = !harvest.used()
                ? say(
                        "No pond could give that, so it is not used. Check the harvest, the ponds' area, and the feed and manure.")
                : harvest.harvestKg() > harvest.usualKg()
                        ? say(
                                "It is used, but check it, and that all the feed and manure are given. If not, the plan is too good.")
                        : say(
                                "It is used. If that crop was stolen, flooded or partly sold before, give a usual crop's whole harvest instead.");
        return say(
                "Is the harvest of {0} kg right? Such a crop usually gives about {1} kg. {2}",
                Figures.whole(harvest.harvestKg()), Figures.rough(harvest.usualKg()), meaning);
    }

    static Text edge(Caution.OutsideEvidence gap) {
        Text what = switch (gap.measure()) {
            case TILAPIA_PER_M2 -> say("density of {0} per m2");
            case STOCKING_WEIGHT_G -> say("stocking weight of {0} g");
            case DAYS -> say("duration of {0} days");
            case TEMPERATURE_C -> say("temperature of {0} C");
            case HARVEST_KG_HA -> say("harvest of {0} kg/ha");
            case FISH_WEIGHT_G -> say("tilapia of {0} g");
            case RATION_PCT -> say("daily ration of {0}% for fish of 100 g");
            case FEED_START_DAY -> say("feeding from day {0}");
            case MANURE_KG_HA_WEEK -> say("dry manure of {0} kg/ha a week");
            case FERTILISER_N_KG_HA_WEEK -> say("fertiliser nitrogen of {0} kg/ha a week");
            case NITROGEN_KG_HA_WEEK -> say("nitrogen of {0} kg/ha a week from manure and fertiliser");
            case PREDATOR_PER_HA -> say("{0} predators per ha");
            case PREDATOR_WEIGHT_G -> say("predators stocked at {0} g");
        };
        Text trials = switch (gap.ponds()) {
            case ALL -> say("the trials");
            case UNFED -> say("trials with little or no feed");
            case FED -> say("fed trials with no aerator");
            case AERATED -> say("fed trials");
            case WITH_PREDATORS -> say("trials with predators");
            case WITH_CATFISH -> say("trials with catfish");
            case WITH_SNAKEHEAD -> say("trials with snakehead");
        };
        Text phrase = gap.lowest() == 0
                ? say("No trial has tested this: {0}; {1} reach {3}.")
                : say("No trial has tested this: {0}; {1} cover {2} to {3}.");
        return phrase.with(
                what.with(Figures.rough(gap.value())),
                trials,
                Figures.rough(gap.lowest()),
                Figures.rough(gap.highest()));
    }

    private static Text noPrice(Item item) {
        return switch (item) {
            case LIME -> say("No price for lime: the plan uses none, and assumes that the soil needs none.");
            case FEED -> say("No price for any feed: feeding is not offered.");
            case CATFISH, SNAKEHEAD ->
                say("No selling price for {0}: any that are stocked earn nothing.", ItemNames.of(item));
            default -> say("No price for {0}: it is not offered.", ItemNames.of(item));
        };
    }
}
