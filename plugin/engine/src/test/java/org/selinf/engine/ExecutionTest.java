package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;
import org.selinf.engine.run.Warnings;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Streaming, progress, cancellation and threads. */
class ExecutionTest {
    /** Too little to keep 6,000 rows of 12 columns. */
    private static final Execution TIGHT = Analyses.ONE_THREAD.withMemory(1 << 20);

    /** With nowhere to write. */
    private static final Execution NO_DISK = TIGHT.withTemporaryFolder(Path.of("no such folder"));

    @TempDir
    Path folder;

    private final Synthetic tall = Synthetic.gaussian(7, 6000, 10, 0.5, 8, 0, -6);

    /** Counts the passes over a table, and can give another from some pass on. */
    private static final class Counted implements RowSource {
        private final IntFunction<RowSource> byPass;
        private int passes;

        Counted(IntFunction<RowSource> byPass) {
            this.byPass = byPass;
        }

        @Override
        public List<Column> columns() {
            return byPass.apply(0).columns();
        }

        @Override
        public RowCursor open() {
            return byPass.apply(passes++).open();
        }
    }

    @ParameterizedTest
    @CsvSource({"false, LASSO, MODEL", "false, STEPWISE, SANDWICH", "false, SCREENING, BOOTSTRAP", "true, LASSO, MODEL"
    })
    void aStreamedTableIsReadOnceUnlessNothingCanBeWrittenAndGivesTheSameFigures(
            boolean binary, Selector selector, Covariance covariance) {
        MemoryTable table = (binary ? tall.binary(0.5) : tall).table().withText("site", tall.texts(i -> "s" + i % 3));
        SelectionOptions options = Synthetic.OPTIONS.withSelector(selector).withCovariance(covariance);
        for (Execution execution : List.of(TIGHT.withTemporaryFolder(folder), NO_DISK)) {
            Counted counted = new Counted(pass -> table);
            SelectionModel streamed = RandomizedSelection.select(counted, options, execution);
            assertThat(counted.passes > 1).isEqualTo(execution == NO_DISK);
            assertThat(SelectiveInference.infer(streamed, Analyses.DEFAULTS, TIGHT)
                            .variables())
                    .isNotEmpty()
                    .isEqualTo(Analyses.analyse(table, options).variables());
        }
    }

    /** The files of the folder that this process holds open, whether or not they still have a name. */
    private long openFiles() {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            return descriptors.filter(this::leadsIntoFolder).count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean leadsIntoFolder(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).startsWith(folder.toRealPath());
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"select", "report", "check", "bad cell", "bad option", "cancel"})
    void theTemporaryFileHasNoNameAndIsClosedOnEveryExit(String exit) {
        AtomicBoolean used = new AtomicBoolean();
        Execution execution = TIGHT.withTemporaryFolder(folder).withMonitor(new Monitor() {
            @Override
            public void progress(Phase phase, double fraction) {
                if (!used.get() && openFiles() == 1) {
                    assertThat(folder).isEmptyDirectory();
                    used.set(true);
                }
            }

            @Override
            public boolean isCancelled() {
                return exit.equals("cancel") && used.get();
            }
        });
        Sheet sheet = Sheet.of(tall).withTexts("site", i -> "s" + i % 3);
        RowSource table = exit.equals("bad cell") ? sheet.withCell("x1", 5999, Double.NaN) : sheet;
        SelectionOptions options = exit.equals("bad option")
                ? Synthetic.OPTIONS.withPenaltyWeights(Map.of("site=none", 2.0))
                : Synthetic.OPTIONS;
        Throwable thrown = catchThrowable(() -> {
            switch (exit) {
                case "report" ->
                    SelectiveInference.inferReported(
                            Analyses.select(table, options), table, List.of("x2"), Analyses.DEFAULTS, execution);
                case "check" ->
                    CoverageCheck.run(
                            table,
                            options,
                            Analyses.DEFAULTS,
                            CoverageOptions.withDefaults().withReplications(2),
                            execution);
                default -> RandomizedSelection.select(table, options, execution);
            }
        });
        assertThat(thrown == null)
                .as("%s", thrown)
                .isEqualTo(List.of("select", "report", "check").contains(exit));
        assertThat(used).isTrue();
        assertThat(openFiles()).isZero();
    }

    @Test
    void aTableThatFitsIsReadOnce() {
        Counted counted = new Counted(pass -> tall.binary(0).table());
        Analyses.select(counted, Synthetic.OPTIONS);
        assertThat(counted.passes).isEqualTo(1);
    }

    @Test
    void aTableThatChangesBetweenPassesIsRefused() {
        Counted changing =
                new Counted(pass -> pass < 2 ? tall.table() : tall.binary(0).table());
        assertThatThrownBy(() -> RandomizedSelection.select(changing, Synthetic.OPTIONS, NO_DISK))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("changed");
    }

    @Test
    void tooLittleMemoryIsRefusedBeforeAnyRow() {
        Counted counted = new Counted(pass -> Synthetic.gaussian(1, 10, 2000, 0).table());
        assertThatThrownBy(() -> RandomizedSelection.select(counted, Synthetic.OPTIONS, TIGHT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-Xmx");
        assertThat(counted.passes).isZero();
    }

    @ParameterizedTest
    @EnumSource(Phase.class)
    void everyPhaseIsAnnouncedAndCanBeCancelled(Phase cancelIn) {
        AtomicReference<Phase> latest = new AtomicReference<>();
        AtomicBoolean reached = new AtomicBoolean();
        Execution execution = Execution.withDefaults().withThreads(2).withMonitor(new Monitor() {
            @Override
            public void progress(Phase phase, double fraction) {
                latest.set(phase);
                reached.compareAndSet(false, phase == cancelIn);
            }

            @Override
            public boolean isCancelled() {
                return reached.get();
            }
        });
        assertThatThrownBy(() -> {
                    SelectiveInference.infer(
                            RandomizedSelection.select(tall.table(), Synthetic.OPTIONS, execution),
                            Analyses.DEFAULTS,
                            execution);
                    CoverageCheck.run(
                            tall.table(),
                            Synthetic.OPTIONS,
                            Analyses.DEFAULTS,
                            CoverageOptions.withDefaults(),
                            execution);
                })
                .isInstanceOf(CancellationException.class);
        assertThat(latest).hasValue(cancelIn);
    }

    @Test
    void aFullPoolCannotBlockAndTheThreadLimitIsKept() {
        List<Runnable> neverStarted = new ArrayList<>();
        SelectionModel model = Analyses.select(tall.table(), Synthetic.OPTIONS.withLambda(0.01));
        InferenceResult result = SelectiveInference.infer(
                model,
                Analyses.DEFAULTS,
                Execution.withDefaults().withThreads(3).withExecutor(neverStarted::add));
        assertThat(neverStarted).hasSize(2);
        assertThat(result.variables()).hasSize(10).allSatisfy(Analyses::assertSound);
    }

    @Test
    void warningsAreCountedAndMerged() {
        assertThat(Warnings.merge(List.of())).isEmpty();
        assertThat(Warnings.merge(List.of("One.", "One."))).contains("One.");
        assertThat(Warnings.merge(List.of("One.", "Two."))).contains("2 warnings: (1) One. (2) Two.");
    }
}
