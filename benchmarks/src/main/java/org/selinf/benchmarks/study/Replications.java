package org.selinf.benchmarks.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.AnalysisException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;

/** Runs seeded replications in parallel. Each one's seed comes from the default seed and its number alone. */
final class Replications {
    static final Work WORK = Work.begin(Execution.withDefaults(), Phase.SIMULATING);
    static final InferenceOptions LEVEL = InferenceOptions.withDefaults().withLevel(0.9);

    private Replications() {}

    /** One replication, on one thread. */
    @FunctionalInterface
    interface Task<T> {
        T run(long seed, Work work);
    }

    static long seed(String label) {
        return Draws.hash(SelectionOptions.DEFAULT_SEED, label);
    }

    /** The results of the numbers from {@code first} on. Those that the engine refuses are left out, and reported. */
    static <T> List<T> run(String row, int first, int count, Task<T> task) {
        return WORK.map(count, number -> attempt(row, first + number, task)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static <T> Optional<T> attempt(String row, int number, Task<T> task) {
        try {
            return Optional.of(task.run(seed("replication " + number), WORK.nested()));
        } catch (AnalysisException e) {
            System.err.println(row + ": replication " + number + " is not counted. " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The numbers below a count, in a random order. */
    static int[] shuffled(int count, Draws draws) {
        double[] keys = DoubleStream.generate(draws::uniform).limit(count).toArray();
        return Vectors.ranked(IntStream.range(0, count), i -> keys[i]);
    }
}
