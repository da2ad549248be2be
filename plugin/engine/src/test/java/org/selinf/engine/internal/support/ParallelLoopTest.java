package org.selinf.engine.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;

/** A task's failure must reach the caller. The helper here runs to its end before the caller takes a task. */
class ParallelLoopTest {
    private static List<Integer> mapOnAHelper(IntFunction<Integer> task) {
        Execution execution = Execution.withDefaults().withThreads(2).withExecutor(Runnable::run);
        return Work.begin(execution, Phase.INFERRING).map(5, task);
    }

    @Test
    void anExceptionStopsTheLoopAndIsRethrown() {
        InputException failure = new InputException("The third task failed.");
        List<Integer> started = new ArrayList<>();
        assertThatThrownBy(() -> mapOnAHelper(index -> {
                    started.add(index);
                    if (index == 2) {
                        throw failure;
                    }
                    return index;
                }))
                .isSameAs(failure);
        assertThat(started).containsExactly(0, 1, 2);
    }

    @Test
    void anErrorIsRethrown() {
        StackOverflowError failure = new StackOverflowError();
        assertThatThrownBy(() -> mapOnAHelper(index -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }
}
