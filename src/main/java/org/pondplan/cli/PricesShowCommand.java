package org.pondplan.cli;

import java.nio.file.Path;
import org.pondplan.farm.PriceTable;
import org.pondplan.input.Bundled;
import org.pondplan.job.FarmFolder;
import org.pondplan.language.Text;
import org.pondplan.report.PriceReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Check a price table, and show each price with its source.")
final class PricesShowCommand implements Runnable {
    @Parameters(paramLabel = "TABLE", description = "A price table, or a bundled one's name.")
    private Path table;

    @Mixin
    private Job job;

    @Override
    public void run() {
        PriceReport report = new PriceReport(read(table, job));
        job.answer(report::text, report::json);
    }

    /** A file wins over a bundled table of the same name. */
    static PriceTable read(Path table, Job job) {
        return Bundled.readPrices(
                FarmFolder.priceSource(table.toString(), Path.of(""), Text.of("The price table"), opened -> {}),
                job.warnings());
    }
}
