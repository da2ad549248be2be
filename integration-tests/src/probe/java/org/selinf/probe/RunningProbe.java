package org.selinf.probe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeProgress;

/** Starts a coverage check that would run for hours under several thread limits, watches it, and cancels it. */
public final class RunningProbe extends Probe {
    private static final int SAMPLES = 50;

    private volatile String progressMessage = "";

    @Override
    void observe(Path folder, Path examples, ObjectNode findings) throws Exception {
        findings.put("cores", Runtime.getRuntime().availableProcessors());
        try (Workflow workflow = Workflow.create(folder.resolve("running"))) {
            NativeNodeContainer check =
                    workflow.append(workflow.addCsv(examples.resolve("churn.csv")), "CoverageCheck");
            workflow.set(
                    check,
                    Snapshots.JSON
                            .createObjectNode()
                            .put("target", "churned")
                            .put("truth", "FITTED")
                            .put("replications", 1_000_000));
            check.addProgressListener(event -> remember(event.getNodeProgress()));
            for (int limit : new int[] {1, 2}) {
                KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(limit);
                watch(workflow, check, findings.putObject("limit" + limit));
            }
        }
    }

    private void remember(NodeProgress progress) {
        progressMessage = progress.hasMessage() ? progress.getMessage() : "";
    }

    private void watch(Workflow workflow, NativeNodeContainer check, ObjectNode findings) throws Exception {
        progressMessage = "";
        workflow.manager().executeAll();
        await(() -> progressMessage.contains("Simulating"));
        long most = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            Thread.sleep(40);
            most = Math.max(most, threadsInEngine());
        }
        findings.put("threads", most).put("progress", progressMessage);
        long start = System.nanoTime();
        workflow.manager().cancelExecution(check);
        await(() -> !check.getNodeContainerState().isExecutionInProgress() && threadsInEngine() == 0);
        findings.put("cancelMillis", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        // KNIME configures the node again before it lets go of the lock.
        workflow.manager().lock().close();
        findings.setAll(Snapshots.of(check));
    }

    private static long threadsInEngine() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Arrays.stream(stack)
                        .anyMatch(frame -> frame.getClassName().startsWith("org.selinf.engine.")))
                .count();
    }

    /** The deadline only keeps a broken build from hanging. */
    private static void await(BooleanSupplier condition) throws InterruptedException, TimeoutException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new TimeoutException();
            }
            Thread.sleep(10);
        }
    }
}
