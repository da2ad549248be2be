package org.selinf.engine.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Execution;

/**
 * Runs a {@link Fold} on the execution's threads. Each part is summed by itself and the sums are merged in order, so
 * threads and memory change no bit of the result.
 */
public final class ThreadedFold<B, S> {
    /** Of the memory, for the parts that are under way or wait for their turn. */
    private static final double SHARE_OF_MEMORY = 0.1;

    private static final int AHEAD_FOR_EACH_THREAD = 4;
    private static final long MILLISECONDS_BETWEEN_CHECKS = 50;

    private final Fold<B, S> fold;
    private final int mostAhead;
    private final Map<Integer, S> waiting = new HashMap<>();
    private int merged;
    private boolean failed;
    private S total;

    private ThreadedFold(Fold<B, S> fold, int mostAhead) {
        this.fold = fold;
        this.mostAhead = mostAhead;
    }

    /**
     * Sums the parts.
     *
     * @param blockBytes what a thread needs to hold the block that it works on
     */
    public static <B, S> S run(Fold<B, S> fold, List<? extends Iterable<B>> parts, double blockBytes, Work work) {
        if (fold.prefersOneRun() || parts.size() < 2) {
            S sum = fold.start();
            for (int part = 0; part < parts.size(); part++) {
                fold.add(sum, part, parts.get(part).iterator(), work);
            }
            return sum;
        }
        Execution execution = work.execution();
        int room = (int) Math.max(1, SHARE_OF_MEMORY * execution.memory() / (fold.bytes() + blockBytes));
        int threads = Math.min(execution.threads(), room);
        Work inner = threads == 1 ? work.quiet() : work.nested();
        ThreadedFold<B, S> runner =
                new ThreadedFold<>(fold, (int) Math.min(room, (long) AHEAD_FOR_EACH_THREAD * threads));
        new Work(execution.withThreads(threads), work.phase())
                .map(parts.size(), part -> runner.sum(part, parts.get(part), inner));
        return runner.total;
    }

    /** False if another part has failed. */
    private boolean sum(int part, Iterable<B> blocks, Work work) {
        try {
            if (!awaitRoom(part, work)) {
                return false;
            }
            S sum = fold.start();
            fold.add(sum, part, blocks.iterator(), work);
            deliver(part, sum);
            return true;
        } catch (RuntimeException | Error e) {
            fail();
            throw e;
        }
    }

    private synchronized boolean awaitRoom(int part, Work work) {
        while (part - merged >= mostAhead && !failed) {
            work.check();
            try {
                wait(MILLISECONDS_BETWEEN_CHECKS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The analysis was interrupted.");
            }
        }
        return !failed;
    }

    private synchronized void deliver(int part, S sum) {
        waiting.put(part, sum);
        for (; waiting.containsKey(merged); merged++) {
            if (merged == 0) {
                total = waiting.remove(merged);
            } else {
                fold.merge(total, waiting.remove(merged));
            }
        }
        notifyAll();
    }

    private synchronized void fail() {
        failed = true;
        notifyAll();
    }
}
