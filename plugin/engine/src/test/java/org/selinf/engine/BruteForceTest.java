package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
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

    /** The engine takes the scores of classes and counts to move in straight lines, and the oracle does not. */
    private static final double LINEARISED = 0.03;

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

    @Test
    void penaltyWeights() {
        assertAgrees(Analyses.analyse(
                data.table(),
                options(Selector.LASSO, Randomizer.GAUSSIAN)
                        .withPenaltyWeights(Map.of("x1", 1.3, "x2", 0.5, "x3", 0.7, "x4", 0.6))));
    }

    /** The score of x2 lies far below −λ, where a lasso of both signs would have taken it. */
    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "LAPLACE"})
    void onlyPositiveEffects(Randomizer randomizer) {
        Synthetic mixed = Synthetic.gaussian(1, 60, 4, 0.3, 4, -5, 4, -1);
        SelectionOptions options = options(Selector.LASSO, randomizer).withLambda(1.5);
        assertThat(Analyses.names(Analyses.analyse(mixed.table(), options))).contains("x2");
        InferenceResult result = Analyses.analyse(mixed.table(), options.withNonNegative(true));
        assertThat(result.variables()).extracting(VariableResult::selectedSign).containsOnly(1);
        assertAgrees(mixed, result);
    }

    @ParameterizedTest
    @CsvSource({"AIC, 4", "BIC, 4", "BIC, 1"})
    void stepwiseThatStopsItselfOrReachesItsLimit(StopRule rule, int most) {
        InferenceResult result = Analyses.analyse(
                data.table(),
                Synthetic.OPTIONS
                        .withSigma(1)
                        .withSelector(Selector.STEPWISE)
                        .withStop(rule)
                        .withSteps(most));
        assertThat(result.variables()).hasSizeBetween(1, Math.min(most, 3));
        assertAgrees(result);
    }

    @Test
    void stepwiseThatStopsAtOnceStillConditionsAReportedModel() {
        Synthetic faint = Synthetic.gaussian(1, 60, 4, 0.6);
        SelectionModel model = Analyses.select(
                faint.table(),
                Synthetic.OPTIONS
                        .withSigma(1)
                        .withSelector(Selector.STEPWISE)
                        .withStop(StopRule.BIC)
                        .withPerturbation(new Perturbation(faint.names(), new double[1][4])));
        assertThat(model.summary().tuning().steps()).hasValue(0);
        assertAgrees(
                faint,
                SelectiveInference.inferReported(
                        model, faint.table(), List.of("x1", "x3"), Analyses.DEFAULTS, Analyses.ONE_THREAD));
    }

    @ParameterizedTest
    @CsvSource({
        "LOGISTIC, STEPWISE, false",
        "LOGISTIC, STEPWISE, true",
        "LOGISTIC, SCREENING, false",
        "LOGISTIC, SCREENING, true",
        "POISSON, STEPWISE, true",
        "POISSON, SCREENING, false"
    })
    void classesAndCounts(Family family, Selector selector, boolean covariate) {
        Synthetic latent = Synthetic.gaussian(2, 600, 4, 0.4, 4, 0, -4);
        Synthetic coded = family == Family.LOGISTIC
                ? latent.binary(0.5)
                : new Synthetic(latent.x(), latent.numbers(i -> Math.floor(Math.exp(0.7 + 0.6 * latent.y()[i]))));
        SelectionOptions options = Synthetic.OPTIONS
                .withFamily(family)
                .withSelector(selector)
                .withAlways(covariate ? List.of("x2") : List.of());
        InferenceResult result = Analyses.analyse(
                coded.table(), selector == Selector.STEPWISE ? options.withSteps(2) : options.withThreshold(2));
        BruteForce oracle = new BruteForce(coded, result.selection());
        GridLaw.assertAgrees(result, name -> oracle.infer(Analyses.names(result), name), LINEARISED);
    }

    private void assertAgrees(InferenceResult result) {
        assertAgrees(data, result);
    }

    private static void assertAgrees(Synthetic table, InferenceResult result) {
        SelectionOptions options = result.selection().options();
        double tolerance = options.selector() != Selector.LASSO
                ? EXACT
                : options.randomizer() == Randomizer.GAUSSIAN ? GAUSSIAN_PROPAGATION : OTHER_PROPAGATION;
        BruteForce oracle = new BruteForce(table, result.selection());
        GridLaw.assertAgrees(result, name -> oracle.infer(Analyses.names(result), name), tolerance);
    }
}
