package org.selinf.spark.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Execution;
import org.selinf.spark.Agreement;
import org.selinf.spark.benchmark.Run.Pass;

/** Submits the job to a real cluster twice, ends a worker during the second run, and fails unless the results agree. */
public final class ClusterBenchmark {
    private static final int FILES = 20;
    private static final double BILLION = 1e9;
    private static final int CORES = 100;

    private ClusterBenchmark() {}

    /** The arguments are an empty folder, the number of rows, gaussian or logistic, and csv or parquet. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        require(List.of("gaussian", "logistic").contains(args[2]), "the family must be gaussian or logistic");
        require(List.of("csv", "parquet").contains(args[3]), "the format must be csv or parquet");
        SyntheticRows table = new SyntheticRows(Long.parseLong(args[1]), args[2].equals("logistic"));
        print(
                "%,d x %d, %s, synthetic, in %d %s files",
                table.rows(), SyntheticRows.PREDICTORS, args[2], FILES, args[3]);
        if (args[3].equals("csv")) {
            table.writeCsv(folder.resolve("table"), FILES);
        } else {
            table.writeParquet(folder.resolve("table"), FILES);
        }
        Run whole;
        Run disturbed;
        try (Cluster cluster = new Cluster(folder)) {
            cluster.start();
            whole = Run.of(cluster, "whole", flags(folder, "whole"), false);
            describe("Two workers of one core", whole);
            disturbed = Run.of(cluster, "disturbed", flags(folder, "disturbed"), true);
            describe("One of them ended in pass 2", disturbed);
        }
        long again = disturbed.stored().size() - disturbed.partitions();
        require(disturbed.ended().size() > 1 && again > 0, "the worker was not ended in time; use more rows");
        print("Ended processes %s; %d of %d partitions were read again.", disturbed.ended(), again, whole.partitions());
        require(
                Files.mismatch(folder.resolve("whole.selinf"), folder.resolve("disturbed.selinf")) < 0,
                "the two runs gave different models");
        print("The two models are the same, byte for byte.");
        compareWithOneMachine(table, folder.resolve("whole.selinf"));
        estimate(whole, BILLION / table.rows());
    }

    private static List<String> flags(Path folder, String name) {
        String model = folder.resolve(name + ".selinf").toString();
        return List.of(folder.resolve("table").toString(), "--response", "y", "--defaults", "2", "--model", model);
    }

    private static void describe(String title, Run run) {
        print(
                "%n%s: %.1f s in all, %.1f s in %d passes",
                title,
                run.seconds(),
                run.total(Pass::millis) / 1e3,
                run.passes().size());
        print("pass   seconds   task seconds   bytes merged   bytes to the driver");
        for (int p = 0; p < run.passes().size(); p++) {
            Pass pass = run.passes().get(p);
            print(
                    "%4d %9.2f %14.2f %,14d %,21d",
                    p + 1, pass.millis() / 1e3, pass.taskMillis() / 1e3, pass.merged(), pass.returned());
        }
        print(
                " all %9.2f %14.2f %,14.0f %,21.0f",
                run.total(Pass::millis) / 1e3,
                run.total(Pass::taskMillis) / 1e3,
                run.total(Pass::merged),
                run.total(Pass::returned));
    }

    private static void compareWithOneMachine(SyntheticRows table, Path file) throws IOException {
        SelectionModel alone = RandomizedSelection.select(
                table, SelectionOptions.forResponse("y").withDefaults(Defaults.TWO), Execution.withDefaults());
        try (InputStream in = Files.newInputStream(file)) {
            double gap = Agreement.gap(alone, SelectionModel.read(in));
            require(gap <= Agreement.TOLERANCE, "one machine differs by " + gap + " standard errors");
            print(
                    "One machine selects the same %d variables, with figures within %.1e standard errors.",
                    Agreement.variables(alone).size(), gap);
        }
    }

    private static void estimate(Run run, double factor) {
        double coreSeconds = factor * run.total(Pass::warmMillis) / 1e3;
        print(
                "%nAn estimate for a billion rows, not a measurement: each pass's median task in the first run, for %,.0f times the tasks.",
                factor);
        print(
                "%d passes over %,.0f partitions; %.1f core-hours, or %.0f minutes on %d cores; %,.0f GB stored; %.1f GB merged.",
                run.passes().size(),
                factor * run.partitions(),
                coreSeconds / 3600,
                coreSeconds / 60 / CORES,
                CORES,
                factor * run.storedBytes() / 1e9,
                factor * run.total(Pass::merged) / 1e9);
        print("It assumes that the stored rows fit the executors' memory, and that the network is no limit.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("The benchmark failed: " + otherwise + ".");
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
