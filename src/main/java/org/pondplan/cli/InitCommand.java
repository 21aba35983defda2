package org.pondplan.cli;

import static org.pondplan.language.Text.say;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.farm.price.PriceTable;
import org.pondplan.input.Bundled;
import org.pondplan.input.records.RecordsReader;
import org.pondplan.job.ExampleFarm;
import org.pondplan.job.files.OutputFile;
import org.pondplan.language.Text;
import org.pondplan.report.starter.FarmBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Write a starter farm file, price table and record sheet to edit.")
final class InitCommand extends MultilingualCommand {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Where to write them (default: this folder).")
    private Path folder = Path.of("");

    @Option(
            names = "--country",
            paramLabel = "NAME",
            description = "The bundled example to start from (default: kenya).")
    private String country = "kenya";

    @Option(names = "--workbook", description = "Write the farm and its prices as one Excel workbook.")
    private boolean workbook;

    @Override
    public void run() {

        Path farm = folder.resolve(workbook ? "farm.xlsx" : "farm.yaml");
        Map<Path, byte[]> files = new LinkedHashMap<>();
        if (workbook) {

            PriceTable prices = Bundled.readPrices(Bundled.prices(country), warning -> {});
            files.put(farm, FarmBook.of(ExampleFarm.keys(country, language), prices, language));
        } else {
            String text = new String(Bundled.template(country).bytes(), StandardCharsets.UTF_8);
            files.put(
                    farm,
                    text.replaceFirst("(?m)^prices:.*$", "prices: prices.csv").getBytes(StandardCharsets.UTF_8));
            files.put(folder.resolve("prices.csv"), Bundled.prices(country).bytes());
        }
        files.put(folder.resolve("records.csv"), RecordsReader.BLANK.getBytes(StandardCharsets.UTF_8));
        for (Path path : files.keySet()) {
            if (Files.exists(path)) {
                throw new BadInputException(
                        say("{0}: this file exists, and init overwrites nothing; give another folder", path));
            }
        }
        try {
            Files.createDirectories(folder.toAbsolutePath());
        } catch (IOException e) {
            throw new BadInputException(say("{0}: this folder cannot be made; give another", folder), e);
        }
        files.forEach((path, content) -> new OutputFile(path).write(content));
        Consumer<Text> print = line -> command.commandLine().getOut().println(line.in(language));
        files.keySet().forEach(path -> print.accept(say("Wrote {0}", path)));
        print.accept(say("Put in your own ponds and prices, then run: pondplan plan {0}", farm));
        print.accept(say("Once fish are in the water, keep records.csv for calibrate and plan --records."));
        print.accept(RecordsReader.GUIDE);
    }
}
