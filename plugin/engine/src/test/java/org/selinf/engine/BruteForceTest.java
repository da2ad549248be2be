package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** The engine against direct integration. The tolerances, in standard errors, are those of the reference cases. */
class BruteForceTest {
    private static final double EXACT = 0.005;
    private static final double GAUSSIAN_PROPAGATION = 0.03;
    private static final double OTHER_PROPAGATION = 0.06;

    private final Synthetic data = Synthetic.gaussian(1, 60, 4, 0.6, 4, 0, -4);

    /** A given ω fixes the selection whatever the randomizer, so each is tested on the same event. */
    private SelectionOptions options(Selector selector, Randomizer randomizer) {
        double[][] omega = {{1, 0.1, -1, 0.2}, {0.3, 0, -0.6, 0.1}};
        SelectionOptions options = Synthetic.OPTIONS
                .withSigma(1)
                .withSelector(selector)
                .withRandomizer(randomizer)
                .withPerturbation(new Perturbation(data.names(), omega));
        return switch (selector) {
            case LASSO -> options.withLambda(2);
            case STEPWISE -> options.withSteps(2);
            case SCREENING -> options.withThreshold(2.5);
        };
    }

    static Stream<Arguments> methods() {
        return Arrays.stream(Selector.values())
                .flatMap(selector -> Arrays.stream(Randomizer.values()).map(noise -> Arguments.of(selector, noise)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everySelectorWithEveryNoise(Selector selector, Randomizer randomizer) {
        assertAgrees(Analyses.analyse(data.table(), options(selector, randomizer)));
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void aCovariateAlwaysInTheModel(Selector selector) {
        InferenceResult result = Analyses.analyse(
                data.table(), options(selector, Randomizer.GAUSSIAN).withAlways(List.of("x2")));
        assertThat(Analyses.variable(result, "x2").role()).isEqualTo(Role.ALWAYS);
        assertAgrees(result);
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void aModelChosenAfterTheSelection(Selector selector) {
        SelectionModel model = Analyses.select(data.table(), options(selector, Randomizer.GAUSSIAN));
        InferenceResult result = SelectiveInference.inferReported(
                model, data.table(), List.of("x1", "x4"), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        assertThat(Analyses.names(result)).containsExactly("x1", "x4");
        assertAgrees(result);
    }

    private void assertAgrees(InferenceResult result) {
        SelectionOptions options = result.selection().options();
        double tolerance = options.selector() != Selector.LASSO
                ? EXACT
                : options.randomizer() == Randomizer.GAUSSIAN ? GAUSSIAN_PROPAGATION : OTHER_PROPAGATION;
        BruteForce oracle = new BruteForce(data, result.selection());
        double largestAdjustment = 0;
        for (VariableResult variable : result.variables()) {
            Estimate selective = variable.selective();
            double unit = variable.naive().stdError();
            double[] figures = {variable.naive().value(), selective.lower(), selective.upper(), selective.value()};
            assertThat(Vectors.scaled(1 / unit, figures))
                    .as(variable.name())
                    .containsExactly(oracle.infer(Analyses.names(result), variable.name()), within(tolerance));
            largestAdjustment = Math.max(
                    largestAdjustment,
                    (selective.upper()
                                    - selective.lower()
                                    - variable.naive().upper()
                                    + variable.naive().lower())
                            / unit);
        }
        assertThat(largestAdjustment)
                .as("the naive interval would not have passed")
                .isGreaterThan(3 * tolerance);
    }
}
