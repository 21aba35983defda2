package org.pondplan.search.seasons;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pondplan.farm.Year;

/**
 * When the ponds are stocked and harvested. Where every month is alike it is one crop and its idle days; otherwise it
 * takes whole years.
 *
 * @param crops in order, the first stocked within the first year
 * @param days after which they repeat
 */
public record Rotation(List<Planting> crops, int days) {
    /** A crop stocked on a day of the {@link Year}, and harvested so many days later. */
    public record Planting(int stockedOn, int harvestDay) {
        public int harvestedOn() {
            return stockedOn + harvestDay;
        }
    }

    public Rotation {
        crops = List.copyOf(crops);
    }

    public Planting first() {
        return crops.get(0);
    }

    /** Whether the same dates come back every year. */
    public boolean yearly() {
        return days == Year.DAYS;
    }

    /** The most days from a harvest to the next stocking. */
    public int longestGap() {
        return IntStream.range(0, crops.size())
                .map(i -> (i + 1 < crops.size() ? crops.get(i + 1).stockedOn() : first().stockedOn() + days)
                        - crops.get(i).harvestedOn())
                .max()
                .orElseThrow();
    }

    /** The crop that is stocked nearest to a day of the year. */
    public Planting nearest(int day) {
        return Collections.min(
                crops,
                Comparator.comparingDouble(crop -> Math.abs(Math.IEEEremainder(crop.stockedOn() - day, Year.DAYS))));
    }

    /** The same crops on the same dates, starting from another of them. */
    Rotation from(int index) {
        int earlier = crops.get(index).stockedOn() / Year.DAYS * Year.DAYS;
        return new Rotation(
                IntStream.range(index, index + crops.size())
                        .mapToObj(i -> new Planting(
                                crops.get(i % crops.size()).stockedOn() + i / crops.size() * days - earlier,
                                crops.get(i % crops.size()).harvestDay()))
                        .toList(),
                days);
    }
}
