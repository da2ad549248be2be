package org.selinf.engine.internal.support;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.MemoryException;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;

/** One phase of an {@link Execution}: where loops report progress, look for cancellation and fan out. */
public record Work(Execution execution, Phase phase) {
    private static final int TURNS_BETWEEN_CHECKS = 64;

    /** Starts a phase, and says so. */
    public static Work begin(Execution execution, Phase phase) {
        Work work = new Work(execution, phase);
        work.progress(0);
        return work;
    }

    public Work next(Phase following) {
        return begin(execution, following);
    }

    /** For a task inside a parallel loop: one thread and no progress of its own, but still cancellable. */
    public Work nested() {
        return new Work(quiet().execution.withThreads(1), phase);
    }

    /** For a step whose progress is no measure of the phase's. */
    public Work quiet() {
        Monitor quiet = new Monitor() {
            @Override
            public boolean isCancelled() {
                return execution.monitor().isCancelled();
            }
        };
        return new Work(execution.withMonitor(quiet), phase);
    }

    public void check() {
        execution.checkCancelled();
    }

    /** For a loop of cheap turns: checks on the first, and now and then after it. */
    public void checkAt(int turn) {
        if (turn % TURNS_BETWEEN_CHECKS == 0) {
            check();
        }
    }

    public void progress(double fraction) {
        check();
        execution.monitor().progress(phase, fraction);
    }

    /**
     * Refuses a step that would not fit the heap.
     *
     * @param remedy what the user can change besides the heap, as a clause
     */
    public void requireMemory(double bytes, String purpose, String remedy) {
        if (bytes > execution.memory()) {
            throw new MemoryException(
                    purpose + " needs about " + (long) Math.ceil(bytes / (1 << 20)) + " MB, but Java may use only "
                            + (execution.memory() >> 20) + " MB. Raise the heap (-Xmx), or " + remedy + ".");
        }
    }

    /** Runs independent tasks on the execution's threads. The results are in task order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        return new ParallelLoop<>(this, count, task).run();
    }

    /** Likewise for tasks with no result. */
    public void each(int count, IntConsumer task) {
        map(count, index -> {
            task.accept(index);
            return index;
        });
    }
}
