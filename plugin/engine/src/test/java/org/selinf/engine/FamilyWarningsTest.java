package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Synthetic;

/** Each warning about counts, survival times, weights and clusters speaks when it should, and not on clean data. */
class FamilyWarningsTest {
    private static final int TABLES = 100;

    /** Allows for one false alarm in a hundred, and the luck of the draw. */
    @ParameterizedTest
    @CsvSource({"POISSON, false", "POISSON, true", "COX, false", "COX, true", "GAUSSIAN, true"})
    void cleanTablesGetNoWarning(Family family, boolean clusters) {
        List<String> warnings = IntStream.range(0, TABLES)
                .mapToObj(seed -> Cohort.of(family, seed, 300, 5, true))
                .flatMap(cohort -> (clusters ? cohort.clustered(31) : cohort).warnings().stream())
                .toList();
        assertThat(warnings).hasSizeLessThanOrEqualTo(3);
    }

    /** Counts that come in pairs have twice the variance of their mean. */
    @Test
    void overdispersionNamesTheSandwichWhichSilencesIt() {
        Cohort cohort = Cohort.of(Family.POISSON, 1, 1000)
                .edited(sheet -> sheet.withNumbers("y", i -> 2 * sheet.numbers("y")[i]));
        assertThat(cohort.warnings())
                .singleElement()
                .asString()
                .contains("overdispersion", "sandwich")
                .containsPattern("vary (1\\.[89]|2\\.[012]) times");
        assertThat(cohort.with(options -> options.withCovariance(Covariance.SANDWICH))
                        .warnings())
                .isEmpty();
    }

    /** Weibull times whose shape differs between the sexes. */
    @Test
    void hazardsThatCrossAreNamed() {
        Random random = new Random(1);
        Cohort cohort = Cohort.of(Family.COX, 1, 400)
                .plain("sex", "x2")
                .edited(sheet -> sheet.withNumbers(
                                "y", i -> Math.pow(Cohort.exponential(random), 1 + 1.5 * sheet.numbers("sex=f")[i]))
                        .withNumbers("status", i -> 1));
        assertThat(cohort.warnings())
                .filteredOn(warning -> warning.contains("not proportional"))
                .singleElement()
                .asString()
                .contains("'sex=f'")
                .doesNotContain("'x2'");
    }

    @Test
    void fewerThanThirtyClusters() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 600, 5, true);
        assertThat(cohort.clustered(29).warnings())
                .singleElement()
                .asString()
                .contains("'clinic'", "only 29 clusters", "coverage check");
        assertThat(cohort.clustered(30).warnings()).isEmpty();
    }

    @Test
    void aStatusThatDoesNotSayWhichIsTheEvent() {
        Cohort cohort = Cohort.of(Family.COX, 1, 300)
                .edited(sheet -> sheet.withTexts("status", i -> sheet.numbers("status")[i] == 1 ? "Q" : "P"));
        assertThat(cohort.warnings()).singleElement().asString().contains("'status'", "'Q' is taken", "Name the event");
        assertThat(cohort.with(options -> options.withEvent("Q")).warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGISTIC", "POISSON", "COX"})
    void weightsThatAreNoCounts(Family family) {
        Cohort cohort = Cohort.of(family, 1, 600, 5, true)
                .weighted()
                .edited(sheet -> sheet.withNumbers("w", i -> 0.5 + i % 3 * 0.5));
        assertThat(cohort.warnings()).singleElement().asString().contains("'w'", "not whole numbers", "sandwich");
        assertThat(cohort.with(options -> options.withCovariance(Covariance.SANDWICH))
                        .warnings())
                .isEmpty();
    }

    static Stream<Arguments> barrenLevels() {
        return Stream.of(Family.LOGISTIC, Family.POISSON, Family.COX)
                .flatMap(family -> Arrays.stream(Selector.values()).map(selector -> Arguments.of(family, selector)));
    }

    /** The other coefficients are those of the table without that level's rows. */
    @ParameterizedTest
    @MethodSource("barrenLevels")
    void aLevelWithNoEventsGetsMissingCells(Family family, Selector selector) {
        String events = family == Family.COX ? "status" : "y";
        Cohort cohort = Cohort.of(family, 1, 400, 5, true)
                .edited(sheet ->
                        sheet.withNumbers(events, i -> sheet.numbers(events)[i] * (1 - sheet.numbers("site=d")[i])))
                .with(options -> options.withSelector(selector));
        InferenceResult result = cohort.analyse();
        assertThat(Analyses.variable(result, "site=d"))
                .extracting(VariableResult::naive, VariableResult::selective)
                .containsOnly(Estimate.MISSING);
        assertThat(result.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("No finite estimate exists for 'site=d'"));
        Analyses.assertSound(Analyses.variable(result, "site=b"));
        Cohort rest = cohort.edited(
                sheet -> sheet.pick(IntStream.range(0, 400).filter(i -> !sheet.texts("site")[i].equals("d"))));
        InferenceResult expected = SelectiveInference.inferReported(
                rest.select(), rest.sheet(), result.selection().columns(), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        assertThat(Analyses.variable(result, "site=b").naive().lower())
                .isCloseTo(Analyses.variable(expected, "site=b").naive().lower(), within(1e-5));
    }

    @Test
    void studentsTNeedsNoWarningAboutSigma() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 30, 3, true).with(options -> options.withLambdaFactor(0.5));
        assertThat(cohort.warnings()).noneMatch(warning -> warning.contains("treated as known"));
        assertThat(cohort.with(options -> options.withDistribution(Distribution.NORMAL))
                        .warnings())
                .anyMatch(warning -> warning.contains("treated as known"));
    }

    @Test
    void aStopRuleThatNeverStops() {
        double[] effects = DoubleStream.generate(() -> 12).limit(35).toArray();
        SelectionOptions options =
                Synthetic.OPTIONS.withSelector(Selector.STEPWISE).withStop(StopRule.AIC);
        RowSource table = Synthetic.gaussian(1, 400, 35, 0, effects).table();
        assertThat(Analyses.select(table, options).summary().warnings())
                .anyMatch(warning -> warning.contains("limit of 30 steps"));
        assertThat(Analyses.select(table, options.withSteps(30)).summary().warnings())
                .noneMatch(warning -> warning.contains("limit of"));
    }
}
