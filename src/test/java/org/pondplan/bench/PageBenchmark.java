package org.pondplan.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.pondplan.Examples;
import org.pondplan.web.Client;

/** The server as a whole process: a what-if once warm, and twenty plans asked for at once. */
final class PageBenchmark implements Benchmarks.Part {
    private static final int WARM_UP = 30;
    private static final int MEASURED = 100;
    private static final int CROWD = 20;

    @Override
    public void run(Path folder) throws Exception {
        Process server = new ProcessBuilder(Usage.LAUNCHER.toString(), "serve", "--port", "0", "--no-browser")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader out = server.inputReader()) {
            Client client = new Client(URI.create(out.readLine().replaceFirst(".* ", "")));
            ObjectNode form = client.form(Examples.FARM, Examples.PRICES);
            whatIf(client, client.finish(client.post("api/jobs/plan", form)));
            crowd(client, form);
            Benchmarks.print("peak memory: %.0f MB", Usage.peakMegabytes(server).orElse(Double.NaN));
        } finally {
            server.destroy();
        }
    }

    private static void whatIf(Client client, ObjectNode plan) throws InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        double[] seconds = new double[WARM_UP + MEASURED];
        for (int i = 0; i < seconds.length; i++) {
            ObjectNode asked = Client.whatIf(plan);
            asked.withObject("plan")
                    .put("sex", random.nextBoolean() ? "mixed" : "male")
                    .put("predator", "catfish")
                    .put("predator_per_ha", random.nextInt(8000))
                    .put("tilapia_per_m2", random.nextDouble(0.5, 8))
                    .put("harvest_day", random.nextInt(90, 366));
            asked.withObject("prices").put("fish", random.nextDouble(0.5, 1.5));
            long start = System.nanoTime();
            Client.Reply reply = client.post("api/jobs/" + plan.get("id").asText() + "/what-if", asked);
            seconds[i] = (System.nanoTime() - start) / 1e9;
            assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        }
        double[] warm = Arrays.stream(seconds).skip(WARM_UP).sorted().toArray();
        Benchmarks.print(
                "what-if: median %.0f ms, slowest of %d %.0f ms; the median is %.2f runs of the reference's pond",
                1000 * warm[MEASURED / 2],
                MEASURED,
                1000 * warm[MEASURED - 1],
                warm[MEASURED / 2] / Benchmarks.referencePondSeconds());
    }

    /** Each accepted plan is followed to its workbook. */
    private static void crowd(Client client, ObjectNode form) throws Exception {
        Callable<String> visitor = () -> {
            Client.Reply reply = client.post("api/jobs/plan", form);
            if (reply.status() == 503) {
                return "busy";
            }
            String id = client.finish(reply).get("id").asText();
            return client.get("api/jobs/" + id + "/file").status() == 200 ? "finished" : "failed";
        };
        ForkJoinPool visitors = new ForkJoinPool(CROWD);
        long start = System.nanoTime();

        Map<String, Integer> outcomes = new TreeMap<>();
        for (Future<String> outcome : visitors.invokeAll(Collections.nCopies(CROWD, visitor))) {
            outcomes.merge(outcome.get(), 1, Integer::sum);
        }
        visitors.shutdown();
        Benchmarks.print("%d plans at once: %s in %.0f s", CROWD, outcomes, (System.nanoTime() - start) / 1e9);
    }
}
