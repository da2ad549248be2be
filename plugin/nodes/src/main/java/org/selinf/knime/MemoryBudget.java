package org.selinf.knime;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.selinf.engine.run.MemoryException;

/**
 * Divides one heap among the analyses that run in it. Each takes a third of what is still free, so the first leaves room
 * for later ones, and the engine streams a table that does not fit its share. Thread-safe.
 */
final class MemoryBudget {
    /** Takes the bytes that it may plan with. */
    interface Analysis<E extends Exception> {
        void run(long bytes) throws E;
    }

    /** The least that an analysis starts with. */
    static final long LEAST_SHARE = 32L << 20;

    /** What KNIME needs for itself, unless that is more than half of the heap. */
    private static final long FOR_KNIME = 128L << 20;

    private static final int PARTS = 3;
    private static final long MILLIS_BETWEEN_CHECKS = 100;

    private final long heap;
    private final long shared;
    private long taken;

    MemoryBudget(long heap) {
        this.heap = heap;
        shared = heap - Math.min(FOR_KNIME, heap / 2);
    }

    /**
     * Runs an analysis on a share. If it finds its share too small, it runs again, alone and
     * with the whole heap; so it fails only where it would fail alone. One that waits to be alone holds up no other.
     *
     * @param keepWaiting asked now and then while there is no memory to be had
     * @throws CancellationException if that says no, or the thread is interrupted
     */
    <E extends Exception> void run(Analysis<E> analysis, BooleanSupplier keepWaiting) throws E {
        try {
            runWith(takeShare(keepWaiting), analysis);
        } catch (MemoryException e) {
            runWith(takeAll(keepWaiting), analysis);
        }
    }

    private <E extends Exception> void runWith(long bytes, Analysis<E> analysis) throws E {
        try {
            analysis.run(bytes);
        } finally {
            giveBack(bytes);
        }
    }

    private synchronized long takeShare(BooleanSupplier keepWaiting) {
        while (taken > 0 && shared - taken < LEAST_SHARE) {
            pause(keepWaiting);
        }
        long share = Math.min(shared, Math.max(LEAST_SHARE, (shared - taken) / PARTS));
        taken += share;
        return share;
    }

    private synchronized long takeAll(BooleanSupplier keepWaiting) {
        while (taken > 0) {
            pause(keepWaiting);
        }
        taken = heap;
        return heap;
    }

    private synchronized void giveBack(long bytes) {
        taken -= bytes;
        notifyAll();
    }

    private void pause(BooleanSupplier keepWaiting) {
        if (!keepWaiting.getAsBoolean()) {
            throw new CancellationException();
        }
        try {
            wait(MILLIS_BETWEEN_CHECKS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
