package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.Truth;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** Short seeded simulations. The naive interval is the selective one with the adjustment switched off. */
class CoverageCheckTest {
    private static final InferenceOptions NINETY = Analyses.DEFAULTS.withLevel(0.9);

    private final Synthetic data = Synthetic.gaussian(1, 150, 25, 0.3, 6, 0, 0, -5);

    private static CoverageResult check(
            Synthetic data, SelectionOptions options, Truth truth, int replications, Execution execution) {
        return CoverageCheck.run(
                data.table(),
                options,
                NINETY,
                CoverageOptions.withDefaults().withTruth(truth).withReplications(replications),
                execution);
    }

    /** Three simulation errors at a thousand intervals. */
    private static void assertCovers(Coverage coverage) {
        assertThat(coverage.intervals()).isGreaterThan(1000);
        assertThat(coverage.coverage()).isBetween(0.87, 0.93);
        assertThat(coverage.missedBelow()).isBetween(0.028, 0.072);
        assertThat(coverage.missedAbove()).isBetween(0.028, 0.072);
    }

    @ParameterizedTest
    @CsvSource({"LASSO, false", "LASSO, true", "STEPWISE, false", "SCREENING, false"})
    void onPureNoiseIntervalsCoverOnlyWithTheAdjustment(Selector selector, boolean binary) {
        SelectionOptions options = Synthetic.OPTIONS.withSelector(selector);
        options = selector == Selector.STEPWISE
                ? options.withSteps(1)
                : selector == Selector.SCREENING ? options.withThreshold(2.3) : options;
        CoverageResult result =
                check(binary ? data.binary(0) : data, options, Truth.NULL, 1200, Execution.withDefaults());
        assertCovers(result.selective());
        assertThatThrownBy(() -> assertCovers(result.naive())).isInstanceOf(AssertionError.class);
        assertThat(Math.abs(result.selective().bias()))
                .isLessThan(result.naive().bias() / 4);
        assertThat(result.selective().meanLength()).isGreaterThan(result.naive().meanLength());
        assertThat(result.selective().simulationError()).isBetween(0.005, 0.012);
    }

    @Test
    void underTheFittedModelPivotsAreUniform() {
        Coverage selective = check(data, Synthetic.OPTIONS, Truth.FITTED, 400, Execution.withDefaults())
                .selective();
        assertCovers(selective);
        for (double share : new double[] {0.25, 0.5, 0.75}) {
            assertThat(selective.pivots().get((int) (share * selective.intervals())))
                    .isCloseTo(share, within(0.05));
        }
    }

    @Test
    void threadsChangeNothing() {
        CoverageResult one = check(data, Synthetic.OPTIONS, Truth.FITTED, 20, Analyses.ONE_THREAD);
        assertThat(check(
                                data,
                                Synthetic.OPTIONS,
                                Truth.FITTED,
                                20,
                                Execution.withDefaults().withThreads(4))
                        .selective())
                .isEqualTo(one.selective());
        assertThat(one.warnings()).singleElement().asString().contains("too few");
    }

    @Test
    void withNothingSelectedThereAreNoFigures() {
        CoverageResult result = check(data, Synthetic.OPTIONS.withLambdaFactor(50), Truth.NULL, 5, Analyses.ONE_THREAD);
        assertThat(result.selective().intervals()).isZero();
        assertThat(result.selective().coverage()).isNaN();
    }

    @Test
    void aReplayedPerturbationIsRefused() {
        SelectionOptions options =
                Synthetic.OPTIONS.withPerturbation(new Perturbation(data.names(), new double[1][25]));
        assertThatThrownBy(() -> check(data, options, Truth.NULL, 5, Analyses.ONE_THREAD))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("perturbation");
    }

    @Test
    void replicationsAndVariablesWithoutAnAnswerAreCountedInWarnings() {
        Synthetic small = Synthetic.gaussian(1, 30, 4, 0);
        Arrays.setAll(small.y(), row -> row < 2 ? 1 : 0);
        CoverageResult result = check(small, Synthetic.OPTIONS, Truth.NULL, 200, Analyses.ONE_THREAD);
        assertThat(String.join("\n", result.warnings()))
                .contains("of 200 replications gave no answer", "only one class", "Not counted for having no estimate");
        assertThat(result.selective().intervals())
                .isPositive()
                .isEqualTo(result.naive().intervals());
    }

    @Test
    void aSeparatedFitCannotBeTheTruth() {
        Arrays.setAll(data.y(), row -> data.x()[0][row] > 0 ? 1 : 0);
        assertThatThrownBy(() -> check(data, Synthetic.OPTIONS, Truth.FITTED, 5, Analyses.ONE_THREAD))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("separates the classes");
    }
}
