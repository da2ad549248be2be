package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Duplicates and dependencies are resolved within the model that is reported. The tables are synthetic. */
class SpareColumnsTest {
    /** 'plan=off' and 'addon=unavailable' mark the same rows. */
    private final Sheet plans = Sheet.read("/inputs/report-drops-level.csv");

    private static InferenceResult report(Sheet sheet, SelectionOptions options, String... variables) {
        return SelectiveInference.inferReported(
                Analyses.select(sheet, options), sheet, List.of(variables), Analyses.DEFAULTS, Analyses.ONE_THREAD);
    }

    private static SelectionOptions againstBasic(Defaults defaults) {
        SelectionOptions options = Synthetic.OPTIONS.withDefaults(defaults);
        return defaults == Defaults.ONE ? options : options.withReferences(Map.of("plan", "basic"));
    }

    private double mean(String plan) {
        return IntStream.range(0, plans.rows())
                .filter(i -> plans.texts("plan")[i].equals(plan))
                .mapToDouble(i -> plans.numbers("y")[i])
                .average()
                .orElseThrow();
    }

    private static double[] figures(InferenceResult result, String name, double unit) {
        VariableResult variable = Analyses.variable(result, name);
        Estimate selective = variable.selective();
        return Vectors.scaled(unit, new double[] {
            variable.naive().value(),
            variable.naive().stdError(),
            selective.value(),
            selective.lower(),
            selective.upper()
        });
    }

    @ParameterizedTest
    @EnumSource(Defaults.class)
    void aReportedColumnKeepsTheLevelThatAnotherDuplicates(Defaults defaults) {
        for (InferenceResult result : List.of(
                report(plans, againstBasic(defaults), "plan"),
                report(plans, againstBasic(defaults).withAlways(List.of("plan")), "plan"))) {
            assertThat(Analyses.names(result)).containsExactly("plan=fast", "plan=off");
            assertThat(Analyses.variable(result, "plan=fast").naive().value())
                    .isCloseTo(mean("fast") - mean("basic"), within(1e-9))
                    .isCloseTo(-0.1495, within(5e-5));
            assertThat(Analyses.variable(result, "plan=off").naive().value())
                    .isCloseTo(mean("off") - mean("basic"), within(1e-9))
                    .isCloseTo(-4.389, within(5e-4));
            assertThat(result.variables()).allSatisfy(Analyses::assertSound);
        }
    }

    @ParameterizedTest
    @EnumSource(Defaults.class)
    void whereTheModelHoldsBothTheOtherLevelsAreComparedRightlyAndAWarningNamesTheLostOne(Defaults defaults) {
        Sheet sheet = plans.withNumbers("noise", i -> Math.sin(i * i));
        Sheet encoded = Sheet.ofRows(sheet.rows())
                .withNumbers("fast", i -> sheet.numbers("plan=fast")[i])
                .withNumbers("off", i -> sheet.numbers("plan=off")[i])
                .withNumbers("yes", i -> sheet.numbers("addon=yes")[i])
                .withNumbers("y", i -> sheet.numbers("y")[i]);
        double right = Analyses.variable(report(encoded, Synthetic.OPTIONS, "fast", "off", "yes"), "fast")
                .naive()
                .value();
        SelectionOptions options = againstBasic(defaults);
        for (InferenceResult result : List.of(
                report(sheet, options, "plan", "addon"),
                report(sheet, options.withAlways(List.of("addon")), "plan"),
                report(sheet, options.withAlways(List.of("plan")), "addon"),
                report(sheet, options.withAlways(List.of("addon", "plan")), "plan"))) {
            assertThat(Analyses.variable(result, "plan=fast").naive().value()).isCloseTo(right, within(1e-9));
            assertThat(Analyses.warnings(result) + result.warnings()).containsAnyOf("'plan=off'", "'addon=");
        }
    }

    @Test
    void aLevelWhoseReferenceIsADuplicateNamesTheLevelThatItIsComparedWith() {
        Sheet sheet = plans.withNumbers("noise", i -> Math.sin(i * i));
        double fastLessBasic = Analyses.variable(
                        report(sheet, againstBasic(Defaults.TWO), "addon", "plan"), "plan=fast")
                .naive()
                .value();
        SelectionOptions againstOff = againstBasic(Defaults.TWO).withReferences(Map.of("plan", "off"));
        for (InferenceResult result : List.of(
                report(sheet, againstOff, "addon", "plan"),
                report(sheet, againstOff.withAlways(List.of("addon")), "plan"),
                report(sheet, againstOff.withAlways(List.of("addon", "plan")), "plan"))) {
            assertThat(result.variables())
                    .filteredOn(each -> each.column().equals("plan")
                            && !Double.isNaN(each.naive().value()))
                    .singleElement()
                    .satisfies(level -> {
                        boolean fast = level.name().equals("plan=fast");
                        assertThat(level.reference()).contains(fast ? "basic" : "fast");
                        assertThat(level.naive().value())
                                .isCloseTo(fast ? fastLessBasic : -fastLessBasic, within(1e-9));
                    });
        }
        assertThat(report(sheet, againstOff, "addon", "plan").warnings())
                .singleElement()
                .asString()
                .contains("No estimate for 'plan=fast'", "'plan=basic'", "'addon=");
    }

    @ParameterizedTest
    @EnumSource(Defaults.class)
    void covariatesThatTakeOverALostOneAreNamed(Defaults defaults) {
        Sheet sheet = plans.withNumbers("noise", i -> Math.sin(i * i));
        assertThat(Analyses.warnings(
                        Analyses.analyse(sheet, againstBasic(defaults).withAlways(List.of("addon", "plan")))))
                .containsPattern("The coefficients of 'addon=.* cannot be told apart");
        assertThat(Analyses.warnings(
                        Analyses.analyse(sheet, againstBasic(defaults).withAlways(List.of("plan")))))
                .doesNotContain("told apart from that");
    }

    static Stream<Arguments> procedures() {
        return Stream.of(Family.GAUSSIAN, Family.LOGISTIC, Family.COX)
                .flatMap(family -> Stream.of(Selector.values())
                        .flatMap(selector -> Stream.of(Defaults.values())
                                .map(defaults -> Arguments.of(family, selector, defaults))));
    }

    /** Each pair of models is one model written in two ways, so the selective figures must agree. */
    @ParameterizedTest
    @MethodSource("procedures")
    void aSpareColumnIsAdjustedLikeTheColumnsThatItRestsOn(Family family, Selector selector, Defaults defaults) {
        Cohort cohort = Cohort.of(family, 5, 300);
        Sheet plain = cohort.sheet();
        Sheet sheet = plain.withNumbers("z twice", i -> 2 * plain.numbers("x1")[i] + 7)
                .withNumbers("z total", i -> plain.numbers("x2")[i] + plain.numbers("x3")[i])
                .withTexts("zone", i -> "zone " + plain.texts("site")[i]);
        SelectionOptions options = cohort.options().withSelector(selector).withDefaults(defaults);
        InferenceResult original = report(sheet, options, "x1", "x2", "x3", "site");
        InferenceResult spare = report(sheet, options, "z twice", "x2", "z total", "zone");
        assertThat(figures(spare, "z twice", 2)).containsExactly(figures(original, "x1", 1), within(1e-6));
        assertThat(figures(spare, "z total", 1)).containsExactly(figures(original, "x3", 1), within(1e-6));
        assertThat(figures(spare, "zone=zone b", 1)).containsExactly(figures(original, "site=b", 1), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Defaults.class)
    void inAWideTableToo(Defaults defaults) {
        Sheet plain = Cohort.of(Family.GAUSSIAN, 5, 60, 80, false).sheet();
        Sheet sheet = plain.withNumbers("z twice", i -> 2 * plain.numbers("x1")[i]);
        SelectionOptions options = Synthetic.OPTIONS.withDefaults(defaults);
        assertThat(figures(report(sheet, options, "z twice", "x3"), "z twice", 2))
                .containsExactly(figures(report(sheet, options, "x1", "x3"), "x1", 1), within(1e-6));
    }
}
