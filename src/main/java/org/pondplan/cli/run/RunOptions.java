package org.pondplan.cli.run;

import static org.pondplan.language.Text.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Caution;
import org.pondplan.farm.check.Bounds;
import org.pondplan.input.text.Picks;
import org.pondplan.job.Answer;
import org.pondplan.job.Threads;
import org.pondplan.job.Warnings;
import org.pondplan.job.files.OutputFile;
import org.pondplan.language.Language;
import org.pondplan.language.Text;
import org.pondplan.report.CautionJson;
import org.pondplan.report.format.Json;
import org.pondplan.report.plan.PlanWorkbook;
import org.pondplan.report.words.CautionText;
import org.pondplan.search.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every computing command takes, and its way of answering. */
public final class RunOptions {
    private static final Bounds THREADS = new Bounds(1, 256);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers (default: 1).")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: all cores). The result is the same.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--column",
            paramLabel = "HEADING=NAME",
            description = "Read a table's column as this one of ours; with no name, leave it out. May be repeated.")
    private List<String> columns = new ArrayList<>();

    private @Nullable Picks picks;
    private final Warnings warnings = new Warnings();

    private Text ifStopped = Text.NONE;

    /** What else to tell a user who stops the work. */
    public void ifStopped(Text words) {
        ifStopped = words;
    }

    public Language language() {
        return MultilingualCommand.languageOf(command);
    }

    /** What the user says that the columns of the command's tables hold. */
    public Picks picks() {
        if (picks == null) {
            picks = new Picks(columns);
        }
        return picks;
    }

    public long seed() {
        return seed;
    }

    /** In English only. */
    public void warn(String warning) {
        warnings.accept(Text.of(warning));
    }

    public Warnings warnings() {
        return warnings;
    }

    @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24, at worst, a log gets the bar meant for a terminal.
    public Progress progress(Text label) {
        return new ProgressBar(command.commandLine().getErr(), label.in(language()), System.console() != null);
    }

    public <T> T compute(Supplier<T> work) {
        THREADS.check("--threads", threads);
        Text stopped =
                Text.of("\n", say("Stopped. No file is half written: each is as it was, or complete."), " ", ifStopped);
        PrintWriter err = command.commandLine().getErr();
        Thread onCtrlC = new Thread(() -> {
            err.println(stopped.in(language()).stripTrailing());
            err.flush();
        });
        Runtime.getRuntime().addShutdownHook(onCtrlC);
        try {
            return Threads.compute(threads, work);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onCtrlC);
            } catch (IllegalStateException stopping) {
                // The hook is already running.
            }
        }
    }

    /** Computes an answer, writes its workbook, and prints it with the file's name. */
    public void answer(Supplier<Answer> work, OutputFile workbook, Text label) {
        PlanWorkbook.warmUp();
        Answer answer = compute(() -> {
            Answer found = work.get();
            workbook.write(found.workbook(language()));
            return found;
        });
        int shown = json ? answer.cautions().size() : Math.min(answer.cautions().size(), answer.cautionsShown());
        Text rest = answer.cautionsShown() == Integer.MAX_VALUE
                ? Text.NONE
                : Text.of(
                        "  ",
                        shown < answer.cautions().size()
                                ? say(
                                        "(--details shows more, and all {0} warnings)",
                                        answer.cautions().size())
                                : say("(--details shows more)"));
        print(
                () -> Text.of(answer.text(), "\n", label.with(workbook.path()), rest, "\n"),
                () -> answer.json().put("workbook", workbook.path().toString()),
                answer.cautions().subList(0, shown));
    }

    public void answer(Supplier<?> text, Supplier<ObjectNode> fields) {
        print(text, fields, warnings.list());
    }

    private void print(Supplier<?> text, Supplier<ObjectNode> fields, List<Caution> cautions) {
        List<Caution> all = new ArrayList<>(cautions);
        picks().unused().forEach(pick -> all.add(Caution.Remark.onInput(pick)));
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(Json.in(language(), CautionJson.add(fields.get(), all)).toPrettyString());
        } else {
            out.print(language().show(text.get()));
        }
        out.flush();
        CautionText.of(all)
                .forEach(warning -> command.commandLine()
                        .getErr()
                        .println(say("Warning: {0}", warning).in(language())));
    }
}
