package org.pondplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.pondplan.cli.fit.FitCommand;
import org.pondplan.cli.fit.RefitCommand;
import org.pondplan.cli.fit.ValidateCommand;
import org.pondplan.cli.prices.PricesCommand;
import org.pondplan.cli.run.MultilingualCommand;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.language.Language;
import org.pondplan.report.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit 0 is an answer, 2 is bad input, 1 is our fault. */
@Command(
        name = "pondplan",
        description = "Finds the most profitable way to run tilapia ponds, and whether it is worth doing.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Release.class)
public final class Main {
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            PlanCommand.class,
            ServeCommand.class,
            ScheduleCommand.class,
            SimulateCommand.class,
            AssessCommand.class,
            ValidateCommand.class,
            InitCommand.class,
            CalibrateCommand.class,
            PricesCommand.class,
            FitCommand.class,
            RefitCommand.class);

    private Main() {}

    public static void main(String[] args) {
        // POI and picocli follow the default locale in places; results must not.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");

        // System.out would hide a failure to write.
        PrintWriter out = writer(new FileOutputStream(FileDescriptor.out));
        PrintWriter err = writer(System.err);
        String[] whole = WindowsArguments.restored(args, System.getenv(WindowsArguments.VARIABLE));
        int exit = run(out, err, whole);
        if (exit == BAD_INPUT && WindowsArguments.garbled(whole)) {
            err.println("A name has letters that Windows did not pass on, and that became question marks."
                    + " Start Pondplan with pondplan.cmd, or rename the file or folder in English letters.");
        }
        if (exit == 0 && out.checkError()) {
            err.println("The result could not be written whole to standard output: the disk is full, or the"
                    + " program that was reading it has stopped.");
            exit = BAD_INPUT;
        }
        System.exit(exit);
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((problem, given) -> refuse(problem, given.length == 0, err))
                    .setExecutionExceptionHandler((problem, command, parsed) ->
                            report(problem, MultilingualCommand.languageOf(command.getCommandSpec()), err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println(
                    "Pondplan ran out of memory. Try a smaller job, or give Java more with PONDPLAN_JAVA_OPTS=-Xmx2g.");
            return OUR_FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading every command's options takes a fifth of a second, so one that is named is read alone. */
    static CommandLine commandLine(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static int refuse(CommandLine.ParameterException problem, boolean bare, PrintWriter err) {
        if (bare) {
            problem.getCommandLine().usage(err);
        } else {
            err.println(problem.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
            err.println("See " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        }
        return BAD_INPUT;
    }

    private static int report(Exception problem, Language language, PrintWriter err) {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException) {
                err.println(language.show(cause));
                return BAD_INPUT;
            }
        }
        err.println("Pondplan has a fault of its own. Please report it, with your files and these lines:");
        problem.printStackTrace(err);
        return OUR_FAULT;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Pondplan " + Version.number()};
        }
    }
}
