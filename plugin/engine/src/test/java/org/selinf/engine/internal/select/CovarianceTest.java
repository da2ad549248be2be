package org.selinf.engine.internal.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** The three covariances, on errors whose size follows the first predictor. */
class CovarianceTest {
    private final Synthetic data = Synthetic.gaussian(8, 1500, 4, 0.5);
    private final SelectionOptions options =
            Synthetic.OPTIONS.withAlways(List.of("x1", "x2")).withLambdaFactor(100);

    CovarianceTest() {
        Arrays.setAll(data.y(), i -> data.y()[i] * data.x()[0][i]);
    }

    private List<Target> targets(Synthetic table, Covariance covariance) {
        return Analyses.model(table.table(), options.withCovariance(covariance))
                .targets()
                .list();
    }

    @Test
    void theSandwichIsHc3() {
        double[][] rows = IntStream.range(0, 1500)
                .mapToObj(i -> new double[] {1, data.x()[0][i], data.x()[1][i]})
                .toArray(double[][]::new);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(data.y(), rows);
        RealMatrix influence = MatrixUtils.createRealMatrix(rows)
                .multiply(MatrixUtils.createRealMatrix(regression.estimateRegressionParametersVariance()));
        double[] residuals = regression.estimateResiduals();
        double[] terms = data.numbers(
                i -> influence.getEntry(i, 1) * residuals[i] / (1 - Vectors.dot(influence.getRow(i), rows[i])));
        Target target = targets(data, Covariance.SANDWICH).get(0);
        assertThat(target.estimate() / target.length())
                .isCloseTo(regression.estimateRegressionParameters()[1], within(1e-10));
        assertThat(target.stdError() / target.length()).isCloseTo(Math.sqrt(Vectors.dot(terms, terms)), within(1e-10));
    }

    /** A thousand resamples give a standard error to 2.2%, and a correlation to 0.03. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBootstrapAgreesWithTheSandwichInALargeSample(boolean binary) {
        Synthetic table = binary ? data.binary(0.4) : data;
        Target sandwich = targets(table, Covariance.SANDWICH).get(0);
        Target bootstrap = targets(table, Covariance.BOOTSTRAP).get(0);
        assertThat(bootstrap.stdError()).isCloseTo(sandwich.stdError(), withinPercentage(7));
        assertThat(bootstrap.direction()).containsExactly(sandwich.direction(), within(0.1 * sandwich.direction()[1]));
        assertThat(targets(table, Covariance.BOOTSTRAP).get(0).direction()).containsExactly(bootstrap.direction());
        assertThat(sandwich.stdError())
                .isGreaterThan(1.1 * targets(table, Covariance.MODEL).get(0).stdError());
    }

    @Test
    void theModelCovarianceWarnsOfUnequalVariances() {
        assertThat(Analyses.analyse(data.table(), options).warnings())
                .anyMatch(warning -> warning.contains("determine 'x1',") && warning.contains("sandwich"));
        assertThat(Analyses.analyse(Synthetic.gaussian(8, 1500, 4, 0.5).table(), options)
                        .warnings())
                .noneMatch(warning -> warning.contains("sandwich"));
    }

    @ParameterizedTest
    @CsvSource({"SANDWICH, 1", "SANDWICH, 2", "BOOTSTRAP, 1", "BOOTSTRAP, 2"})
    void aCoefficientThatRestsOnFewRowsNeverLooksPrecise(Covariance covariance, int carriers) {
        data.x()[1] = data.numbers(i -> i < carriers ? 1 : 0);
        Arrays.fill(data.y(), 0, carriers, 3);
        Targets robust =
                Analyses.model(data.table(), options.withCovariance(covariance)).targets();
        assertThat(robust.list().get(1).stdError())
                .isGreaterThanOrEqualTo(targets(data, Covariance.MODEL).get(1).stdError());
        assertThat(robust.warnings()).anyMatch(warning -> warning.startsWith("Only a few rows determine 'x2',"));
    }
}
