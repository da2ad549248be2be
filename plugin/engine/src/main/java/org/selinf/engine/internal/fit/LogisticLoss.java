package org.selinf.engine.internal.fit;

import java.util.Arrays;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** The negative binomial log-likelihood, a pass over the rows for each request. The response may be a probability. */
record LogisticLoss(Dataset data, Outcome outcome) implements Loss {
    @Override
    public boolean isQuadratic() {
        return false;
    }

    @Override
    public Fit interceptOnly() {
        long rows = data.design().rows();
        double rate = outcome.mean(rows);
        return new Fit(new int[] {0}, new double[] {Math.log(rate / (1 - rate)) * Math.sqrt(rows)});
    }

    @Override
    public double mean(double linear) {
        return 1 / (1 + Math.exp(-linear));
    }

    @Override
    public Rows rows(Block block, Fit fit) {
        return rows(outcome.response().of(block), block.predict(fit.set(), fit.coefficients()));
    }

    /** Both probabilities come from the smaller one, so neither is rounded to 0 while the classes separate. */
    private static Rows rows(double[] y, double[] linear) {
        double[] residuals = new double[y.length];
        double[] weights = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            double odds = Math.exp(-Math.abs(linear[i]));
            double smaller = odds / (1 + odds);
            residuals[i] = linear[i] > 0 ? y[i] - 1 + smaller : y[i] - smaller;
            weights[i] = smaller * (1 - smaller);
        }
        return new Rows(residuals, weights);
    }

    private static double value(double[] y, double[] linear) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += Math.log1p(Math.exp(-Math.abs(linear[i]))) + linear[i] * (linear[i] > 0 ? 1 - y[i] : -y[i]);
        }
        return sum;
    }

    @Override
    public Expansion expand(Fit fit, boolean allScores, Work work) {
        int size = fit.set().length;
        double[] value = new double[1];
        double[][] scores = new double[1][allScores ? data.design().size() : size];
        double[][] hessian = new double[size][size];
        data.design().blocks().forEach(work, block -> {
            double[] y = outcome.response().of(block);
            double[] linear = block.predict(fit.set(), fit.coefficients());
            Rows rows = rows(y, linear);
            double[][] x = Vectors.pick(block.x(), fit.set());
            value[0] += value(y, linear);
            Vectors.addProducts(scores, new double[][] {rows.residuals()}, allScores ? block.x() : x, work);
            Vectors.addLowerProducts(hessian, weighted(x, rows), x, work);
        });
        Vectors.mirror(hessian);
        return allScores
                ? new Expansion(value[0], Vectors.pick(scores[0], fit.set()), hessian, scores[0])
                : new Expansion(value[0], scores[0], hessian, new double[0]);
    }

    @Override
    public Curvature curvature(Fit fit, Work work) {
        int size = fit.set().length;
        double[] diagonal = new double[data.design().size()];
        double[][] sums = data.design()
                .products(
                        size + 1,
                        block -> {
                            Rows rows = rows(block, fit);
                            for (int j = 0; j < diagonal.length; j++) {
                                diagonal[j] += Vectors.dot(Vectors.product(block.x()[j], rows.weights()), block.x()[j]);
                            }
                            double[][] vectors =
                                    Arrays.copyOf(weighted(Vectors.pick(block.x(), fit.set()), rows), size + 1);
                            vectors[size] = rows.residuals();
                            return vectors;
                        },
                        work);
        return new Curvature(sums[size], Arrays.copyOf(sums, size), diagonal);
    }

    private static double[][] weighted(double[][] x, Rows rows) {
        return Arrays.stream(x)
                .map(column -> Vectors.product(column, rows.weights()))
                .toArray(double[][]::new);
    }
}
