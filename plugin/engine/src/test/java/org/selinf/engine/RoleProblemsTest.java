package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selinf.engine.testing.Analyses.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Synthetic;

/** Bad cells and impossible settings for counts, survival times, weights, clusters and the options of defaults 2. */
class RoleProblemsTest {
    private static final Cohort NUMBERS = Cohort.of(Family.GAUSSIAN, 1, 200);
    private static final Cohort COUNTS = Cohort.of(Family.POISSON, 1, 200);
    private static final Cohort TIMES = Cohort.of(Family.COX, 1, 200);

    private static Arguments refusal(Cohort cohort, String... words) {
        return Arguments.of(Named.of(String.join(" … ", words), cohort), words);
    }

    private static Arguments badCell(Cohort cohort, String column, double value, String why) {
        return refusal(cohort.edited(sheet -> sheet.withCell(column, 16, value)), "'" + column + "'", "row 17", why);
    }

    static Stream<Arguments> badTables() {
        Cohort offset = COUNTS.with(options -> options.withOffset("x5"));
        return Stream.of(
                badCell(COUNTS, "y", -1, "has -1"),
                badCell(COUNTS, "y", 2.5, "whole number"),
                badCell(COUNTS, "y", 1e13, "1e12"),
                badCell(COUNTS, "years", 0, "must be positive"),
                badCell(COUNTS, "years", -3, "must be positive"),
                badCell(COUNTS, "years", Double.NaN, "missing cell"),
                badCell(COUNTS, "years", Double.POSITIVE_INFINITY, "infinite"),
                badCell(offset, "x5", 365, "make it the exposure"),
                badCell(TIMES, "y", -0.5, "cannot be negative"),
                badCell(TIMES, "status", 2, "third value"),
                badCell(TIMES, "status", Double.NaN, "missing cell"),
                badCell(NUMBERS.weighted(), "w", -1, "zero or positive"),
                badCell(NUMBERS.weighted(), "w", Double.NaN, "missing cell"),
                refusal(
                        NUMBERS.clustered(40).edited(sheet -> sheet.withCell("clinic", 16, null)),
                        "'clinic'",
                        "row 17",
                        "missing cell"),
                refusal(NUMBERS.clustered(1), "'clinic'", "one cluster"),
                refusal(
                        NUMBERS.weighted().edited(sheet -> sheet.withNumbers("w", i -> 0)),
                        "too few rows",
                        "Weights of zero cost 200 rows"),
                refusal(COUNTS.edited(sheet -> sheet.withNumbers("y", i -> 0)), "'y'", "no events"),
                refusal(TIMES.edited(sheet -> sheet.withNumbers("status", i -> 0)), "'status'", "no events"),
                refusal(TIMES.edited(sheet -> sheet.withTexts("status", i -> "alive")), "'status'", "no events"),
                refusal(TIMES.with(options -> options.withEvent("dead")), "'status'", "no class 'dead'"),
                refusal(
                        NUMBERS.with(options -> options.withPenaltyWeights(Map.of("site=z", 2.0))),
                        "'site=z'",
                        "not among the candidates"),
                refusal(
                        NUMBERS.with(options ->
                                options.withNoiseShape(NoiseShape.INDEPENDENT).withRidge(0)),
                        "positive ridge"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badTables")
    void aBadTableIsRefusedByColumnAndRow(Cohort cohort, String[] words) {
        assertRefused(cohort.sheet(), cohort.options()).hasMessageContainingAll(words);
    }

    static Stream<Arguments> badSettings() {
        SelectionOptions plain = Synthetic.OPTIONS;
        return Stream.of(
                refusal(
                        COUNTS.with(options -> plain.withExposure("years")),
                        "exposure",
                        "poisson",
                        "never taken unasked"),
                refusal(NUMBERS.with(options -> options.withOffset("x5")), "offset", "not to gaussian"),
                refusal(COUNTS.with(options -> options.withStatus("sex")), "status", "not to poisson"),
                refusal(TIMES.with(options -> options.withExposure("x5")), "exposure", "not to cox"),
                refusal(TIMES.with(options -> plain.withFamily(Family.COX)), "needs a status column"),
                refusal(
                        TIMES.with(options -> options.withCovariance(Covariance.BOOTSTRAP)),
                        "bootstrap",
                        "cox",
                        "sandwich"),
                refusal(TIMES.with(options -> options.withSigma(1)), "Sigma", "cox"),
                refusal(COUNTS.with(options -> options.withSigma(1)), "Sigma", "poisson"),
                refusal(COUNTS.with(options -> options.withEvent("1")), "event class", "poisson"),
                refusal(COUNTS.edited(sheet -> sheet.withTexts("y", i -> "few")), "'y'", "needs numbers"),
                refusal(TIMES.edited(sheet -> sheet.withTexts("y", i -> "long")), "'y'", "needs numbers"),
                refusal(COUNTS.with(options -> options.withExposure("yeras")), "'yeras'", "the exposure", "'years'"),
                refusal(COUNTS.with(options -> options.withExposure("site")), "'site'", "must hold numbers"),
                refusal(NUMBERS.with(options -> options.withWeights("site")), "'site'", "must hold numbers"),
                refusal(
                        COUNTS.with(options -> options.withWeights("years")),
                        "'years'",
                        "both the exposure and the weights"),
                refusal(NUMBERS.with(options -> options.withCluster("y")), "'y'", "both the cluster and the target"),
                refusal(NUMBERS.weighted().with(options -> options.withAlways(List.of("w"))), "'w'", "is the weights"),
                refusal(
                        NUMBERS.with(options ->
                                options.withSelector(Selector.STEPWISE).withNoiseShape(NoiseShape.MATCHED)),
                        "Matched noise",
                        "stepwise"),
                refusal(
                        NUMBERS.with(options ->
                                options.withRandomizer(Randomizer.LAPLACE).withNoiseShape(NoiseShape.MATCHED)),
                        "Matched noise",
                        "laplace"),
                refusal(
                        NUMBERS.with(options ->
                                options.withSelector(Selector.SCREENING).withNonNegative(true)),
                        "non-negative",
                        "screening"),
                refusal(
                        NUMBERS.with(options ->
                                options.withSelector(Selector.STEPWISE).withPenaltyWeights(Map.of("x1", 2.0))),
                        "penalty weight",
                        "stepwise"),
                refusal(NUMBERS.with(options -> options.withStop(StopRule.AIC)), "stop rule", "lasso"),
                refusal(NUMBERS.with(options -> options.withPenaltyWeights(Map.of("xx1", 2.0))), "'xx1'", "'x1'"),
                refusal(
                        NUMBERS.with(
                                options -> options.withAlways(List.of("x1")).withPenaltyWeights(Map.of("x1", 2.0))),
                        "'x1'",
                        "not among the candidates"),
                refusal(NUMBERS.with(options -> options.withReferences(Map.of("x1", "a"))), "no text predictor 'x1'"),
                refusal(
                        NUMBERS.with(options -> plain.withReferences(Map.of("site", "a"))),
                        "reference level",
                        "defaults 2"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badSettings")
    void badSettingsAreRefusedBeforeAnyRowIsRead(Cohort cohort, String[] words) {
        RowSource unread = new RowSource() {
            @Override
            public List<Column> columns() {
                return cohort.sheet().columns();
            }

            @Override
            public RowCursor open() {
                throw new AssertionError("a row was asked for");
            }
        };
        assertRefused(unread, cohort.options()).hasMessageContainingAll(words);
        assertThatThrownBy(() -> RandomizedSelection.check(unread.columns(), cohort.options()))
                .hasMessageContainingAll(words);
    }

    @Test
    void valuesThatAreImpossibleInThemselves() {
        assertThatThrownBy(() -> NUMBERS.options().withPenaltyWeights(Map.of("x1", 0.0)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'x1'", "always in the model");
        assertThatThrownBy(() -> NUMBERS.options().withPenaltyWeights(Map.of("x1", Double.NaN)))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> NUMBERS.options().withStability(-1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stability");
    }

    @Test
    void aColumnWithARoleIsNoPredictorAndCannotBeReported() {
        Cohort cohort = COUNTS.weighted().clustered(40);
        SelectionModel model = cohort.select();
        assertThat(model.summary().data().candidates()).isEqualTo(5 + 4 + 1);
        for (String role : List.of("years", "w", "clinic")) {
            assertThatThrownBy(() -> SelectiveInference.inferReported(
                            model, cohort.sheet(), List.of(role), Analyses.DEFAULTS, Analyses.ONE_THREAD))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("'" + role + "' cannot be reported");
        }
    }

    @Test
    void countsAreNeverTakenForPoissonUnasked() {
        assertThat(Analyses.select(COUNTS.sheet(), Synthetic.OPTIONS.withDefaults(Defaults.TWO))
                        .summary()
                        .data()
                        .family())
                .isEqualTo(Family.GAUSSIAN);
    }

    @Test
    void aRowWithAMissingRoleCanBeDropped() {
        Cohort cohort = TIMES.weighted().clustered(40).with(options -> options.withMissingValues(MissingValues.DROP));
        InferenceResult dropped = cohort.edited(sheet -> sheet.withCell("status", 0, Double.NaN)
                        .withCell("w", 1, Double.NaN)
                        .withCell("clinic", 2, null))
                .analyse();
        assertThat(dropped.variables())
                .isNotEmpty()
                .isEqualTo(cohort.edited(sheet -> sheet.pick(IntStream.range(3, 200)))
                        .analyse()
                        .variables());
        assertThat(Analyses.warnings(dropped)).contains("3 rows of 200", "1 in 'status'", "1 in 'w'", "1 in 'clinic'");
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1,",
        "true, false,",
        "TRUE, FALSE,",
        "dead, alive,",
        "Dead, Living,",
        "death, withdrew,",
        "broke, censored,",
        "yes, no,",
        "0, 1, 0",
        "1, 2, 1.0",
        "broke, sound, Broke",
        "alive, dead, alive"
    })
    void everyCodingOfTheStatusGivesTheSameAnswer(String event, String censored, String named) {
        IntFunction<String> label = i -> TIMES.sheet().numbers("status")[i] == 1 ? event : censored;
        InferenceResult result = TIMES.edited(sheet -> event.matches("\\d")
                        ? sheet.withNumbers("status", i -> Double.parseDouble(label.apply(i)))
                        : sheet.withTexts("status", label))
                .with(options -> named == null ? options : options.withEvent(named))
                .analyse();
        assertThat(result.variables()).isNotEmpty().isEqualTo(TIMES.analyse().variables());
        assertThat(result.selection().warnings()).isEmpty();
        assertThat(result.selection().data())
                .extracting(DataSummary::event, DataSummary::nonEvent, DataSummary::events)
                .containsExactly(Optional.of(event), Optional.of(censored), (long)
                        StatUtils.sum(TIMES.sheet().numbers("status")));
    }

    @Test
    void aStatusOfEventsAloneIsAccepted() {
        assertThat(TIMES.edited(sheet -> sheet.withNumbers("status", i -> 1))
                        .select()
                        .summary()
                        .data()
                        .events())
                .isEqualTo(200);
    }
}
