package org.pondplan.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pondplan.farm.check.Caution;
import org.pondplan.fingerlings.MakeOrBuy;
import org.pondplan.fingerlings.Supply;
import org.pondplan.language.Language;
import org.pondplan.language.Text;
import org.pondplan.report.FingerlingJson;
import org.pondplan.report.Json;
import org.pondplan.report.PlanJson;
import org.pondplan.report.PlanText;
import org.pondplan.report.plan.PlanWorkbook;
import org.pondplan.report.words.Advice;
import org.pondplan.report.words.FingerlingAdvice;
import org.pondplan.report.words.RunningAdvice;
import org.pondplan.search.Plan;
import org.pondplan.search.running.RunningCrop;

/** A plan, with the advice on crops in the water and on making fingerlings. */
public record PlanAnswer(Plan plan, List<RunningCrop> running, List<Supply> fingerlings) implements Answer {
    static PlanAnswer of(Plan plan, List<RunningCrop> running) {
        return new PlanAnswer(
                plan,
                running,
                plan.opinion() != null
                        ? List.of()
                        : MakeOrBuy.of(plan, plan.site().constants()));
    }

    @Override
    public Text text() {
        String currency = plan.prices().currency();
        return Text.of(
                RunningAdvice.text(running, currency), PlanText.of(plan), FingerlingAdvice.text(fingerlings, currency));
    }

    @Override
    public ObjectNode json() {
        return PlanJson.of(plan)
                .<ObjectNode>set(
                        "fingerlings",
                        FingerlingJson.of(fingerlings, plan.prices().currency()))
                .set("running_crops", Json.array(running, RunningAdvice::json));
    }

    @Override
    public List<Caution> cautions() {
        return new Advice(plan).cautions();
    }

    @Override
    public byte[] workbook(Language language) {
        return PlanWorkbook.of(plan, running, fingerlings, language);
    }
}
