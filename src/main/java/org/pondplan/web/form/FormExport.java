package org.pondplan.web.form;

import io.javalin.http.NotFoundResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pondplan.input.records.RecordsReader;
import org.pondplan.job.FileNames;
import org.pondplan.report.PriceReport;
import org.pondplan.report.starter.FarmBook;
import org.pondplan.report.starter.FarmYaml;
import org.pondplan.web.Download;

/** The form as the files that the command line reads. */
public final class FormExport {
    private static final String PRICES = "prices.csv";

    private FormExport() {}

    public static Download of(String what, CheckedForm form) {
        String name = form.file().farm().name();
        Map<String, String> keys = new LinkedHashMap<>(Map.of("format", "1"));
        keys.put("name", name);
        keys.put("currency", form.prices().currency());
        keys.putAll(form.keys());
        return switch (what) {
            case "workbook" ->
                new Download(FileNames.of(name, "farm.xlsx"), language -> FarmBook.of(keys, form.prices(), language));
            case "farm" -> {
                keys.put("prices", FileNames.of(name, PRICES));
                yield Download.text(FileNames.of(name, "farm.yaml"), FarmYaml.of(keys));
            }
            // Without the byte-order mark, Excel garbles accents.
            case "prices" -> Download.text(FileNames.of(name, PRICES), "\uFEFF" + new PriceReport(form.prices()).csv());
            case "records" -> Download.text("records.csv", RecordsReader.BLANK);
            default -> throw new NotFoundResponse();
        };
    }
}
