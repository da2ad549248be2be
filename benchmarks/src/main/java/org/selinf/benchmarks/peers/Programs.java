package org.selinf.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selinf.benchmarks.peers.SyntheticTable.Response;

/**
 * Runs the command line and its peers, each in a process of its own. Ours is timed from outside, with the start of Java.
 * The peers time themselves, once they and their libraries have started.
 *
 * @param root the checkout
 * @param tables where the files are kept
 */
record Programs(Path root, Path tables) {
    private static final String LOADTXT = "import sys, time, numpy; start = time.perf_counter(); "
            + "numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1); print(time.perf_counter() - start)";

    /**
     * A whole command under defaults 2.
     *
     * @param heap as for -Xmx; empty for Java's own choice
     * @param cores as for taskset; empty for all
     */
    record Command(SyntheticTable table, String heap, String cores, double lambdaFactor) {
        Command(SyntheticTable table, String heap) {
            this(table, heap, "", 1);
        }

        Command onCores(String list) {
            return new Command(table, heap, list, lambdaFactor);
        }
    }

    record Ours(double seconds, double lambda, int candidates, int selected, long reported) {}

    record Naive(double reading, double fitting, int selected) {
        double seconds() {
            return reading + fitting;
        }
    }

    Ours selinf(Command command) {
        List<String> words = new ArrayList<>();
        if (!command.cores().isEmpty()) {
            words.addAll(List.of("taskset", "-c", command.cores()));
        }
        Response response = command.table().response();
        words.addAll(List.of(root.resolve("selinf").toString(), "run", file(command.table()), "--response", "y"));
        words.addAll(List.of("--defaults", "2", "--format", "json", "--family", response.word()));
        words.addAll(List.of("--lambda-factor", Double.toString(command.lambdaFactor())));
        if (response == Response.COX) {
            words.addAll(List.of("--status", "status"));
        }
        ProcessBuilder process = new ProcessBuilder(words);
        if (!command.heap().isEmpty()) {
            process.environment().merge("JAVA_OPTS", "-Xmx" + command.heap(), (given, heap) -> given + " " + heap);
        }
        long start = System.nanoTime();
        String json = output(process);
        return new Ours(
                (System.nanoTime() - start) / 1e9,
                figure(json, "lambda"),
                (int) figure(json, "candidates"),
                (int) figure(json, "selected"),
                Pattern.compile("\"mle\":").matcher(json).results().count());
    }

    private static double figure(String json, String key) {
        Matcher found = Pattern.compile('"' + key + "\": *([-+.\\dE]+)").matcher(json);
        if (!found.find()) {
            throw new IllegalStateException("The summary has no " + key + ": " + json);
        }
        return Double.parseDouble(found.group(1));
    }

    double loadtxt(SyntheticTable table) {
        return numbers("python3", "-c", LOADTXT, file(table))[0];
    }

    Naive naive(SyntheticTable table, double lambda) {
        String script = root.resolve("benchmarks/peers.R").toString();
        double[] printed =
                numbers("Rscript", script, file(table), table.response().word(), Double.toString(lambda));
        return new Naive(printed[0], printed[1], (int) printed[2]);
    }

    private String file(SyntheticTable table) {
        try {
            return table.file(tables).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] numbers(String... words) {
        return Arrays.stream(output(new ProcessBuilder(words)).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String output(ProcessBuilder builder) {
        try {
            Path errors = Files.createTempFile("selinf-peers", ".txt");
            try {
                Process process = builder.redirectError(errors.toFile()).start();
                String output = new String(process.getInputStream().readAllBytes(), UTF_8);
                if (process.onExit().join().exitValue() != 0) {
                    throw new IllegalStateException(builder.command() + " failed: " + Files.readString(errors));
                }
                return output;
            } finally {
                Files.delete(errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
