package org.selinf.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.MemoryException;

/** An analysis that starts inside another runs beside it, and one that would have to wait is cancelled. */
class MemoryBudgetTest {
    private static final long MB = 1 << 20;
    private static final BooleanSupplier NEVER_WAIT = () -> false;

    private final MemoryBudget budget = new MemoryBudget(256 * MB);

    /** The shares of as many analyses as can start, none of them having ended. */
    private static List<Long> shares(MemoryBudget budget) {
        List<Long> shares = new ArrayList<>();
        try {
            budget.run(
                    bytes -> {
                        shares.add(bytes);
                        shares.addAll(shares(budget));
                    },
                    NEVER_WAIT);
        } catch (CancellationException e) {
            return List.of();
        }
        return shares;
    }

    private static void need(long needed, long bytes) {
        if (bytes < needed) {
            throw new MemoryException("Only " + bytes / MB + " MB.");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {256, 512, 2048, 65_536})
    void severalAnalysesRunAtOnceAndLeaveRoomForKnime(long heap) {
        List<Long> shares = shares(new MemoryBudget(heap * MB));
        assertThat(shares).hasSizeGreaterThanOrEqualTo(3).allMatch(share -> share >= MemoryBudget.LEAST_SHARE);
        assertThat(shares.stream().mapToLong(Long::longValue).sum()).isLessThanOrEqualTo((heap - 128) * MB);
    }

    @Test
    void aHeapBelowTheLeastShareRunsOneAtATime() {
        assertThat(shares(new MemoryBudget(40 * MB))).containsExactly(20 * MB);
    }

    @Test
    void anAnalysisThatFailsIsNotRepeatedAndGivesItsShareBack() {
        List<Long> before = shares(budget);
        AtomicInteger runs = new AtomicInteger();
        assertThatThrownBy(() -> budget.run(
                        bytes -> {
                            throw new InputException("Run " + runs.incrementAndGet());
                        },
                        NEVER_WAIT))
                .hasMessage("Run 1");
        assertThat(shares(budget)).isEqualTo(before);
    }

    @Test
    void anAnalysisThatNeedsMoreGetsTheHeapToItself() {
        List<Long> given = new ArrayList<>();
        budget.run(
                bytes -> {
                    given.add(bytes);
                    need(200 * MB, bytes);
                    assertThat(shares(budget)).isEmpty();
                },
                NEVER_WAIT);
        assertThat(given).containsExactly(shares(budget).get(0), 256 * MB);
    }

    @Test
    void anAnalysisThatCannotFitFailsWithTheWholeHeap() {
        List<Long> before = shares(budget);
        assertThatThrownBy(() -> budget.run(bytes -> need(300 * MB, bytes), NEVER_WAIT))
                .hasMessage("Only 256 MB.");
        assertThat(shares(budget)).isEqualTo(before);
    }

    @Test
    void anAnalysisWaitsToBeAloneWithoutHoldingUpOthers() {
        CompletableFuture<Void> waiting = new CompletableFuture<>();
        List<CompletableFuture<Void>> large = new ArrayList<>();
        budget.run(
                first -> {
                    large.add(CompletableFuture.runAsync(() -> budget.run(bytes -> need(200 * MB, bytes), () -> {
                        waiting.complete(null);
                        return true;
                    })));
                    CompletableFuture.anyOf(waiting, large.get(0)).join();
                    assertThat(shares(budget)).isNotEmpty();
                    assertThat(large.get(0)).isNotDone();
                },
                NEVER_WAIT);
        large.get(0).join();
    }

    @Test
    void anInterruptEndsTheWait() {
        List<Long> before = shares(budget);
        BooleanSupplier interrupt = () -> {
            Thread.currentThread().interrupt();
            return true;
        };
        assertThatThrownBy(() -> budget.run(first -> budget.run(bytes -> need(200 * MB, bytes), interrupt), NEVER_WAIT))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(shares(budget)).isEqualTo(before);
    }
}
