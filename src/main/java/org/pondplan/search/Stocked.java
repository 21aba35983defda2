package org.pondplan.search;

import java.util.List;
import org.pondplan.economics.ledger.Booking;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.farm.choice.Recipe;
import org.pondplan.farm.crop.Crop;
import org.pondplan.pond.Harvest;
import org.pondplan.search.seasons.Rotation;

/** A recipe stocked in all of a site's ponds on one day: what its harvests on every later day have in common. */
public final class Stocked {
    final Site site;
    final Recipe recipe;
    final int day;
    public final Crop crop;
    private final Booking booking;

    public Stocked(Site site, Recipe recipe, int day) {
        this.site = site;
        this.recipe = recipe;
        this.day = day;
        crop = site.crop(recipe, day);
        booking = site.tariff.stock(site.farm.ponds(), day, recipe);
    }

    /** Each crop of a rotation. */
    static List<Stocked> through(Site site, Recipe recipe, Rotation rotation) {
        return rotation.crops().stream()
                .map(crop -> new Stocked(site, recipe, crop.stockedOn()))
                .toList();
    }

    public CropLedger book(Harvest harvest) {
        return booking.copy().finish(harvest, recipe);
    }
}
