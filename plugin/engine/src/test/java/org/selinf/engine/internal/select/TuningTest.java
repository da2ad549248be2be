package org.selinf.engine.internal.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** The automatic σ, λ, ridge and noise scale. */
class TuningTest {
    private static Tuning tuning(Synthetic data, SelectionOptions options) {
        return Analyses.select(data.table(), options).summary().tuning();
    }

    @ParameterizedTest
    @CsvSource({"2000, 50, FULL_LEAST_SQUARES, 2.51", "400, 500, SCALED_LASSO, 3.24"})
    void theDefaultsFollowTheirFormulas(
            int rows, int columns, SigmaMethod method, double expectedLargestOfThatManyNormals) {
        Tuning tuning = tuning(Synthetic.gaussian(9, rows, columns, 0, 20, -20, 20), Synthetic.OPTIONS);
        assertThat(tuning.sigmaMethod()).isEqualTo(method);
        assertThat(tuning.sigma()).isCloseTo(1, within(3 / Math.sqrt(2.0 * rows)));
        assertThat(tuning.lambda().orElseThrow() / tuning.sigma())
                .isCloseTo(expectedLargestOfThatManyNormals, within(0.11));
        assertThat(tuning.ridge()).hasValue(1 / Math.sqrt(rows));
        assertThat(tuning.randomizerScale()).isCloseTo(tuning.sigma() / Math.sqrt(2), within(1e-12));
    }

    @Test
    void manyRealEffectsDoNotInflateSigma() {
        Tuning tuning = tuning(
                Synthetic.gaussian(
                        9, 100, 35, 0, DoubleStream.generate(() -> 10).limit(30).toArray()),
                Synthetic.OPTIONS);
        assertThat(tuning.sigmaMethod()).isEqualTo(SigmaMethod.FULL_LEAST_SQUARES);
        assertThat(tuning.sigma()).isCloseTo(1, within(3 / Math.sqrt(2 * 64)));
    }

    @Test
    void aBinaryResponseTakesItsNoiseFromTheEventRate() {
        Synthetic data = Synthetic.gaussian(9, 200, 3, 0).binary(1);
        double rate = Arrays.stream(data.y()).average().orElseThrow();
        assertThat(tuning(data, Synthetic.OPTIONS).sigma()).isCloseTo(Math.sqrt(rate * (1 - rate)), within(1e-12));
    }

    @Test
    void theShareSetsTheNoiseVarianceWhateverItsShape() {
        SelectionOptions options = Synthetic.OPTIONS.withSigma(2).withRandomizer(Randomizer.LAPLACE);
        Synthetic data = Synthetic.gaussian(9, 50, 3, 0);
        assertThat(tuning(data, options.withSelectionShare(0.5)).randomizerScale())
                .isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(tuning(data, options.withRandomizerScale(Math.sqrt(2))).selectionShare())
                .isCloseTo(0.5, within(1e-12));
    }

    @Test
    void theInterceptIsInTheUsersUnits() {
        Synthetic data = Synthetic.gaussian(9, 400, 2, 0);
        Arrays.setAll(data.x()[0], i -> 10 + 3 * data.x()[0][i]);
        Arrays.setAll(data.y(), i -> 7 + 2 * data.x()[0][i] + 1e-3 * data.y()[i]);
        assertThat(Analyses.select(data.table(), Synthetic.OPTIONS).summary().intercept())
                .isCloseTo(7, within(1e-3));
    }
}
