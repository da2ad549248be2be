package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.ModelBytes;

/** Threads and memory change no bit, on tables long enough to be cut into several runs of blocks. */
class SameBitsTest {
    private static final int ROWS = 8_192 + 700;

    static Stream<Named<Cohort>> cohorts() {
        return Arrays.stream(Family.values()).flatMap(family -> {
            Cohort cohort = Cohort.of(family, 1, ROWS, 12, false);
            return Stream.of(
                    Named.of(
                            family + ", weights and clusters",
                            cohort.weighted().clustered(40).with(options -> options.withStability(2))),
                    Named.of(
                            family + ", stepwise and a sandwich",
                            cohort.with(options -> options.withSelector(Selector.STEPWISE)
                                    .withSteps(2)
                                    .withCovariance(Covariance.SANDWICH))));
        });
    }

    @ParameterizedTest
    @MethodSource("cohorts")
    void rereadOnOneThreadSpilledOnTwoAndHeldOnThree(Cohort cohort) throws IOException {
        AtomicInteger passes = new AtomicInteger();
        RowSource counted = new RowSource() {
            @Override
            public List<Column> columns() {
                return cohort.sheet().columns();
            }

            @Override
            public RowCursor open() {
                passes.incrementAndGet();
                return cohort.sheet().open();
            }
        };
        SelectionModel cached = RandomizedSelection.select(
                counted, cohort.options(), Execution.withDefaults().withThreads(3));
        int cachedPasses = passes.getAndSet(0);
        Execution tight = Analyses.ONE_THREAD.withMemory(5 << 19);
        SelectionModel streamed = RandomizedSelection.select(counted, cohort.options(), tight.withThreads(2));
        assertThat(passes.getAndSet(0)).isEqualTo(cachedPasses);
        SelectionModel reread = RandomizedSelection.select(
                counted, cohort.options(), tight.withTemporaryFolder(Path.of("no such folder")));
        assertThat(passes.get()).as("it does not fit").isGreaterThan(cachedPasses);
        assertThat(ModelBytes.of(reread)).isEqualTo(ModelBytes.of(cached));
        assertThat(ModelBytes.of(streamed)).isEqualTo(ModelBytes.of(cached));
        assertThat(SelectiveInference.infer(
                                cached,
                                Analyses.DEFAULTS,
                                Execution.withDefaults().withThreads(3))
                        .variables())
                .isNotEmpty()
                .isEqualTo(SelectiveInference.infer(streamed, Analyses.DEFAULTS, Analyses.ONE_THREAD)
                        .variables());
    }

    @Test
    void theBootstrapOfClusters() throws IOException {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, ROWS)
                .weighted()
                .clustered(40)
                .with(options -> options.withCovariance(Covariance.BOOTSTRAP));

        assertThat(ModelBytes.of(RandomizedSelection.select(
                        cohort.sheet(),
                        cohort.options(),
                        Execution.withDefaults().withThreads(3))))
                .isEqualTo(ModelBytes.of(cohort.select()));
    }
}
