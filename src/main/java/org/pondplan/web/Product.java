package org.pondplan.web;

import static org.pondplan.language.Phrases.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.NotFoundResponse;
import org.jspecify.annotations.Nullable;
import org.pondplan.job.Answer;
import org.pondplan.language.Language;
import org.pondplan.report.Json;

/** A finished job: what the page shows, the file to download, and for a plan the means to argue with it. */
record Product(ObjectNode view, Download file, @Nullable Trying trying) {
    /** The view is the command line's JSON, with the page's words and charts under {@code page}. */
    static Product of(Answer answer, String fileName, ObjectNode page, @Nullable Trying trying) {
        Language language = Language.current();
        return new Product(
                answer.json()
                        .<ObjectNode>set("warnings", Json.texts(answer.warnings()))
                        .set("page", page),
                new Download(fileName, () -> language.during(answer::workbook)),
                trying);
    }

    ObjectNode whatIf(Trying.Asked asked) {
        if (trying == null) {
            throw new NotFoundResponse(say("This job has no result."));
        }
        return trying.answer(asked);
    }
}
