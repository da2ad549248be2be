package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionFrequency;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Matched noise, Student's t and the selection frequencies. */
class DefaultsTwoTest {
    private static RealVector standardised(double[] values) {
        return new ArrayRealVector(values).mapSubtract(StatUtils.mean(values)).unitVector();
    }

    /** Replays τXᵀζ, worked out here. The noise turns with the response's first change, which is upwards. */
    @Test
    void theNoiseIsThatOfOneNormalForEachRow() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 5, 700)
                .with(options -> options.withAlways(List.of("x2")))
                .edited(sheet -> sheet.withCell("y", 0, 9).withCell("y", 1, 11));
        InferenceResult drawn = cohort.analyse();
        Tuning tuning = drawn.selection().tuning();
        assertThat(tuning.randomizerScale()).isCloseTo(tuning.sigma() / Math.sqrt(2), within(1e-12));
        assertThat(tuning.ridge()).hasValue(0);
        RealVector covariate = standardised(cohort.sheet().numbers("x2"));
        RealVector zeta = new ArrayRealVector(new RowNoise(5, "zeta 0").normals(0, 700));
        RealVector rest = zeta.subtract(zeta.projection(covariate));
        List<String> names = List.of("x1", "x3", "x4", "x5", "sex=f", "site=a", "site=b", "site=c", "site=d");
        double[] omega = names.stream()
                .mapToDouble(name -> tuning.randomizerScale()
                        * standardised(cohort.sheet().numbers(name)).dotProduct(rest))
                .toArray();
        Analyses.assertSameFindings(
                cohort.with(options -> options.withPerturbation(new Perturbation(names, new double[][] {omega})))
                        .analyse(),
                drawn,
                1e-7);
    }

    /** Two copies of a predictor, but for a trace, have the largest score of one: E|Z| = √(2/π). */
    @Test
    void lambdaIsTheExpectedLargestScore() {
        Sheet twins = Sheet.of(Synthetic.gaussian(1, 100, 2, 0.9999));
        double mean = IntStream.range(0, 40)
                .mapToDouble(seed -> Analyses.select(
                                twins,
                                Synthetic.OPTIONS
                                        .withDefaults(Defaults.TWO)
                                        .withSigma(2)
                                        .withSeed(seed))
                        .summary()
                        .tuning()
                        .lambda()
                        .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(2 * Math.sqrt(2 / Math.PI), withinPercentage(4));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theScoreNoiseIsTheFamilys(Family family) {
        Cohort cohort = Cohort.of(family, 1, 2000);
        double mean = StatUtils.mean(cohort.sheet().numbers(family == Family.COX ? "status" : "y"));
        assertThat(cohort.select().summary().tuning().scoreNoise())
                .isCloseTo(
                        family == Family.GAUSSIAN ? 3 : Math.sqrt(family == Family.LOGISTIC ? mean * (1 - mean) : mean),
                        withinPercentage(family == Family.GAUSSIAN ? 5 : 1e-8));
    }

    /** Four copies of each row in a cluster double the noise in a score. */
    @Test
    void clustersWidenTheScoreNoise() {
        Tuning tuning = Cohort.of(Family.GAUSSIAN, 1, 400)
                .edited(sheet -> sheet.pick(IntStream.range(0, 1600).map(i -> i % 400)))
                .clustered(400)
                .select()
                .summary()
                .tuning();
        assertThat(tuning.scoreNoise() / tuning.sigma()).isCloseTo(2, withinPercentage(8));
        assertThat(tuning.conventions().covariance()).isEqualTo(Covariance.SANDWICH);
        assertThat(tuning.conventions().degreesOfFreedom()).hasValue(399);
    }

    static Stream<Named<Cohort>> fewDegreesOfFreedom() {
        return Arrays.stream(Selector.values())
                .flatMap(selector -> IntStream.range(0, 4)
                        .mapToObj(seed -> Named.of(
                                selector + ", seed " + seed,
                                (seed < 2
                                                ? Cohort.of(Family.GAUSSIAN, seed, 26, 3, true)
                                                : Cohort.of(seed == 2 ? Family.POISSON : Family.COX, seed, 200)
                                                        .clustered(6))
                                        .with(options ->
                                                options.withSelector(selector).withAlways(List.of("x3"))))));
    }

    @ParameterizedTest
    @MethodSource("fewDegreesOfFreedom")
    void studentsTReadsTheNormalScoreOfTheSamePivot(Cohort cohort) {
        SelectionModel model = cohort.select();
        InferenceResult student = SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD);
        InferenceResult normal = cohort.with(options -> options.withDistribution(Distribution.NORMAL))
                .analyse();
        TDistribution t = new TDistribution(
                model.summary().tuning().conventions().degreesOfFreedom().orElseThrow());
        for (VariableResult variable : student.variables()) {
            Estimate estimate = variable.selective();
            Estimate plain = Analyses.variable(normal, variable.name()).selective();
            assertThat(estimate.value()).isCloseTo(plain.value(), within(1e-4 * plain.stdError()));
            if (plain.pValue() > 1e-9) {
                assertThat(estimate.pValue())
                        .isCloseTo(
                                2
                                        * t.cumulativeProbability(new NormalDistribution()
                                                .inverseCumulativeProbability(plain.pValue() / 2)),
                                withinPercentage(0.1));
            }
            assertThat(estimate.pValue() < 0.05).isEqualTo(estimate.lower() > 0 || estimate.upper() < 0);
            for (double end : new double[] {estimate.lower(), estimate.upper()}) {
                InferenceResult atEnd =
                        SelectiveInference.infer(model, Analyses.DEFAULTS.withNullValue(end), Analyses.ONE_THREAD);
                assertThat(Analyses.variable(atEnd, variable.name()).selective().pValue())
                        .isCloseTo(0.05, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void selectionFrequenciesChangeNoInference(Selector selector) {
        Cohort cohort = Cohort.of(Family.LOGISTIC, 1, 200).with(options -> options.withSelector(selector));
        InferenceResult counted =
                cohort.with(options -> options.withStability(10)).analyse();
        assertThat(counted.variables())
                .isNotEmpty()
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("selectionFrequency")
                .isEqualTo(cohort.analyse().variables());
        assertThat(counted.variables())
                .allSatisfy(variable -> assertThat(counted.selection().stability())
                        .contains(new SelectionFrequency(variable.column(), variable.selectionFrequency(), true)));
    }

    /** For screening the chance is known: that the score and a normal of standard deviation 1/√2 pass the threshold. */
    @Test
    void selectionFrequenciesAreTheChancesOverTheNoise() {
        Synthetic data = Synthetic.gaussian(1, 100, 4, 0.5, 2, 0, -1, 3);
        SelectionSummary summary = Analyses.select(
                        data.table(),
                        Synthetic.OPTIONS
                                .withSigma(1)
                                .withSelector(Selector.SCREENING)
                                .withThreshold(1.5)
                                .withStability(2000))
                .summary();
        NormalDistribution noise = new NormalDistribution(0, Math.sqrt(0.5));
        assertThat(summary.stability())
                .hasSize(4)
                .isSortedAccordingTo(Comparator.comparingDouble(each -> -each.share()));
        for (SelectionFrequency each : summary.stability()) {
            double score = standardised(Sheet.of(data).numbers(each.name())).dotProduct(new ArrayRealVector(data.y()));
            assertThat(each.share()).isCloseTo(1 - noise.probability(-1.5 - score, 1.5 - score), within(0.035));
            assertThat(each.selected()).isEqualTo(summary.columns().contains(each.name()));
        }
    }

    /** The saved ω goes with the model, so the rows may come in another order. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void reportingTheSelectedColumnsChangesNothing(Family family) {
        Cohort cohort = Cohort.of(family, 1, 200, 5, true).weighted();
        SelectionModel model = cohort.select();
        Sheet reversed = cohort.sheet().pick(IntStream.range(0, 200).map(i -> 199 - i));
        Analyses.assertSameFindings(
                SelectiveInference.inferReported(
                        model, reversed, model.summary().columns(), Analyses.DEFAULTS, Analyses.ONE_THREAD),
                cohort.analyse(),
                1e-5);
    }

    @Test
    void theNoteAppearsOnlyWhereDefaultsOneHurt() {
        Cohort text = Cohort.of(Family.GAUSSIAN, 1, 200);
        assertThat(text.select().summary().note()).isEmpty();
        assertThat(Analyses.select(text.sheet(), Synthetic.OPTIONS)
                        .summary()
                        .note()
                        .orElseThrow())
                .contains("'site'");
        assertThat(Analyses.select(text.sheet().without("site"), Synthetic.OPTIONS)
                        .summary()
                        .note())
                .isEmpty();
        assertThat(Analyses.select(Synthetic.gaussian(1, 200, 5, 0.95, 9).table(), Synthetic.OPTIONS)
                        .summary()
                        .note()
                        .orElseThrow())
                .contains("correlated");
    }

    @ParameterizedTest
    @EnumSource(names = {"POISSON", "COX"})
    void countsAndTimesAlwaysUseDefaultsTwo(Family family) {
        Cohort cohort = Cohort.of(family, 1, 200);
        assertThat(cohort.with(options -> options.withDefaults(Defaults.ONE))
                        .analyse()
                        .variables())
                .isNotEmpty()
                .isEqualTo(cohort.analyse().variables());
    }
}
