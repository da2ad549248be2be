package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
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
import org.apache.commons.math3.stat.StatUtils;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.testing.Synthetic;

/**
 * Selective intervals for a small problem under independent noise, from the definition and with none of the engine's code: move y
 * along a coefficient's contrast, and sum over a fine grid the chance that the selector makes the same choice. Stepwise and
 * screening refit at every point, so nothing is linearised for two classes or counts. The lasso is for a Gaussian response.
 */
final class BruteForce {
    private static final double STEP = 0.1;
    private static final double FINE = 0.002;
    private static final int REACH = 30_000;

    private final Synthetic data;
    private final SelectionSummary summary;
    private final AbstractRealDistribution noise;
    private final double[] cumulative;
    private final List<String> always;
    private final List<SelectedVariable> chosen;
    private final List<String> others;
    private final Family family;

    /** σ for a Gaussian response, else 1. */
    private final double dispersionRoot;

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
        family = summary.data().family();
        dispersionRoot = family == Family.GAUSSIAN ? summary.tuning().sigma() : 1;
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
        RealVector y = new ArrayRealVector(data.y());
        PlainGlm refit =
                fit(Stream.concat(Stream.of(name), model.stream()).distinct().toList(), y);
        RealVector shift = refit.firstShift().mapMultiply(dispersionRoot);
        Chance chance = chance();
        return new GridLaw(at -> chance.of(y.add(shift.mapMultiply(at))))
                .figures(refit.firstStatistic() / dispersionRoot);
    }

    private PlainGlm fit(List<String> names, RealVector y) {
        return new PlainGlm(family, names.stream().map(this::column).toList(), y);
    }

    /** The noise in one score, from the observed response. */
    private double scoreNoise() {
        double mean = StatUtils.mean(data.y());
        return family == Family.GAUSSIAN
                ? dispersionRoot
                : Math.sqrt(family == Family.LOGISTIC ? mean * (1 - mean) : mean);
    }

    /** Of the chosen variables that have not entered, in their order, and then of the others. */
    private double[] scores(int entered, RealVector y) {
        PlainGlm fit = fit(
                Stream.concat(always.stream(), chosen.stream().limit(entered).map(SelectedVariable::name))
                        .toList(),
                y);
        double unit = scoreNoise() / dispersionRoot;
        return Stream.concat(chosen.stream().skip(entered).map(SelectedVariable::name), others.stream())
                .mapToDouble(name -> unit * fit.scoreStatistic(column(name)))
                .toArray();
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
        SelectionOptions options = summary.options();
        List<String> names = Stream.concat(chosen.stream().map(SelectedVariable::name), others.stream())
                .toList();
        double[] lambdas = names.stream()
                .mapToDouble(name -> summary.tuning().lambda().orElseThrow()
                        * options.penaltyWeights().getOrDefault(name, 1.0))
                .toArray();
        boolean oneSided = options.nonNegative();
        double ridge = summary.tuning().ridge().orElseThrow();
        RealMatrix x = rows(names.stream().map(name -> residual(column(name), always)));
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
                                        + lambdas[j] * chosen.get(j).sign())
                                : oneSided ? below(lambdas[j] + gradient) : inside(gradient, lambdas[j]);
                    }
                    sum += product;
                }
            }
            return sum;
        };
    }

    /** Under a stop rule each winner must pass the threshold, and where the search stopped by itself none did. */
    private Chance stepwise() {
        SelectionOptions options = summary.options();
        double threshold = scoreNoise()
                * options.stop()
                        .map(rule -> Math.sqrt(rule == StopRule.AIC ? 2 : Math.log(data.y().length)))
                        .orElse(0.0);
        boolean stopped =
                options.stop().isPresent() && chosen.size() < options.steps().orElse(Integer.MAX_VALUE);
        double step = 0.04 * scoreNoise();
        return y -> {
            double product = stopped ? allInside(scores(chosen.size(), y), 0, threshold) : 1;
            for (int k = 0; k < chosen.size(); k++) {
                double[] scores = scores(k, y);
                double winner = chosen.get(k).sign() * scores[0];
                product *= IntStream.range(0, 600)
                        .mapToDouble(i -> threshold + (i + 0.5) * step)
                        .map(m -> density(m - winner) * allInside(scores, 1, m))
                        .sum();
            }
            return product;
        };
    }

    private Chance screening() {
        double threshold = summary.options().threshold().orElseThrow() * scoreNoise();
        return y -> {
            double[] scores = scores(0, y);
            return IntStream.range(0, chosen.size())
                    .mapToDouble(j -> noise.cumulativeProbability(chosen.get(j).sign() * scores[j] - threshold))
                    .reduce(allInside(scores, chosen.size(), threshold), (a, b) -> a * b);
        };
    }

    private double allInside(double[] scores, int first, double halfWidth) {
        double product = 1;
        for (int j = first; j < scores.length; j++) {
            product *= inside(scores[j], halfWidth);
        }
        return product;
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
