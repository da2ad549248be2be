package org.selinf.engine.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;

/** The joint second-order expansion of log h against differences of log h itself, for every law. */
class ExpansionTest {
    private static final double STEP = 0.1;

    static Stream<Named<UnaryOperator<SelectionOptions>>> laws() {
        UnaryOperator<SelectionOptions> independent = options -> options.withNoiseShape(NoiseShape.INDEPENDENT);
        return Stream.of(
                Named.of("matched", options -> options),
                Named.of("matched, ridge", options -> options.withRidge(0.5)),
                Named.of("matched, non-negative", options -> options.withNonNegative(true)),
                Named.of("independent", independent),
                Named.of(
                        "independent, non-negative",
                        options -> independent.apply(options).withNonNegative(true)),
                Named.of("Laplace", options -> options.withRandomizer(Randomizer.LAPLACE)),
                Named.of("logistic noise", options -> options.withRandomizer(Randomizer.LOGISTIC)),
                Named.of("stepwise", options -> options.withSelector(Selector.STEPWISE)),
                Named.of(
                        "stepwise, stopped",
                        options -> options.withSelector(Selector.STEPWISE).withStop(StopRule.BIC)),
                Named.of(
                        "stepwise, Laplace",
                        options -> options.withSelector(Selector.STEPWISE).withRandomizer(Randomizer.LAPLACE)),
                Named.of(
                        "screening",
                        options -> options.withSelector(Selector.SCREENING).withThreshold(2)),
                Named.of(
                        "screening, logistic noise",
                        options -> options.withSelector(Selector.SCREENING)
                                .withThreshold(2)
                                .withRandomizer(Randomizer.LOGISTIC)));
    }

    /** Along each target, and along each sum of two, which tests the cross terms. */
    @ParameterizedTest
    @MethodSource("laws")
    void gradientAndBend(UnaryOperator<SelectionOptions> law) {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 50).with(law);
        Model model = Analyses.model(cohort.sheet(), cohort.options());
        EventLaw eventLaw = Laws.of(model, Approximation.REFINED, Work.begin(Analyses.ONE_THREAD, Phase.INFERRING));
        List<Target> targets = model.targets().list();
        EventLaw.SecondOrder expansion = eventLaw.expand(targets);
        double[][] bend = expansion.bend();
        // Of the estimate's variance.
        double share = 0.03;
        assertThat(IntStream.range(0, bend.length)
                        .mapToDouble(a -> bend[a][a])
                        .max()
                        .orElseThrow())
                .as("the selection matters")
                .isGreaterThan(0.2);
        for (int a = 0; a < targets.size(); a++) {
            for (int b = 0; b <= a; b++) {
                Target first = targets.get(a);
                double[] direction = new ArrayRealVector(first.direction())
                        .add(new ArrayRealVector(targets.get(b).direction()))
                        .mapDivide(2)
                        .toArray();
                SelectionProbability origin =
                        eventLaw.of(new Target(first.column(), first.predictor(), first.role(), 0, 1, direction));
                double up = origin.at(STEP).logValue() - origin.logValue();
                double down = origin.at(-STEP).logValue() - origin.logValue();
                assertThat((expansion.gradient()[a] + expansion.gradient()[b]) / 2)
                        .isCloseTo((up - down) / (2 * STEP), within(0.005));
                double expected = -(up + down) / (STEP * STEP);
                assertThat((bend[a][a] + bend[a][b] + bend[b][a] + bend[b][b]) / 4)
                        .isCloseTo(expected, within(share * (1 + expected)));
            }
        }
    }
}
