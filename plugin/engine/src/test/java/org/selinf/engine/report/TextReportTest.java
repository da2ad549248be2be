package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selinf.engine.report.Results.gaussian;
import static org.selinf.engine.report.Results.variable;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.VariableResult;

class TextReportTest {
    private static final InferenceResult LOGISTIC = Results.logistic(Results.typical());

    private static String unwrapped(String text) {
        return text.replaceAll("\\s+", " ");
    }

    @Test
    void theAnalysisIsATableWithVerdicts() {
        assertThat(TextReport.analysis(LOGISTIC)).startsWith("""
                Effects on the odds that 'relapse' is 'yes', adjusted for selection

                Variable  Estimate     95% interval  p-value  Odds ratio  Naive est.  Naive p  Verdict
                --------  --------  ---------------  -------  ----------  ----------  -------  ----------------
                dose         0.578   0.368 to 0.788   6.9e-8        1.78       0.600   2.0e-9  supported
                age         -0.137  -0.407 to 0.133     0.32       0.872      -0.250    0.012  does not survive
                site=B     -0.0514  -0.346 to 0.244     0.73       0.950       0.100     0.32  inconclusive
                rare             -                -        -           -           -        -  no estimate

                Allowing for the selection, the data support 1 of the 4 effects. Of the naive findings, 1 does not
                survive the adjustment: 'age'. There is no estimate for 'rare'.
                """);
    }

    @Test
    void everyTextIsNarrowAsciiWithoutWarnings() {
        assertThat(List.of(
                        TextReport.analysis(LOGISTIC),
                        TextReport.selection(LOGISTIC.selection()),
                        TextReport.settings(LOGISTIC.selection()),
                        TextReport.coverage(Results.coverage(2000, 0.95))))
                .allSatisfy(
                        text -> assertThat(text).matches("([ -~]{0,100}\n)+").doesNotContain("'id'", "separates"));
    }

    @Test
    void theSettingsAreListed() {
        assertThat(TextReport.settings(LOGISTIC.selection())).isEqualTo("""
                Target:      'relapse', logistic; the event is 'yes' (160 rows)
                Data:        1462 rows (7 more left out for missing cells), 1200 candidate predictors
                Selection:   randomized lasso, lambda 3.5 (automatic), ridge 0.025
                Sigma:       1.25 (from the event rate)
                Added noise: gaussian, independent, scale 0.875 (67% of the information goes to selection)
                Covariance:  from the model
                Conventions: defaults 1; text columns level by level; normal distribution
                Seed:        9007199254740993
                """);
    }

    @Test
    void rolesAndPriorKnowledgeAreListed() {
        SelectionOptions options = Studies.options(Family.COX)
                .withWeights("w")
                .withCluster("ward")
                .withNonNegative(true)
                .withStability(50)
                .withPenaltyWeights(Map.of("dose", 0.5, "age", 2.0));
        assertThat(TextReport.settings(Studies.summary(Family.COX, options, Studies.mixed(1))))
                .isEqualTo("""
                Target:      'months', cox; the event is 'status' = '2' (160 rows), and '1' is censored
                Data:        400 rows, 30 candidate predictors
                Weights:     'w' (3 rows left out for a weight of 0)
                Clusters:    40, by 'ward'
                Selection:   randomized lasso, lambda 3.5 (automatic), ridge 0, positive effects only
                Penalties:   weights of 2 for 'age', 0.5 for 'dose'. Weights computed from the same response void
                             the guarantee.
                Sigma:       1.25 (from the share of events); the selection used the robust 1.5
                Added noise: gaussian, matched, scale 0.875 (67% of the information goes to selection)
                Covariance:  leave-one-cluster-out sandwich
                Conventions: defaults 2; text columns whole; Student's t on 39 degrees of freedom
                Seed:        9007199254740993
                Stability:   50 other draws of the noise
                """);
    }

    @Test
    void levelsStandUnderTheirColumnBesideTheirFrequency() {
        String text = TextReport.analysis(Studies.result(
                Family.GAUSSIAN, Studies.options(Family.GAUSSIAN).withStability(1000), Studies.mixed(1)));
        assertThat(text)
                .containsPattern(
                        "\nsite \\(against A\\), whole column: p-value 0.0030\n  B .* 80%\n  C .* 80%\nsex=M \\(against F\\) .* 25%\n");
        assertThat(unwrapped(text))
                .contains(
                        "compared with the reference level", "not a test", "other draws: 'twin' (55%), 'fluke' (<1%).")
                .doesNotContain("that are not in the model");
    }

    @Test
    void wideCharactersLineUpAndALongNameStaysWhole() {
        String name = "n".repeat(60);
        assertThat(TextReport.analysis(gaussian(List.of(variable("血圧", 6, 1), variable(name, 6, 1)))))
                .contains("\n血圧         0.578 ", "\n" + name + "\n             0.578 ");
    }

    @Test
    void nothingSelectedIsAnEmptyTableAndANote() {
        assertThat(TextReport.analysis(gaussian(List.of()))).contains("-------\n\nNo variable was selected");
    }

    @Test
    void aFindingNeedsOnlyTheSelectivePValueAndStrictlyBelowTheThreshold() {
        Estimate borderline = new Estimate(1, 0.5, 0, 2, 0.05, 0.05, 0.05);
        List<VariableResult> variables = List.of(
                new VariableResult("gained", Role.SELECTED, 1, Results.wald(1, 1), Results.wald(5, 1), List.of()),
                new VariableResult("edge", Role.SELECTED, 1, borderline, borderline, List.of()));
        assertThat(TextReport.analysis(gaussian(variables)))
                .containsPattern("gained .* supported\nedge .* inconclusive\n");
        assertThat(EffectWording.change(Effect.of(gaussian(variables)).get(0))).isEqualTo("5 times as large");
    }

    @Test
    void theTestIsDescribed() {
        InferenceOptions options = InferenceOptions.withDefaults()
                .withLevel(0.9)
                .withNullValue(-1.5)
                .withAlternative(Alternative.GREATER);
        assertThat(unwrapped(TextReport.analysis(gaussian(Results.typical(), options))))
                .contains("90% interval", "is above -1.5 (p-value below 0.1)", "one-sided");
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 0.945, agrees with the promised 95%",
        "2000, 0.93, falls short of the promised 95%",
        "2000, 0.98, is more than the promised 95%",
        "60, 1, agrees with the promised 95%",
        "10, 0.9, with only 10 intervals that says little",
        "0, 0, nothing to judge"
    })
    void coverageIsJudgedAgainstItsSimulationError(int intervals, double coverage, String judgement) {
        assertThat(unwrapped(TextReport.coverage(Results.coverage(intervals, coverage))))
                .contains(judgement);
    }

    @Test
    void theCoverageTableHasEachTail() {
        assertThat(unwrapped(TextReport.coverage(Results.coverage(300, 0.75))))
                .contains("Too low Too high", "Selective 75.0% 2.5% 10.0% 15.0% 0.550 5.50 0.02 300");
    }

    @Test
    void printableKeepsTextAndDropsWhatSteers() {
        assertThat(TextReport.printable("é血😀\u001b[2J\r\n\u009b\u202eab\ud800"))
                .isEqualTo("é血😀 [2J   ab\ufffd");
    }
}
