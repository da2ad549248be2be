package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.testing.Synthetic;

/**
 * Selective intervals for a small Gaussian problem, from the definition and with none of the engine's code: move y
 * along a coefficient's contrast, and sum over a fine grid the chance that the selector makes the same choice.
 */
final class BruteForce {
    private static final double STEP = 0.1;
    private static final int STEPS_EACH_WAY = 90;
    private static final double FINE = 0.002;
    private static final int REACH = 30_000;

    private final Synthetic data;
    private final SelectionSummary summary;
    private final AbstractRealDistribution noise;
    private final double[] cumulative;
    private final List<String> always;
    private final List<SelectedVariable> chosen;
    private final List<String> others;

    BruteForce(Synthetic data, SelectionSummary summary) {
        this.data = data;
        this.summary = summary;
        double scale = summary.tuning().randomizerScale();
        noise = switch (summary.options().randomizer()) {
            case GAUSSIAN -> new NormalDistribution(0, scale);
            case LAPLACE -> new LaplaceDistribution(0, scale);
            case LOGISTIC -> new LogisticDistribution(0, scale);
        };
        cumulative = IntStream.rangeClosed(-REACH, REACH)
                .mapToDouble(i -> noise.cumulativeProbability(i * FINE))
                .toArray();
        always = summary.options().always();
        chosen = summary.variables().stream()
                .filter(variable -> variable.role() == Role.SELECTED)
                .toList();
        others = data.names().stream()
                .filter(name -> !summary.columns().contains(name))
                .toList();
    }

    /** The estimate, the 95% interval's ends and the MLE of one coefficient of a model, in naive standard errors. */
    double[] infer(List<String> model, String name) {
        List<String> rest = model.stream().filter(other -> !other.equals(name)).toList();
        RealVector shift = residual(column(name), rest)
                .unitVector()
                .mapMultiply(summary.tuning().sigma());
        RealVector y = new ArrayRealVector(data.y());
        double estimate = shift.dotProduct(y) / shift.dotProduct(shift);
        double[] x = IntStream.range(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .mapToDouble(i -> (i + 0.5) * STEP)
                .toArray();
        Chance chance = chance();
        double[] h = Arrays.stream(x)
                .map(at -> chance.of(y.add(shift.mapMultiply(at))))
                .toArray();
        return new double[] {
            estimate,
            estimate + solve(x, h, at -> at > 0 ? 1 : 0, 0.025),
            estimate + solve(x, h, at -> at > 0 ? 1 : 0, 0.975),
            estimate + solve(x, h, at -> at, 0)
        };
    }

    /** The θ at which a rising function of x has the given mean. */
    private static double solve(double[] x, double[] h, DoubleUnaryOperator function, double mean) {
        double theta = 0;
        for (double step = 10; step > 1e-7; step /= 2) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += (function.applyAsDouble(x[i]) - mean) * h[i] * Math.exp(x[i] * (theta - x[i] / 2));
            }
            theta += sum > 0 ? -step : step;
        }
        return theta;
    }

    private interface Chance {
        double of(RealVector y);
    }

    private Chance chance() {
        return switch (summary.options().selector()) {
            case LASSO -> lasso();
            case STEPWISE -> stepwise();
            case SCREENING -> screening();
        };
    }

    /** Sums over the coefficients of two chosen variables the density of the ω that the KKT conditions then ask for. */
    private Chance lasso() {
        assertThat(chosen).hasSize(2);
        double lambda = summary.tuning().lambda().orElseThrow();
        double ridge = summary.tuning().ridge().orElseThrow();
        RealMatrix x = rows(Stream.concat(chosen.stream().map(SelectedVariable::name), others.stream())
                .map(name -> residual(column(name), always)));
        double[][] gram = x.multiply(x.transpose()).getData();
        return y -> {
            double[] scores = x.operate(y).toArray();
            double sum = 0;
            for (double first = STEP / 2; first < 16; first += STEP) {
                for (double second = STEP / 2; second < 16; second += STEP) {
                    double[] beta = {chosen.get(0).sign() * first, chosen.get(1).sign() * second};
                    double product = 1;
                    for (int j = 0; j < scores.length && product > 1e-30; j++) {
                        double gradient = gram[j][0] * beta[0] + gram[j][1] * beta[1] - scores[j];
                        product *= j < 2
                                ? density(gradient
                                        + ridge * beta[j]
                                        + lambda * chosen.get(j).sign())
                                : inside(gradient, lambda);
                    }
                    sum += product;
                }
            }
            return sum;
        };
    }

    private Chance stepwise() {
        List<RealMatrix> steps = new ArrayList<>();
        List<String> entered = new ArrayList<>(always);
        for (int k = 0; k < chosen.size(); k++) {
            steps.add(rows(Stream.concat(chosen.stream().skip(k).map(SelectedVariable::name), others.stream())
                    .map(name -> residual(column(name), entered).unitVector())));
            entered.add(chosen.get(k).name());
        }
        return y -> IntStream.range(0, steps.size())
                .mapToDouble(k -> {
                    double[] scores = steps.get(k).operate(y).toArray();
                    return IntStream.range(0, 600)
                            .mapToDouble(i -> (i + 0.5) * 0.04)
                            .map(m -> density(m - chosen.get(k).sign() * scores[0])
                                    * Arrays.stream(scores)
                                            .skip(1)
                                            .map(z -> inside(z, m))
                                            .reduce(1, (a, b) -> a * b))
                            .sum();
                })
                .reduce(1, (a, b) -> a * b);
    }

    private Chance screening() {
        double threshold =
                summary.tuning().threshold().orElseThrow() * summary.tuning().sigma();
        RealMatrix x = rows(Stream.concat(chosen.stream().map(SelectedVariable::name), others.stream())
                .map(name -> residual(column(name), always).unitVector()));
        return y -> {
            double[] scores = x.operate(y).toArray();
            return IntStream.range(0, scores.length)
                    .mapToDouble(j -> j < chosen.size()
                            ? noise.cumulativeProbability(chosen.get(j).sign() * scores[j] - threshold)
                            : inside(scores[j], threshold))
                    .reduce(1, (a, b) -> a * b);
        };
    }

    private double density(double value) {
        return inside(value, FINE) / (2 * FINE);
    }

    private double inside(double score, double halfWidth) {
        return below(halfWidth - Math.abs(score)) - below(-halfWidth - Math.abs(score));
    }

    /** The noise's distribution function, interpolated for speed. */
    private double below(double value) {
        double position = value / FINE + REACH;
        int cell = (int) position;
        return cumulative[cell] + (position - cell) * (cumulative[cell + 1] - cumulative[cell]);
    }

    private RealVector column(String name) {
        double[] values = data.x()[data.names().indexOf(name)];
        return new ArrayRealVector(values)
                .mapSubtract(Arrays.stream(values).average().orElseThrow())
                .unitVector();
    }

    private RealVector residual(RealVector vector, List<String> names) {
        if (names.isEmpty()) {
            return vector;
        }
        RealMatrix x = rows(names.stream().map(this::column));
        return vector.subtract(
                x.preMultiply(MatrixUtils.inverse(x.multiply(x.transpose())).operate(x.operate(vector))));
    }

    private static RealMatrix rows(Stream<RealVector> vectors) {
        return MatrixUtils.createRealMatrix(vectors.map(RealVector::toArray).toArray(double[][]::new));
    }
}
