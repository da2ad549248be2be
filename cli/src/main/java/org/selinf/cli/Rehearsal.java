package org.selinf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the usual kinds of command on the examples, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    /** Fewer than the columns of the table that they are taken from. */
    private static final int WIDE_ROWS = 30;

    private static final List<String> COMMANDS = List.of(
            "run blood-pressure.csv --response systolic_bp",
            "run blood-pressure.csv --response systolic_bp --defaults 2",
            "run WIDE --response systolic_bp --defaults 2 --format csv",
            "run claims.csv --response claims --family poisson --exposure years_insured --format json",
            "run relapse.csv --response months --family cox --status relapsed",
            "select churn.csv --response churned --defaults 2 --model MODEL",
            "infer MODEL",
            "predict MODEL churn.csv --format csv");

    private Rehearsal() {}

    /** The arguments are the folder of examples, and one for files of its own. */
    public static void main(String[] args) throws IOException {
        Main.prepareJava();
        System.exit(run(Console.system(), Path.of(args[0]), Path.of(args[1])));
    }

    /** The worst exit code. */
    static int run(Console console, Path examples, Path scratch) throws IOException {
        Path model = scratch.resolve("rehearsal.selinf");
        Path wide = Files.write(
                scratch.resolve("rehearsal.csv"),
                Files.readAllLines(examples.resolve("blood-pressure.csv")).subList(0, 1 + WIDE_ROWS));
        int worst = Main.SUCCESS;
        for (String command : COMMANDS) {
            // Threads that link a lambda at once list it twice, and Java 17 then crashes as it writes the archive.
            String[] words = Arrays.stream((command + " --threads 1").split(" "))
                    .map(word -> switch (word) {
                        case "MODEL" -> model.toString();
                        case "WIDE" -> wide.toString();
                        default ->
                            word.endsWith(".csv") ? examples.resolve(word).toString() : word;
                    })
                    .toArray(String[]::new);
            worst = Math.max(worst, Main.run(console, words));
        }
        Files.delete(wide);
        Files.deleteIfExists(model);
        return worst;
    }
}
