package org.selinf.engine.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;

/** What must hold of every family's loss, with and without weights. */
class FamilyIdentitiesTest {
    private static final double STEP = 1e-3;
    private static final Work WORK = Work.begin(Analyses.ONE_THREAD, Phase.SELECTING);

    /** More than one block of rows. */
    static Stream<Named<Loss>> losses() {
        return Arrays.stream(Family.values())
                .flatMap(family -> Stream.of(false, true).map(weighted -> {
                    Cohort cohort = weighted ? Cohort.of(family, 1, 600).weighted() : Cohort.of(family, 1, 600);
                    Dataset data = Selection.prepare(cohort.sheet(), cohort.options(), Analyses.ONE_THREAD)
                            .data();
                    return Named.of(
                            family + (weighted ? ", weighted" : ""),
                            Families.of(family).loss(data, data.observed(), WORK));
                }));
    }

    /** Away from any optimum, on the intercept, a level and two numbers. */
    private static Fit somewhere() {
        return new Fit(new int[] {0, 3, 6, 8}, new double[] {0, 4, 7, -3});
    }

    private static Fit moved(Loss loss, int column, double step) {
        Fit all = somewhere().on(Vectors.range(loss.data().design().size()));
        all.coefficients()[column] += step;
        return all;
    }

    /** The first column whose coefficient the likelihood sees. */
    private static int first(Loss loss) {
        return Families.of(loss.data()).hasIntercept() ? 0 : 1;
    }

    @ParameterizedTest
    @MethodSource("losses")
    void scoresAndHessianAreTheDerivativesOfTheLoss(Loss loss) {
        int[] set = somewhere().set();
        Loss.Expansion here = loss.expand(somewhere(), true, WORK);
        Loss.Curvature curvature = loss.curvature(somewhere(), WORK);
        for (int j = first(loss); j < curvature.scores().length; j++) {
            Loss.Expansion up = loss.expand(moved(loss, j, STEP), false, WORK);
            Loss.Expansion down = loss.expand(moved(loss, j, -STEP), false, WORK);
            double score = (down.value() - up.value()) / (2 * STEP);
            assertThat(here.allScores()[j]).isCloseTo(score, within(1e-6));
            assertThat(curvature.scores()[j]).isCloseTo(score, within(1e-6));
            assertThat(curvature.diagonal()[j])
                    .isCloseTo((down.scores()[j] - up.scores()[j]) / (2 * STEP), within(1e-7));
            int position = Vectors.indexOf(set, j);
            for (int m = 0; m < set.length; m++) {
                double bend = (down.scores()[set[m]] - up.scores()[set[m]]) / (2 * STEP);
                assertThat(curvature.cross()[m][j]).isCloseTo(bend, within(1e-7));
                if (position >= 0) {
                    assertThat(here.hessian()[m][position]).isCloseTo(bend, within(1e-7));
                    assertThat(here.scores()[position]).isCloseTo(score, within(1e-6));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("losses")
    void theRowsAddUpToTheScores(Loss loss) {
        BlockFunction<Loss.Rows> rows = loss.rows(somewhere(), WORK);
        Design design = loss.data().design();
        Loss.Expansion here = loss.expand(somewhere(), true, WORK);
        assertThat(Arrays.stream(design.gather(
                                somewhere().set().length,
                                block -> rows.apply(block).scores(),
                                WORK))
                        .mapToDouble(StatUtils::sum)
                        .toArray())
                .containsExactly(here.scores(), within(1e-9));
        assertThat(design.products(1, block -> new double[][] {rows.apply(block).residuals()}, WORK)[0])
                .containsExactly(here.allScores(), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("losses")
    void theFitWithNoEffectsLeavesNoScoreOnTheIntercept(Loss loss) {
        Loss.Expansion expansion = loss.expand(loss.interceptOnly(), false, WORK);
        assertThat(expansion.scores()[0]).isCloseTo(0, within(1e-9));
        if (first(loss) == 0) {
            assertThat(expansion.hessian()[0][0]).isCloseTo(loss.meanWeight(), within(1e-9));
        }
    }

    /** A row has one survival time, so it cannot be drawn to stand for several. */
    static Stream<Named<Loss>> simulable() {
        return losses().filter(loss -> !loss.getName().equals("COX, weighted"));
    }

    /** Bartlett's identities, at 300 draws: the simulator draws from the model that the loss describes. */
    @ParameterizedTest
    @MethodSource("simulable")
    void atTheTruthSimulatedScoresHaveMeanZeroAndTheHessianAsTheirVariance(Loss loss) {
        Dataset data = loss.data();
        ResponseFamily family = Families.of(data);
        Fit truth = somewhere();
        double[] linear = data.design().gather(block -> block.linear(truth.set(), truth.coefficients()), WORK);
        Scenario scenario =
                Scenario.of(family.simulator(data, linear, new ResponseSimulator.Sampling(1, false, 1), WORK));
        double[] scores = IntStream.range(0, 300)
                .mapToDouble(draw -> {
                    Loss.Expansion expansion = family.loss(
                                    data, scenario.simulate(new Draws(draw, "response"), WORK), WORK)
                            .expand(truth, false, WORK);
                    return expansion.scores()[2] / Math.sqrt(expansion.hessian()[2][2]);
                })
                .toArray();
        assertThat(StatUtils.mean(scores)).isCloseTo(0, within(0.25));
        assertThat(StatUtils.variance(scores)).isCloseTo(1, within(0.25));
    }
}
