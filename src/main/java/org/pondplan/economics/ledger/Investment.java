package org.pondplan.economics.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pondplan.farm.Asset;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.price.Price;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.farm.term.Item;

/**
 * What must be built and bought before the first stocking.
 *
 * @param newPondM2 the area still to be dug; when there is any, the ponds are the first asset
 * @param builtPonds the cost when new of the ponds that are already built; 0 if construction has no price
 * @param factor on every cost; 1 but where a switching value is sought
 */
public record Investment(List<Asset> assets, double newPondM2, double builtPonds, double factor) {
    public Investment {
        assets = List.copyOf(assets);
    }

    static Investment of(Farm farm, PriceTable prices) {
        double newM2 = farm.ponds().stream()
                .filter(pond -> !pond.built())
                .mapToDouble(Pond::areaM2)
                .sum();
        Optional<Price> digging =
                newM2 > 0 ? Optional.of(prices.required(Item.POND_CONSTRUCTION)) : prices.find(Item.POND_CONSTRUCTION);
        double perM2 =
                digging.map(price -> price.average() / price.unit().size()).orElse(0.0);
        List<Asset> assets = new ArrayList<>();
        if (newM2 > 0) {
            assets.add(
                    new Asset("Pond construction", newM2 * perM2, farm.finance().pondLifeYears()));
        }
        assets.addAll(farm.finance().equipment());
        return new Investment(assets, newM2, (farm.areaM2() - newM2) * perM2, 1);
    }

    public double total() {
        return sum(Asset::cost);
    }

    /** The cost when new of everything that needs repairs. */
    double repairBase() {
        return total() + factor * builtPonds;
    }

    public double depreciationPerYear() {
        return sum(asset -> asset.cost() / asset.lifeYears());
    }

    /** What is bought again at the start of a year; the first year is 1. */
    public double replacedIn(int year) {
        return sum(asset -> year > 1 && (year - 1) % asset.lifeYears() == 0 ? asset.cost() : 0);
    }

    Investment times(double other) {
        return new Investment(assets, newPondM2, builtPonds, factor * other);
    }

    private double sum(ToDoubleFunction<Asset> part) {
        double sum = 0;
        for (int i = 0; i < assets.size(); i++) {
            sum += part.applyAsDouble(assets.get(i));
        }
        return factor * sum;
    }
}
