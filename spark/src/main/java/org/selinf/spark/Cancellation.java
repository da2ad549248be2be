package org.selinf.spark;

import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.selinf.engine.run.Execution;

/** Ends Spark's jobs when the engine's monitor asks for it. A tag finds them, which leaves the caller's job group alone. */
final class Cancellation {
    private static final long POLL_MILLIS = 100;

    private Cancellation() {}

    /** Runs an action on this thread. None of its jobs outlives it. */
    static <T> T watch(SparkContext spark, Execution execution, Supplier<T> action) {
        execution.checkCancelled();
        String tag = "selinf-" + UUID.randomUUID();
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        spark.addJobTag(tag);
        try {
            watcher.scheduleWithFixedDelay(
                    () -> {
                        if (execution.monitor().isCancelled()) {
                            spark.cancelJobsWithTag(tag);
                        }
                    },
                    POLL_MILLIS,
                    POLL_MILLIS,
                    TimeUnit.MILLISECONDS);
            return action.get();
        } catch (Exception e) {
            // Scala throws checked exceptions undeclared. After an interrupt the job is still running.
            if (!spark.isStopped()) {
                spark.cancelJobsWithTag(tag);
            }
            execution.checkCancelled();
            throw e;
        } finally {
            watcher.shutdownNow();
            spark.removeJobTag(tag);
        }
    }
}
