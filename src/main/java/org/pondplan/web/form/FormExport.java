package org.pondplan.web.form;

import io.javalin.http.NotFoundResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pondplan.input.Bundled;
import org.pondplan.input.FarmReader;
import org.pondplan.input.records.RecordsReader;
import org.pondplan.input.site.SiteReader;
import org.pondplan.job.FileNames;
import org.pondplan.report.Csv;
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
            case "records" -> template(what);
            default -> throw new NotFoundResponse();
        };
    }

    /** A file to start a calendar, records or sites from. */
    public static Download template(String what) {
        return switch (what) {
            case "calendar" ->
                new Download("six-ponds.xlsx", language -> {
                    Map<String, String> keys = FarmReader.keys(Bundled.calendarExample());
                    return FarmBook.of(keys, Bundled.readPrices(Bundled.prices("kenya"), warning -> {}), language);
                });
            case "records" ->
                new Download("records.csv", language -> Csv.forSpreadsheet(RecordsReader.BLANK, language));
            case "sites" -> new Download("sites.csv", language -> Csv.forSpreadsheet(SiteReader.BLANK, language));
            default -> throw new NotFoundResponse();
        };
    }
}
