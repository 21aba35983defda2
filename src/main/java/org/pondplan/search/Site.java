package org.pondplan.search;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pondplan.economics.Budget;
import org.pondplan.economics.BusinessPlan;
import org.pondplan.economics.Costing;
import org.pondplan.economics.Cycles;
import org.pondplan.economics.Timeline;
import org.pondplan.farm.Crop;
import org.pondplan.farm.Farm;
import org.pondplan.farm.PriceTable;
import org.pondplan.farm.Recipe;
import org.pondplan.pond.Grading;
import org.pondplan.pond.Harvest;
import org.pondplan.pond.Season;
import org.pondplan.pond.Simulator;

/** A farm, its prices and its model, resolved once for all the candidates. */
public final class Site {
    public final Farm farm;
    public final Simulator simulator;
    final Costing costing;
    public final Season season;
    private final Map<Integer, Cycles> cycles = new ConcurrentHashMap<>();

    public Site(Farm farm, PriceTable prices, Simulator simulator) {
        this.farm = farm;
        this.simulator = simulator;
        costing = new Costing(farm, prices);
        season = new Season(simulator.constants(), farm);
    }

    public Crop crop(Recipe recipe) {
        return recipe.on(farm, season.stockingMonth());
    }

    public Grading grading(Recipe recipe, List<Integer> days) {
        return costing.grading(recipe.predators().species(), days);
    }

    Cycles cycles(int harvestDay) {
        return cycles.computeIfAbsent(
                harvestDay,
                day -> new Cycles(
                        season.stockingMonth(),
                        day,
                        season.cycleDays(day, farm.operations().idleDays()),
                        farm.finance().years()));
    }

    BusinessPlan business(Candidate candidate, List<Harvest> daily, long seed) {
        Timeline timeline = new Timeline(cycles(candidate.harvestDay()), daily);
        return BusinessPlan.of(farm, costing.investment(), candidate.budget(), candidate.farms(), timeline, seed);
    }

    public Budget budget(Recipe recipe, Harvest harvest) {
        return costing.budget(recipe, harvest, cycles(harvest.day()));
    }
}
