package org.selinf.engine.internal.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;

/** Hands out the tasks of one loop to the caller and to whichever helper threads turn up. */
final class ParallelLoop<T> {
    private final Work work;
    private final int count;
    private final IntFunction<T> task;
    private final List<T> results;
    private int started;
    private int finished;
    private Throwable failure;

    ParallelLoop(Work work, int count, IntFunction<T> task) {
        this.work = work;
        this.count = count;
        this.task = task;
        this.results = new ArrayList<>(Collections.nCopies(count, null));
    }

    List<T> run() {
        for (int helper = 1; helper < Math.min(count, work.execution().threads()); helper++) {
            work.execution().executor().execute(this::drain);
        }
        drain();
        return await();
    }

    private void drain() {
        for (int index = claim(); index >= 0; index = claim()) {
            try {
                work.check();
                T result = task.apply(index);
                work.progress(store(index, result));
                finish(null);
            } catch (RuntimeException | Error e) {
                finish(e);
            }
        }
    }

    private synchronized int claim() {
        return failure == null && started < count ? started++ : -1;
    }

    private synchronized double store(int index, T result) {
        results.set(index, result);
        return (finished + 1.0) / count;
    }

    private synchronized void finish(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        finished++;
        notifyAll();
    }

    private synchronized List<T> await() {
        while (finished < started) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The analysis was interrupted.");
            }
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return results;
    }
}
