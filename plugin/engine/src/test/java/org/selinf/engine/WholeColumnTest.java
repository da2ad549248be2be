package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.selinf.engine.testing.Analyses.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Text columns that are selected by any level and reported whole. */
class WholeColumnTest {
    /** A marginal score understates the level's effect, so screening gets a low threshold. */
    private static SelectionOptions using(Selector selector, SelectionOptions options) {
        return selector == Selector.SCREENING
                ? options.withSelector(selector).withThreshold(1.5)
                : options.withSelector(selector);
    }

    static Stream<Arguments> methods() {
        return Arrays.stream(Family.values())
                .flatMap(family -> Arrays.stream(Selector.values())
                        .flatMap(selector ->
                                Stream.of(false, true).map(balanced -> Arguments.of(family, selector, balanced))));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anotherReferenceChangesTheContrastsAndNoTest(Family family, Selector selector, boolean balanced) {
        Cohort cohort = Cohort.of(family, 1, 800, 5, balanced)
                .with(options ->
                        using(selector, options).withCovariance(balanced ? Covariance.MODEL : Covariance.SANDWICH));
        InferenceResult fromA = cohort.with(options -> options.withReferences(Map.of("site", "a")))
                .analyse();
        InferenceResult fromB = cohort.with(options -> options.withReferences(Map.of("site", "b")))
                .analyse();
        assertThat(Analyses.names(fromA))
                .containsSequence("site=b", "site=c", "site=d")
                .doesNotContain("site=a");
        // A coefficient that rests on a few rows gets a floor under its sandwich, which does depend on the reference.
        assertThat(fromA.warnings().toString() + fromB.warnings()).doesNotContain("Only a few rows");
        VariableResult b = Analyses.variable(fromA, "site=b");
        VariableResult a = Analyses.variable(fromB, "site=a");
        assertThat(a.reference()).hasValue("b");
        assertThat(a.columnPValue()).isCloseTo(b.columnPValue(), withinPercentage(0.01));
        assertThat(-a.selective().upper())
                .isCloseTo(b.selective().lower(), within(1e-3 * b.naive().stdError()));
        assertThat(Analyses.variable(fromB, "x1").selective().lower())
                .isCloseTo(Analyses.variable(fromA, "x1").selective().lower(), withinPercentage(0.01));
    }

    @Test
    void theReferenceIsTheCommonestLevelOrTheFirstMetAmongEquals() {
        assertThat(Cohort.of(Family.GAUSSIAN, 1, 400)
                        .plain("site", "sex")
                        .analyse()
                        .variables())
                .extracting(
                        VariableResult::name, variable -> variable.reference().orElseThrow())
                .containsExactly(tuple("sex=f", "m"), tuple("site=a", "c"), tuple("site=b", "c"), tuple("site=d", "c"));
        assertThat(Analyses.variable(Cohort.of(Family.GAUSSIAN, 1, 400, 5, true).analyse(), "site=b")
                        .reference())
                .hasValue("c");
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void theLevelThatSortsFirstCanBeFound(Selector selector) {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 400)
                .edited(sheet -> sheet.withTexts("site", i -> sheet.texts("site")[i].replace("b", "0")))
                .with(options -> using(selector, options));
        InferenceResult result = cohort.analyse();
        assertThat(result.selection().variables())
                .extracting(SelectedVariable::name)
                .contains("site=0");
        assertThat(Analyses.variable(result, "site=0").selective().lower()).isPositive();
    }

    @Test
    void withNothingToAdjustForTheColumnTestIsTheFTest() {
        Sheet noise = Sheet.of(Synthetic.gaussian(1, 40, 1, 0)).withTexts("site", i -> "s" + i % 4);
        List<double[]> groups = IntStream.range(0, 4)
                .mapToObj(g -> noise.pick(IntStream.range(0, 40).filter(i -> i % 4 == g))
                        .numbers("y"))
                .toList();
        SelectionModel model = new Cohort(noise, Synthetic.OPTIONS.withDefaults(Defaults.TWO))
                .plain("site")
                .select();
        double sigma = model.summary().tuning().sigma();
        double between = 10
                * StatUtils.variance(
                        groups.stream().mapToDouble(StatUtils::mean).toArray());
        assertThat(SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD)
                        .variables()
                        .get(0)
                        .columnPValue())
                .isCloseTo(1 - new FDistribution(3, 35).cumulativeProbability(between / (sigma * sigma)), within(1e-9));
    }

    /** The naive test is that of the same column when it is in the model from the start. */
    @Test
    void onPureNoiseASelectedColumnIsRarelySignificant() {
        int selected = 0;
        int rejected = 0;
        int naivelyRejected = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Cohort cohort = new Cohort(
                    Sheet.of(Synthetic.gaussian(31L * seed, 48, 1, 0)).withTexts("site", i -> "s" + i % 4),
                    Synthetic.OPTIONS.withDefaults(Defaults.TWO).withSeed(seed).withSigma(1));
            SelectionModel model =
                    cohort.with(options -> options.withLambda(2.3)).select();
            if (model.summary().columns().contains("site")) {
                selected++;
                rejected += Analyses.variable(
                                                SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD),
                                                "site=s1")
                                        .columnPValue()
                                < 0.05
                        ? 1
                        : 0;
                naivelyRejected += Analyses.variable(cohort.plain("site").analyse(), "site=s1")
                                        .columnPValue()
                                < 0.05
                        ? 1
                        : 0;
            }
        }
        assertThat(selected).isGreaterThan(200);
        assertThat((double) rejected / selected).isLessThan(0.06);
        assertThat((double) naivelyRejected / selected).isGreaterThan(0.12);
    }

    @Test
    void aLevelThatOthersDetermineGetsMissingCellsAndAWarning() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 240)
                .edited(sheet -> sheet.withNumbers("rural", i -> sheet.numbers("site=d")[i]))
                .with(options -> options.withAlways(List.of("rural")));
        InferenceResult result = cohort.analyse();
        assertThat(Analyses.variable(result, "site=d").selective().isMissing()).isTrue();
        Analyses.assertSound(Analyses.variable(result, "site=b"));
        assertThat(result.warnings()).singleElement().asString().contains("No estimate for 'site=d'");
    }

    @Test
    void aReferenceMustBeALevelInTheRowsUsed() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 100);
        assertRefused(cohort.sheet(), cohort.options().withReferences(Map.of("site", "B")))
                .hasMessageContainingAll("'site'", "no level 'B'", "'b'");
    }
}
