package org.pondplan.web;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.pondplan.job.Answer;
import org.pondplan.report.CautionJson;

/** A finished job: what the page shows, the file to download, and for a plan the means to argue with it. */
record JobResult(ObjectNode view, Download file, @Nullable WhatIfRoute whatIfRoute) {
    /** The view is the command line's JSON, with the page's words and charts under {@code page}. */
    static JobResult of(Answer answer, String fileName, ObjectNode page, @Nullable WhatIfRoute whatIfRoute) {

        return new JobResult(
                CautionJson.add(answer.json(), answer.cautions()).set("page", page),
                new Download(fileName, answer::workbook),
                whatIfRoute);
    }

    ObjectNode whatIf(WhatIfRoute.Asked asked) {
        if (whatIfRoute == null) {
            throw new Problems(HttpStatus.NOT_FOUND, say("This job has no result."));
        }
        return whatIfRoute.answer(asked);
    }
}
