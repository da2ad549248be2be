package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** The law under matched noise against runs of the real lasso. */
class MatchedBruteForceTest {
    /** In standard errors. Most of it is for the oracle's finite number of rays. */
    private static final double TOLERANCE = 0.03;

    private static final SelectionOptions OPTIONS = Synthetic.OPTIONS
            .withDefaults(Defaults.TWO)
            .withSigma(1)
            .withLambda(1.8)
            .withRandomizerScale(0.7);

    private final Sheet numbers = Sheet.of(Synthetic.gaussian(1, 60, 5, 0.6, 4, 0, -4));

    /** Two numbers, and a text column whose levels repeat a pattern and add to the response. */
    private static Sheet withSites(String pattern, double... effects) {
        Sheet sheet = Sheet.of(Synthetic.gaussian(1, 60, 2, 0.6, 4));
        return sheet.withTexts("site", i -> String.valueOf(pattern.charAt(i % pattern.length())))
                .withNumbers("y", i -> sheet.numbers("y")[i] + effects[pattern.charAt(i % pattern.length()) - 'a']);
    }

    /** Returns the names that the lasso chose. With none to report, the selected model is reported. */
    private static List<String> assertAgrees(Sheet sheet, SelectionOptions options, String... reported) {
        MatchedBruteForce brute = new MatchedBruteForce(sheet, options);
        InferenceResult result = reported.length == 0
                ? SelectiveInference.infer(brute.model(), Analyses.DEFAULTS, Analyses.ONE_THREAD)
                : SelectiveInference.inferReported(
                        brute.model(), sheet, List.of(reported), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        GridLaw.assertAgrees(result, brute.oracle(Analyses.names(result)), TOLERANCE);
        return result.selection().variables().stream()
                .map(SelectedVariable::name)
                .toList();
    }

    @Test
    void aRidge() {
        assertThat(assertAgrees(numbers, OPTIONS.withRidge(0.8))).hasSizeBetween(2, 4);
    }

    @Test
    void aCovariateAlwaysInTheModelAndRowWeights() {
        assertThat(assertAgrees(
                        numbers.withNumbers("w", i -> 0.4 + 0.4 * (i % 4)),
                        OPTIONS.withAlways(List.of("x2")).withWeights("w")))
                .hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aReportedModelThatLeavesOutASelectedPredictor(double ridge) {
        assertThat(assertAgrees(numbers, OPTIONS.withRidge(ridge), "x1", "x2"))
                .contains("x3")
                .doesNotContain("x2");
    }

    @Test
    void aTextColumnWithOneSelectedLevel() {
        assertThat(assertAgrees(withSites("aaabbc", 0, 0.9, 0), OPTIONS))
                .filteredOn(name -> name.startsWith("site"))
                .hasSize(1);
    }

    /** With two groups above two others of the same size, all four scores reach λ, and the lasso could take any three. */
    @Test
    void balancedLevels() {
        assertThat(assertAgrees(withSites("abcd", 0, 0, 1.5, 1.5), OPTIONS))
                .filteredOn(name -> name.startsWith("site"))
                .hasSize(3);
    }

    @Test
    void penaltyWeightsOfColumnsAndLevels() {
        assertThat(assertAgrees(
                        withSites("aaabbc", 0, 0.9, 0),
                        OPTIONS.withPenaltyWeights(Map.of("x1", 1.2, "site", 0.7, "site=a", 1.5))))
                .contains("site=b");
    }

    @Test
    void onlyPositiveEffects() {
        assertThat(assertAgrees(numbers, OPTIONS.withLambda(1).withNonNegative(true), "x1", "x2", "x3"))
                .contains("x1")
                .doesNotContain("x3");
    }
}
