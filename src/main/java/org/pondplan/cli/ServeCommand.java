package org.pondplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pondplan.farm.check.Bounds;
import org.pondplan.report.plan.PlanWorkbook;
import org.pondplan.web.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Do the same in a browser, on this computer and with no internet.")
final class ServeCommand implements Callable<Integer> {
    private static final Bounds PORT = new Bounds(0, 65_535);

    @Spec
    private CommandSpec command;

    /** Always the same, because a browser keeps what was typed under the page's address. */
    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8642; 0 for any free one).")
    private int port = 8642;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean noBrowser;

    @Override
    public Integer call() throws InterruptedException {
        PORT.check("--port", port);
        PlanWorkbook.warmUp();
        try (Server server = new Server(port, Runtime.getRuntime().availableProcessors())) {
            PrintWriter out = command.commandLine().getOut();
            out.println("Pondplan is at " + server.address());
            out.println("Keep this window open while you use it. Ctrl-C stops it.");
            out.flush();
            if (!noBrowser) {
                browse(server.address());
            }

            server.awaitStop();
        }
        return 0;
    }

    /** Java's own Desktop class needs a display toolkit, which a headless runtime lacks. */
    private void browse(URI address) {
        String system = System.getProperty("os.name");
        List<String> opener = new ArrayList<>(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
        if (opener.contains("xdg-open")
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null) {
            return;
        }
        opener.add(address.toString());
        try {
            new ProcessBuilder(opener)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            command.commandLine().getErr().println("No browser could be started. Open the address in one.");
        }
    }
}
