package org.pondplan.advice.today;

import java.util.ArrayList;
import java.util.List;
import org.pondplan.farm.Caution;
import org.pondplan.farm.Pond;
import org.pondplan.farm.crop.Practice;
import org.pondplan.search.Seeds;
import org.pondplan.search.Site;
import org.pondplan.search.appraisal.Appraiser;
import org.pondplan.search.appraisal.Candidate;
import org.pondplan.search.library.CropLibrary;
import org.pondplan.search.plan.Plan;
import org.pondplan.search.plan.Recommendation;
import org.pondplan.search.plan.Route;

/** Sets a plan beside what the farm does today. */
public final class Today {
    /** A gain under this share of the best plan's yearly sales is well inside the model's error. Assumed. */
    private static final double WORTHWHILE = 0.03;

    private Today() {}

    /** The plan with its route. Without {@code inSteps} the way is one step, which is much quicker to find. */
    public static Plan addedTo(Plan plan, Practice practice, boolean inSteps) {
        Site site = plan.site();
        CropLibrary library = new CropLibrary(plan.seed());
        Appraiser appraiser = Appraiser.of(site, library);
        Baseline baseline = Baseline.of(site, practice, library, appraiser);
        Candidate today = appraiser.appraise(baseline.recipe(), baseline.rotation());
        Route.Step whole = new Route.Step(today, plan.closest());
        double sales = plan.closest().score().sales();
        boolean worthwhile = plan.best() != null && plan.grows() && whole.gain().mean() > WORTHWHILE * sales;
        List<Route.Step> steps = !worthwhile
                ? List.of()
                : inSteps
                        ? new Stages(appraiser, Appraiser.quick(site, library), whole, sales).steps()
                        : List.of(whole);
        List<Caution> cautions = new ArrayList<>(baseline.cautions());
        if (site.farm.ponds().stream().noneMatch(Pond::built)) {
            cautions.add(Caution.Note.PONDS_IN_USE);
        }
        Recommendation without =
                Recommendation.of(today, site, Seeds.from(plan.seed()).risk());
        return plan.withRoute(new Route(without, whole.gain(), worthwhile, steps))
                .withCautions(cautions);
    }
}
