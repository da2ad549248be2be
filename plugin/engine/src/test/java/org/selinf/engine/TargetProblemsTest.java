package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** Targets as real tables have them. */
class TargetProblemsTest {
    private final Synthetic data = Synthetic.gaussian(3, 300, 5, 0.2, 14, -12);
    private final Synthetic binary = data.binary(0);

    @Test
    void noRowsOrTooFew() {
        Analyses.assertRefused(Synthetic.gaussian(1, 0, 2, 0).table(), Synthetic.OPTIONS)
                .hasMessageContaining("no rows");
        Analyses.assertRefused(Synthetic.gaussian(1, 3, 2, 0).table(), Synthetic.OPTIONS)
                .hasMessageContaining("too few rows: 3");
        Analyses.assertRefused(
                        data.table().withNumbers("blank", data.numbers(i -> Double.NaN)),
                        Synthetic.OPTIONS.withMissingValues(MissingValues.DROP))
                .hasMessageContainingAll("too few rows", "300 in 'blank'");
    }

    @Test
    void fewDegreesOfFreedomGetAWarning() {
        assertThat(Analyses.select(Synthetic.gaussian(1, 12, 2, 0).table(), Synthetic.OPTIONS)
                        .summary()
                        .warnings())
                .anyMatch(w -> w.contains("only 9 residual degrees"));
    }

    @Test
    void aConstantTarget() {
        Analyses.assertRefused(data.predictors().withNumbers("y", data.numbers(i -> 2.5)), Synthetic.OPTIONS)
                .hasMessageContaining("'y' is constant");
        Analyses.assertRefused(data.predictors().withText("y", data.texts(i -> "yes")), Synthetic.OPTIONS)
                .hasMessageContaining("'y' is constant");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 200})
    void aPerfectFit(int columns) {
        Synthetic exact = Synthetic.gaussian(1, 80, columns, 0);
        Arrays.setAll(exact.y(), i -> 1 + 2 * exact.x()[0][i] - exact.x()[3][i]);
        Analyses.assertRefused(exact.table(), Synthetic.OPTIONS).hasMessageContainingAll("perfect fit", "'x1'", "'x4'");
        Analyses.assertRefused(exact.table(), Synthetic.OPTIONS.withSigma(0.1)).hasMessageContaining("perfect fit");
    }

    @ParameterizedTest
    @CsvSource({"no, yes", "false, true", "Absent, Present"})
    void twoClassesInAnySpelling(String other, String event) {
        InferenceResult expected = Analyses.analyse(binary.table(), Synthetic.OPTIONS);
        assertThat(expected.selection().data().event()).contains("1");
        assertThat(expected.selection().data().family()).isEqualTo(Family.LOGISTIC);
        assertThat(expected.selection().data().events())
                .isEqualTo((long) Arrays.stream(binary.y()).sum());
        InferenceResult text = Analyses.analyse(
                data.predictors().withText("y", data.texts(i -> binary.y()[i] == 1 ? event : other)),
                Synthetic.OPTIONS);
        assertThat(text.selection().data().event()).contains(event);
        assertThat(text.variables()).isEqualTo(expected.variables());
        InferenceResult oneTwo = Analyses.analyse(
                data.predictors().withNumbers("y", data.numbers(i -> binary.y()[i] + 1)), Synthetic.OPTIONS);
        assertThat(oneTwo.selection().data().event()).contains("2");
        assertThat(oneTwo.variables()).isEqualTo(expected.variables());
    }

    @Test
    void theUserChoosesTheEvent() {
        InferenceResult flipped = Analyses.analyse(binary.table(), Synthetic.OPTIONS.withEvent("0.0"));
        assertThat(flipped.selection().data().event()).contains("0");
        assertThat(Analyses.variable(flipped, "x1").selective().upper()).isNegative();
        Analyses.assertRefused(binary.table(), Synthetic.OPTIONS.withEvent("dead"))
                .hasMessageContainingAll("no class 'dead'", "'0', '1'");
    }

    @Test
    void moreThanTwoClassesAreListed() {
        Analyses.assertRefused(
                        data.predictors()
                                .withText(
                                        "y",
                                        data.texts(i ->
                                                List.of("low", "mid", "high").get(i % 3))),
                        Synthetic.OPTIONS)
                .hasMessageContainingAll("'high' (", "'low' (", "'mid' (", "is first in row");
        Analyses.assertRefused(data.predictors().withText("y", data.texts(i -> "id" + i)), Synthetic.OPTIONS)
                .hasMessageContaining("more than two classes");
        Analyses.assertRefused(data.table(), Synthetic.OPTIONS.withFamily(Family.LOGISTIC))
                .hasMessageContaining("more than two values");
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void completeSeparation(Selector selector) {
        InferenceResult result = Analyses.analyse(
                binary.table().withNumbers("leak", data.y()), Synthetic.OPTIONS.withSelector(selector));
        assertThat(Analyses.names(result)).contains("leak");
        assertThat(result.variables())
                .allMatch(variable ->
                        variable.selective().isMissing() && variable.naive().isMissing());
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("'leak' separates"));
    }

    static Stream<SelectionOptions> partlySeparated() {
        return Stream.of(
                        Arrays.stream(Selector.values()).map(Synthetic.OPTIONS::withSelector),
                        Arrays.stream(Covariance.values()).map(Synthetic.OPTIONS::withCovariance),
                        Stream.of(Synthetic.OPTIONS.withAlways(List.of("marker"))))
                .flatMap(options -> options);
    }

    @ParameterizedTest
    @MethodSource("partlySeparated")
    void partialSeparationLeavesTheOthersTheirEstimates(SelectionOptions options) {
        double[] marker = data.numbers(i -> i % 2 == 0 ? binary.y()[i] : 0);
        InferenceResult result = Analyses.analyse(binary.table().withNumbers("marker", marker), options);
        assertThat(Analyses.variable(result, "marker").selective().isMissing()).isTrue();
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("'marker' separates"));
        List<String> others = Analyses.names(result).stream()
                .filter(name -> !name.equals("marker"))
                .toList();
        assertThat(others).contains("x1", "x2");

        // In the limit the marked rows are fitted exactly, so the other estimates are those of the unmarked rows.
        MemoryTable unmarked =
                binary.predictors().withNumbers("y", data.numbers(i -> marker[i] == 1 ? Double.NaN : binary.y()[i]));
        SelectionModel rest = Analyses.select(unmarked, Synthetic.OPTIONS.withMissingValues(MissingValues.DROP));
        for (VariableResult expected : SelectiveInference.inferReported(
                        rest, unmarked, others, Analyses.DEFAULTS, Analyses.ONE_THREAD)
                .variables()) {
            VariableResult actual = Analyses.variable(result, expected.name());
            Analyses.assertSound(actual);
            assertThat(actual.naive().value()).isCloseTo(expected.naive().value(), within(1e-6));
        }
    }

    @Test
    void aTotalOfManyColumnsIsAPerfectFitToo() {
        Synthetic items = Synthetic.gaussian(1, 60, 21, 0);
        Arrays.setAll(
                items.y(),
                i -> Arrays.stream(items.x()).mapToDouble(column -> column[i]).sum());
        Analyses.assertRefused(items.table(), Synthetic.OPTIONS).hasMessageContaining("perfect fit");
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void theOtherEventClassOnlyChangesSigns(Selector selector) {
        SelectionOptions options = Synthetic.OPTIONS.withSelector(selector);
        InferenceResult usual = Analyses.analyse(binary.table(), options);
        InferenceResult flipped = Analyses.analyse(binary.table(), options.withEvent("0"));
        assertThat(Analyses.names(flipped)).isNotEmpty().isEqualTo(Analyses.names(usual));
        for (VariableResult variable : usual.variables()) {
            assertThat(Analyses.variable(flipped, variable.name()).selective().upper())
                    .isCloseTo(-variable.selective().lower(), within(1e-7));
        }
    }

    @Test
    void aWildValueIsNamedAndIsNoSeparation() {
        data.x()[0][
                IntStream.range(0, 300)
                        .filter(i -> binary.y()[i] == 1)
                        .findFirst()
                        .orElseThrow()] = 99_999;
        InferenceResult result = Analyses.analyse(binary.table(), Synthetic.OPTIONS.withAlways(List.of("x1")));
        assertThat(result.variables()).allSatisfy(Analyses::assertSound);
        assertThat(Analyses.warnings(result)).contains("variation in 'x1'").doesNotContain("separates");
    }

    @Test
    void aReferenceLevelWithNoEventsIsLaidAtItsColumn() {
        String[] sites = data.texts(i -> i % 3 == 0 && binary.y()[i] == 0 ? "a" : i % 2 == 0 ? "b" : "c");
        MemoryTable table = binary.table().withText("site", sites);
        SelectionModel model = Analyses.select(table, Synthetic.OPTIONS.withLambda(0.01));
        assertThat(model.summary().warnings()).anyMatch(warning -> warning.startsWith("'site' separates"));
        InferenceResult without =
                SelectiveInference.inferReported(model, table, List.of("x1"), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        assertThat(Analyses.warnings(without)).doesNotContain("separates");
        assertThatThrownBy(() -> SelectiveInference.inferReported(
                        model, table, List.of("site=a"), Analyses.DEFAULTS, Analyses.ONE_THREAD))
                .hasMessageContaining("reference");
    }

    @Test
    void aRareIndicatorGetsAWarning() {
        MemoryTable table = binary.table().withNumbers("rare", data.numbers(i -> i < 12 ? 1 : 0));
        assertThat(Analyses.analyse(table, Synthetic.OPTIONS.withAlways(List.of("rare")))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("Only a few events determine 'rare',");
    }

    @Test
    void fewEventsGetAWarning() {
        assertThat(Analyses.analyse(data.binary(2.7).table(), Synthetic.OPTIONS.withAlways(List.of("x1", "x2")))
                        .warnings())
                .anyMatch(w -> w.contains("events per variable"));
        assertThat(Analyses.analyse(binary.table(), Synthetic.OPTIONS).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.selinf.engine.BruteForceTest#methods")
    void hugeEffectsAndTinyPValues(Selector selector, Randomizer randomizer) {
        Synthetic huge = Synthetic.gaussian(4, 200, 6, 0, 10_000, 150, 28);
        for (Approximation approximation : Approximation.values()) {
            InferenceResult result = Analyses.analyse(
                    huge.table(),
                    Synthetic.OPTIONS.withSelector(selector).withRandomizer(randomizer),
                    Analyses.DEFAULTS.withApproximation(approximation));
            assertThat(result.variables()).allSatisfy(Analyses::assertSound);
            assertThat(Analyses.variable(result, "x1").selective().lower()).isPositive();
            if (selector == Selector.STEPWISE) {
                assertThat(Analyses.variable(result, "x3").selective().pValue())
                        .isPositive()
                        .isLessThan(1e-100);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Approximation.class)
    void aVariableSelectedByAHair(Approximation approximation) {
        Synthetic one = Synthetic.gaussian(5, 100, 1, 0, 3);
        SelectionOptions options =
                Synthetic.OPTIONS.withSigma(1).withPerturbation(new Perturbation(one.names(), new double[1][1]));
        Estimate naive = Analyses.analyse(one.table(), options.withLambda(0.01))
                .variables()
                .get(0)
                .naive();
        double score = naive.value() / naive.stdError();
        assertThat(Analyses.analyse(
                                one.table(),
                                options.withLambda(score - 1e-9),
                                Analyses.DEFAULTS.withApproximation(approximation))
                        .variables())
                .hasSize(1)
                .allSatisfy(Analyses::assertSound);
        InferenceResult nothing = Analyses.analyse(one.table(), options.withLambda(score + 1e-9));
        assertThat(nothing.variables()).isEmpty();
        assertThat(Analyses.warnings(nothing)).contains("No variable was selected");
    }
}
