package org.pondplan.api;

import java.util.List;
import java.util.Optional;
import org.pondplan.job.PlanAnswer;
import org.pondplan.language.Language;
import org.pondplan.report.Json;
import org.pondplan.report.words.Advice;

/** The answer for one farm. Show its warnings wherever its figures are shown. */
public final class PlanResult {
    private final PlanAnswer answer;
    private final Language language;

    PlanResult(PlanAnswer answer, Language language) {
        this.answer = answer;
        this.language = language;
    }

    /** "feasible", "marginal" or "not_feasible". */
    public String verdict() {
        return answer.plan().verdict().key();
    }

    /** Why the verdict is what it is, in a sentence. */
    public String reason() {
        return new Advice(answer.plan()).reason().in(language);
    }

    public String currency() {
        return answer.plan().prices().currency();
    }

    /** Empty only when no plan meets the farm's limits. */
    public Optional<CropPlan> best() {
        return Optional.ofNullable(answer.plan().best()).map(best -> new CropPlan(best.candidate()));
    }

    /** The best plan of each other pairing of sex and predator, best first. */
    public List<CropPlan> alternatives() {
        return answer.plan().alternatives().stream().map(CropPlan::new).toList();
    }

    public List<String> warnings() {
        return Pondplan.words(answer.cautions(), language);
    }

    /** All that {@code plan --json} gives, but for the workbook's path. */
    public String json() {
        return Json.in(language, answer.json()).toPrettyString();
    }

    /** The business plan, as the bytes of an xlsx file. */
    public byte[] workbook() {
        return answer.workbook(language);
    }
}
