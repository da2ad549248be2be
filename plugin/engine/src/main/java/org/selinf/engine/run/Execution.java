package org.selinf.engine.run;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/** The resources of an analysis. None of them changes a result. Instances are immutable. */
public final class Execution {
    private final Monitor monitor;
    private final int threads;
    private final Executor executor;
    private final long memory;
    private final Path temporaryFolder;

    private Execution(Monitor monitor, int threads, Executor executor, long memory, Path temporaryFolder) {
        this.temporaryFolder = Objects.requireNonNull(temporaryFolder);
        this.monitor = Objects.requireNonNull(monitor);
        this.threads = threads;
        this.executor = Objects.requireNonNull(executor);
        this.memory = memory;
    }

    /** No monitor, every core, the whole heap, and Java's folder for temporary files. */
    public static Execution withDefaults() {
        Runtime runtime = Runtime.getRuntime();
        return new Execution(
                Monitor.SILENT,
                runtime.availableProcessors(),
                Execution::startDaemon,
                runtime.maxMemory(),
                Path.of(System.getProperty("java.io.tmpdir")));
    }

    private static void startDaemon(Runnable task) {
        Thread thread = new Thread(task, "selinf-worker");
        thread.setDaemon(true);
        thread.start();
    }

    public Execution withMonitor(Monitor value) {
        return new Execution(value, threads, executor, memory, temporaryFolder);
    }

    /** The most threads at work at once, the caller's included. */
    public Execution withThreads(int value) {
        if (value < 1) {
            throw new InputException("The number of threads must be at least 1, not " + value + ".");
        }
        return new Execution(monitor, value, executor, memory, temporaryFolder);
    }

    /**
     * Where the threads beside the caller's come from. The caller works too and never waits for a task that has not
     * started, so a full pool slows the analysis but cannot block it.
     */
    public Execution withExecutor(Executor value) {
        return new Execution(monitor, threads, value, memory, temporaryFolder);
    }

    /** The bytes of heap that the analysis may plan with. A table that would take a large part of them is streamed. */
    public Execution withMemory(long bytes) {
        if (bytes < 1) {
            throw new InputException("The memory allowance must be positive, not " + bytes + ".");
        }
        return new Execution(monitor, threads, executor, bytes, temporaryFolder);
    }

    /**
     * Where a streamed table is kept, at 8 bytes a cell, until the analysis ends. If it cannot be written there, the source
     * is read again for each pass.
     */
    public Execution withTemporaryFolder(Path folder) {
        return new Execution(monitor, threads, executor, memory, folder);
    }

    public Path temporaryFolder() {
        return temporaryFolder;
    }

    public Monitor monitor() {
        return monitor;
    }

    public int threads() {
        return threads;
    }

    public Executor executor() {
        return executor;
    }

    public long memory() {
        return memory;
    }

    /** Throws a {@link CancellationException} if the monitor asks for one. */
    public void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException("The analysis was cancelled.");
        }
    }
}
