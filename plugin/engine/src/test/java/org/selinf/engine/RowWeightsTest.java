package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;

/** What a row's weight means. */
class RowWeightsTest {
    private static Sheet repeated(Sheet sheet) {
        return sheet.pick(IntStream.range(0, sheet.rows())
                        .flatMap(i ->
                                IntStream.range(0, (int) sheet.numbers("w")[i]).map(copy -> i)))
                .without("w");
    }

    /** Not for Cox, where repeated rows are ties. Independent noise and a given penalty make the selection the same too. */
    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "LOGISTIC", "POISSON"})
    void wholeNumbersAreRepeatedRows(Family family) {
        Cohort cohort = Cohort.of(family, 1, 200)
                .with(options -> options.withNoiseShape(NoiseShape.INDEPENDENT)
                        .withRidge(0.05)
                        .withLambda(family == Family.GAUSSIAN ? 10 : 2))
                .with(options -> family == Family.GAUSSIAN ? options.withSigma(3) : options);
        InferenceResult weighted = cohort.weighted().analyse();
        InferenceResult expected = Analyses.analyse(repeated(cohort.weighted().sheet()), cohort.options());
        assertThat(Analyses.names(weighted)).contains("x1", "site=b");
        Analyses.assertSameFindings(weighted, expected, 1e-5);
        assertThat(Analyses.variable(weighted, "x1").naive().stdError())
                .isCloseTo(Analyses.variable(expected, "x1").naive().stdError(), withinPercentage(1e-4));
    }

    /** Even a row that is otherwise unusable. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void aZeroIsARemovedRow(Family family) {
        Cohort cohort = Cohort.of(family, 1, 240)
                .weighted()
                .edited(sheet -> sheet.withNumbers("w", i -> i % 4)
                        .withCell("x1", 4, Double.NaN)
                        .withCell("y", 8, -2.5)
                        .withCell("site", 12, "z"));
        InferenceResult zeros = cohort.analyse();
        assertThat(zeros.variables())
                .isNotEmpty()
                .isEqualTo(cohort.edited(
                                sheet -> sheet.pick(IntStream.range(0, 240).filter(i -> i % 4 > 0)))
                        .analyse()
                        .variables());
        assertThat(zeros.selection().data())
                .extracting(DataSummary::rowsUsed, DataSummary::rowsWithoutWeight, DataSummary::rowsDropped)
                .containsExactly(180L, 60L, 0L);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void weightsOfOneAreNoWeights(Family family) {
        Cohort cohort = Cohort.of(family, 1, 200);
        Analyses.assertSameFindings(
                cohort.weighted()
                        .edited(sheet -> sheet.withNumbers("w", i -> 1))
                        .analyse(),
                cohort.analyse(),
                1e-7);
    }

    static Stream<Arguments> methods() {
        return Arrays.stream(Family.values())
                .flatMap(family -> Arrays.stream(Selector.values()).map(selector -> Arguments.of(family, selector)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void samplingWeightsHaveNoUnit(Family family, Selector selector) {
        Cohort cohort = Cohort.of(family, 1, 300)
                .weighted()
                .with(options -> options.withSelector(selector).withCovariance(Covariance.SANDWICH));
        for (double factor : new double[] {1000, 0.001}) {
            Analyses.assertSameFindings(
                    cohort.edited(sheet -> sheet.withNumbers("w", i -> factor * sheet.numbers("w")[i]))
                            .analyse(),
                    cohort.analyse(),
                    1e-4);
        }
    }

    /** A row's Cox score is not a multiple of its predictors, so there the two allow for leverage a little differently. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void clustersOfOneRowAreTheSandwich(Family family) {
        Cohort cohort = Cohort.of(family, 1, 300).weighted().plain("x1", "x3");
        assertThat(cohort.clustered(300).analyse().variables().get(0).naive().stdError())
                .isCloseTo(
                        cohort.with(options -> options.withCovariance(Covariance.SANDWICH))
                                .analyse()
                                .variables()
                                .get(0)
                                .naive()
                                .stdError(),
                        withinPercentage(family == Family.COX ? 0.1 : 1e-4));
    }

    /** Which also tests how the unselected scores move with an estimate. */
    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "LOGISTIC", "POISSON"})
    void clustersOfOneRowAdjustAsTheSandwichDoes(Family family) {
        Cohort cohort = Cohort.of(family, 1, 300)
                .weighted()
                .with(options -> options.withSelector(Selector.STEPWISE)
                        .withCovariance(Covariance.SANDWICH)
                        .withDistribution(Distribution.NORMAL));
        Analyses.assertSameFindings(cohort.clustered(300).analyse(), cohort.analyse(), 1e-4);
    }

    /** Each row three times over, as one cluster, holds no more information than it did once. */
    @ParameterizedTest
    @CsvSource({
        "GAUSSIAN, SANDWICH, 1e-4",
        "LOGISTIC, SANDWICH, 1e-4",
        "POISSON, SANDWICH, 1e-4",
        "GAUSSIAN, BOOTSTRAP, 10",
        "POISSON, BOOTSTRAP, 10"
    })
    void copiesWithinAClusterAddNothing(Family family, Covariance covariance, double percent) {
        Cohort once = Cohort.of(family, 1, 200)
                .plain("x1", "x3")
                .with(options -> options.withCovariance(Covariance.SANDWICH));
        Cohort thrice = once.edited(sheet -> sheet.pick(IntStream.range(0, 600).map(i -> i % 200)))
                .clustered(200)
                .with(options -> options.withCovariance(covariance));
        assertThat(thrice.analyse().variables().get(0).naive().stdError())
                .isCloseTo(once.analyse().variables().get(0).naive().stdError(), withinPercentage(percent));
    }
}
