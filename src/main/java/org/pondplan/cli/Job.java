package org.pondplan.cli;

import static org.pondplan.language.Phrases.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.pondplan.farm.Bounds;
import org.pondplan.job.Answer;
import org.pondplan.job.Warnings;
import org.pondplan.language.Language;
import org.pondplan.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every computing command takes, and its way of answering. */
final class Job {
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

    private final Warnings warnings = new Warnings();

    private String ifStopped = "";

    /** What else to tell a user who stops the work. */
    void ifStopped(String words) {
        ifStopped = words;
    }

    long seed() {
        return seed;
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    Warnings warnings() {
        return warnings;
    }

    @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24, at worst, a log gets the bar meant for a terminal.
    ProgressBar progress(String label) {
        return new ProgressBar(command.commandLine().getErr(), label, System.console() != null);
    }

    /** Parallel streams run in the pool that starts them, so this sets the threads of everything inside. */
    <T> T compute(Supplier<T> work) {
        THREADS.check("--threads", threads);
        try (Interruption ignored = new Interruption(command.commandLine().getErr(), ifStopped)) {
            return Language.current().inParallel(threads, work);
        }
    }

    /** Computes an answer, writes its workbook, and prints it with the file's name. */
    void answer(Supplier<Answer> work, OutputFile workbook, String label) {

        Answer answer = compute(() -> {
            Answer found = work.get();

            workbook.write(found.workbook());
            return found;
        });
        print(
                () -> answer.text() + "\n" + say(label, workbook.path()) + "\n",
                () -> answer.json().put("workbook", workbook.path().toString()),
                answer.warnings());
    }

    void answer(Supplier<String> text, Supplier<ObjectNode> fields) {
        print(text, fields, warnings.list());
    }

    private void print(Supplier<String> text, Supplier<ObjectNode> fields, List<String> all) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(
                    fields.get().<ObjectNode>set("warnings", Json.texts(all)).toPrettyString());
        } else {
            out.print(text.get());
        }
        out.flush();
        all.forEach(warning -> command.commandLine().getErr().println(say("Warning: {0}", warning)));
    }
}
