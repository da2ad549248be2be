package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Case;
import org.selinf.engine.testing.Synthetic;

/** What must hold of any result, whatever the family, selector, randomizer and approximation. */
@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class InferencePropertiesTest {
    private static final String SEED = "1";

    @Property(seed = SEED)
    void theMleLiesInsideAnIntervalNoShorterThanTheNaiveOne(@ForAll long seed) {
        for (VariableResult variable : Case.of(seed).analyse().variables()) {
            Analyses.assertSound(variable);
            assertThat(variable.selective().upper() - variable.selective().lower())
                    .isGreaterThan(
                            0.999 * (variable.naive().upper() - variable.naive().lower()));
            assertThat(variable.selective().stdError())
                    .isGreaterThan(0.999 * variable.naive().stdError());
        }
    }

    @Property(seed = SEED)
    void thePivotRisesAndTheLikelihoodPeaksAtTheMle(@ForAll long seed) {
        Case each = Case.of(seed);
        for (VariableResult variable : Analyses.analyse(
                        each.data().table(), each.options(), each.inference().withCurves(true))
                .variables()) {
            List<CurvePoint> curve = variable.curve();
            assertThat(curve.stream().map(CurvePoint::pivot).toList()).isSorted();
            assertThat(curve.get(0).pivot()).isLessThan(0.0011);
            assertThat(curve.get(curve.size() - 1).pivot()).isGreaterThan(0.9989);
            assertThat(Collections.max(curve, Comparator.comparingDouble(CurvePoint::logLikelihood))
                            .value())
                    .isCloseTo(
                            variable.selective().value(),
                            within(curve.get(1).value() - curve.get(0).value()));
        }
    }

    @Property(seed = SEED)
    void aPValueIsBelowAlphaExactlyWhenTheIntervalLeavesOutTheNullValue(@ForAll long seed) {
        Case each = Case.of(seed);
        SelectionModel model = Analyses.select(each.data().table(), each.options());
        List<VariableResult> variables = infer(model, each.inference()).variables();
        for (VariableResult variable : variables) {
            Estimate estimate = variable.selective();
            assertThat(estimate.pValue() < 0.05).isEqualTo(estimate.lower() > 0 || estimate.upper() < 0);
        }
        Assume.that(!variables.isEmpty());
        Estimate first = variables.get(0).selective();
        assertThat(pValue(model, each.inference().withNullValue(first.upper()))).isCloseTo(0.05, within(1e-7));
        InferenceOptions atLower = each.inference().withNullValue(first.lower());
        assertThat(pValue(model, atLower.withAlternative(Alternative.GREATER))).isCloseTo(0.025, within(1e-7));
        assertThat(pValue(model, atLower.withAlternative(Alternative.LESS))).isCloseTo(0.975, within(1e-7));
    }

    @Property(seed = SEED)
    void resultsFollowAChangeOfUnits(@ForAll long seed) {
        Case each = Case.of(seed);
        InferenceResult before = each.analyse();
        Random random = new Random(seed);
        double[] factors = random.doubles(each.data().x().length)
                .map(u -> Math.pow(10, 20 * u - 8))
                .toArray();
        for (int j = 0; j < factors.length; j++) {
            double[] column = each.data().x()[j];
            double factor = factors[j];
            Arrays.setAll(column, i -> factor * (column[i] + 100));
        }
        double[] y = each.data().y();
        double yFactor =
                before.selection().data().family() == Family.GAUSSIAN ? Math.pow(10, random.nextInt(21) - 8) : 1;
        Arrays.setAll(y, i -> yFactor * (y[i] + 7));
        InferenceResult after = each.analyse();
        Analyses.assertSameFindings(after, before, 1e-6);
        for (VariableResult variable : after.variables()) {
            assertThat(variable.naive().value() * factors[each.data().names().indexOf(variable.name())] / yFactor)
                    .isCloseTo(
                            Analyses.variable(before, variable.name()).naive().value(), within(1e-8));
        }
    }

    @Property(seed = SEED)
    void columnOrderThreadsAndCurvesChangeNoFigure(@ForAll long seed) {
        Case each = Case.of(seed);
        List<String> names = new ArrayList<>(each.data().names());
        Collections.shuffle(names, new Random(seed));
        double[][] columns = names.stream()
                .map(name -> each.data().x()[each.data().names().indexOf(name)])
                .toArray(double[][]::new);
        MemoryTable shuffled =
                MemoryTable.empty().withNumbers("y", each.data().y()).withNumbers(names, columns);
        Execution threads = Execution.withDefaults().withThreads(3);
        InferenceResult actual = SelectiveInference.infer(
                RandomizedSelection.select(shuffled, each.options(), threads),
                each.inference().withCurves(true),
                threads);
        InferenceResult expected = each.analyse();
        assertThat(actual.variables().stream().map(VariableResult::selective).toList())
                .isEqualTo(expected.variables().stream()
                        .map(VariableResult::selective)
                        .toList());
        assertThat(actual.selection().data()).isEqualTo(expected.selection().data());
    }

    @Property(seed = SEED)
    void atAGivenLambdaRowOrderChangesNothing(@ForAll long seed) {
        Case each = Case.of(seed);
        InferenceResult expected = each.analyse();
        OptionalDouble lambda = expected.selection().tuning().lambda();
        SelectionOptions options =
                lambda.isPresent() ? each.options().withLambda(lambda.getAsDouble()) : each.options();
        InferenceResult actual = Analyses.analyse(each.data().reversed().table(), options, each.inference());
        Analyses.assertSameFindings(actual, expected, 1e-6);
        assertThat(actual.selection().data()).isEqualTo(expected.selection().data());
    }

    @Property(seed = SEED)
    void aHugeEffectInAnOrthogonalDesignGetsTheNaiveInterval(@ForAll long seed) {
        Synthetic data = Synthetic.gaussian(seed, 64, 6, 0);
        Arrays.setAll(data.x(), j -> data.numbers(i -> i >> j & 1));
        Vectors.add(data.y(), 50, data.x()[0]);
        Case each = Case.of(seed);
        VariableResult huge = Analyses.variable(Analyses.analyse(data.table(), each.options(), each.inference()), "x1");
        Estimate selective = huge.selective();
        assertThat(new double[] {selective.lower(), selective.value(), selective.upper()})
                .containsExactly(
                        new double[] {
                            huge.naive().lower(),
                            huge.naive().value(),
                            huge.naive().upper()
                        },
                        within(1e-3 * huge.naive().stdError()));
    }

    private static InferenceResult infer(SelectionModel model, InferenceOptions options) {
        return SelectiveInference.infer(model, options, Analyses.ONE_THREAD);
    }

    private static double pValue(SelectionModel model, InferenceOptions options) {
        return infer(model, options).variables().get(0).selective().pValue();
    }
}
