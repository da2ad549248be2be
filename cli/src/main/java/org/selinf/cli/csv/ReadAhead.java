package org.selinf.cli.csv;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.selinf.engine.run.Execution;

/**
 * Parses the chunks of a file on several threads, each as if a record began at its start, and hands them out in order.
 * The caller parses too while its next chunk is not ready. A helper with nothing to do ends, and never waits for the
 * caller.
 */
final class ReadAhead implements AutoCloseable {
    private static final long WAIT_MILLIS = 50;

    /** A chunk with its rows, whose lines are counted from 0. */
    static final class Parsed {
        private final Batch batch;
        private boolean done;
        private boolean deferred;
        private Throwable failure;

        private Parsed(Batch batch) {
            this.batch = batch;
        }

        Batch batch() {
            return batch;
        }

        Chunk chunk() {
            return batch.records().chunk();
        }

        /** Whether parsing gave up, having something to remark on. */
        boolean isDeferred() {
            return deferred;
        }
    }

    private final Chunks chunks;
    private final BatchPlan plan;
    private final Execution execution;
    private final Supplier<Batch> newBatch;

    // Guarded by this. The lock on the chunks, which keeps them in order, is taken first.
    private final Deque<Parsed> queue = new ArrayDeque<>();
    private final Deque<Parsed> spare = new ArrayDeque<>();
    private int inHand;
    private int helpers;
    private boolean ended;

    ReadAhead(Chunks chunks, BatchPlan plan, Execution execution, Supplier<Batch> newBatch) {
        this.chunks = chunks;
        this.plan = plan;
        this.execution = execution;
        this.newBatch = newBatch;
    }

    /** The next chunk, which must be given back before another is taken. There is none after the last. */
    Parsed take() {
        recruit();
        while (true) {
            execution.checkCancelled();
            Parsed next = poll();
            if (next == null) {
                if (!parseOne()) {
                    await();
                }
            } else if (next.failure instanceof Error error) {
                throw error;
            } else if (next.failure instanceof RuntimeException exception) {
                throw exception;
            } else {
                return next;
            }
        }
    }

    synchronized void giveBack(Parsed parsed) {
        spare.push(parsed);
        inHand--;
    }

    private synchronized Parsed poll() {
        return isReady() ? queue.poll() : null;
    }

    private boolean isReady() {
        return !queue.isEmpty() && queue.peek().done;
    }

    private synchronized void await() {
        try {
            if (!isReady()) {
                wait(WAIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The analysis was interrupted.");
        }
    }

    private void recruit() {
        for (int wanted = vacancies(); wanted > 0; wanted--) {
            try {
                execution.executor().execute(this::help);
            } catch (RejectedExecutionException e) {
                leave();
            }
        }
    }

    /** Starting a thread takes time, so none is asked for until there is work for several turns. */
    private synchronized int vacancies() {
        boolean room = !ended && 2 * inHand <= plan.chunks();
        int wanted = room ? Math.min(execution.threads(), plan.chunks()) - 1 - helpers : 0;
        helpers += wanted;
        return wanted;
    }

    private void help() {
        try {
            boolean more = true;
            while (more) {
                more = parseOne();
            }
        } catch (OutOfMemoryError e) {
            // It had claimed no chunk. The caller goes on alone, or meets the same lack and reports it.
        } finally {
            leave();
        }
    }

    private synchronized void leave() {
        helpers--;
    }

    /** False if the file has ended, or as many chunks are in hand as may be. */
    private boolean parseOne() {
        Parsed parsed;
        synchronized (chunks) {
            parsed = claim();
            if (parsed == null) {
                return false;
            }
            fill(parsed);
        }
        if (parsed.failure == null) {
            parse(parsed);
        }
        synchronized (this) {
            parsed.done = true;
            notifyAll();
        }
        return true;
    }

    private synchronized Parsed claim() {
        if (ended || inHand == plan.chunks()) {
            return null;
        }
        Parsed parsed = spare.isEmpty() ? new Parsed(newBatch.get()) : spare.pop();
        parsed.done = false;
        queue.add(parsed);
        inHand++;
        return parsed;
    }

    private void fill(Parsed parsed) {
        try {
            parsed.chunk().clear(Math.max(1 << 20, 3 * plan.chunkBytes()));
            chunks.appendTo(parsed.chunk(), plan.chunkBytes());
        } catch (RuntimeException | Error e) {
            parsed.failure = e;
        }
        if (parsed.failure != null || parsed.chunk().isLast()) {
            end();
        }
    }

    private static void parse(Parsed parsed) {
        try {
            parsed.deferred = false;
            parsed.batch.records().rewind(0);
            parsed.batch.tally().clear();
            parsed.batch.read();
        } catch (Remarks.Deferred e) {
            parsed.deferred = true;
        } catch (RuntimeException | Error e) {
            parsed.failure = e;
        }
    }

    private synchronized void end() {
        ended = true;
    }

    /** Closes the file. A helper that is parsing a chunk ends after it. */
    @Override
    public void close() {
        end();
        synchronized (chunks) {
            chunks.close();
        }
    }
}
