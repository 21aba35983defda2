package org.pondplan.economics;

import static org.pondplan.language.Phrases.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pondplan.farm.Item;
import org.pondplan.farm.Limits;
import org.pondplan.farm.Price;
import org.pondplan.farm.PriceTable;
import org.pondplan.language.Numbers;

/** The grades in which one species sells, less any below the farm's smallest saleable fish. */
public record Market(List<Price> grades, List<Double> edgesG, List<String> labels) {
    static final Market NONE = new Market(List.of(), List.of(), List.of());

    static Market of(Item fish, PriceTable prices, Limits limits) {
        double smallestG = Objects.requireNonNullElse(limits.minFishWeightG(), 0.0);
        List<Price> all = prices.all(fish);
        List<Price> grades = new ArrayList<>();
        List<Double> edgesG = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            boolean top = i == all.size() - 1;
            double fromG = Math.max(all.get(i).weightG(), smallestG);
            if (top || all.get(i + 1).weightG() > fromG) {
                grades.add(all.get(i));
                edgesG.add(fromG);
                String name = Numbers.capitalised(ItemNames.of(fish));
                labels.add(
                        top
                                ? say("{0}, {1} g and over", name, Numbers.plain(fromG))
                                : say(
                                        "{0}, {1} to {2} g",
                                        name,
                                        Numbers.plain(fromG),
                                        Numbers.plain(all.get(i + 1).weightG())));
            }
        }
        return new Market(List.copyOf(grades), List.copyOf(edgesG), List.copyOf(labels));
    }
}
