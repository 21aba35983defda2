package org.pondplan.report.plan;

import static org.pondplan.language.Text.say;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.FarmKey;
import org.pondplan.farm.crop.CurrentCrop;
import org.pondplan.language.Text;
import org.pondplan.report.sheet.Book;
import org.pondplan.report.sheet.Entry;
import org.pondplan.report.sheet.Format;
import org.pondplan.report.sheet.Look;
import org.pondplan.report.sheet.Page;
import org.pondplan.report.words.OwnPlanAdvice;
import org.pondplan.search.Plan;
import org.pondplan.search.today.Opinion;

/** For the lender: which figures are the applicant's own, and what the model makes of them. */
final class OwnFiguresSheet {
    private OwnFiguresSheet() {}

    static void add(Book book, Plan plan, Opinion opinion) {
        CurrentCrop crop = Objects.requireNonNull(plan.farm().current());
        Page page = book.page(say("Own figures"), 50, 18, 18)
                .onOneSheetOfPaper()
                .about(say("The applicant gave these, for one crop in all the ponds. Nobody has checked them."));
        Map<Text, @Nullable Double> given = new LinkedHashMap<>();
        given.put(FarmKey.FISH_STOCKED.label(), crop.fishStocked());
        given.put(FarmKey.CURRENT_WEIGHT.label(), crop.stockingWeightG());
        given.put(FarmKey.PREDATORS_STOCKED.label(), crop.predatorsStocked());
        given.put(FarmKey.CURRENT_FEED_KG.label(), crop.feedKg());
        given.put(FarmKey.CURRENT_MANURE_KG.label(), crop.manureKgWeek());
        crop.fertiliserKgWeek()
                .forEach((item, kg) -> given.put(FarmKey.valueOf(item.name()).label(), kg));
        given.put(FarmKey.DAYS.label(), (double) crop.days());
        given.put(FarmKey.CROPS_PER_YEAR.label(), crop.cropsPerYear());
        given.put(FarmKey.HARVEST_KG.label(), crop.harvestKg());
        given.put(FarmKey.HARVEST_COUNT.label(), crop.harvestCount());
        page.gap().header(say("Item"), say("Own figure"));
        given.forEach((label, value) -> {
            if (value != null && value > 0) {
                page.row(label, Entry.number(value, Format.GENERAL).as(Look.OWN));
            }
        });
        page.heading(say("The model's opinion")).paragraph(OwnPlanAdvice.basis(opinion));
        OwnPlanAdvice.model(opinion, plan.prices().currency()).forEach(page::paragraph);
    }
}
