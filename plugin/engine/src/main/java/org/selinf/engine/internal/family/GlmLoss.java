package org.selinf.engine.internal.family;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The loss Σ w·ℓ(y, η) of a generalised linear model with its canonical link (McCullagh and Nelder 1989), a pass over
 * the rows for each request. The response may be a mean, such as a probability.
 *
 * @param intercept the best linear predictor with no effects, before any offset
 */
record GlmLoss(Dataset data, Outcome outcome, Likelihood likelihood, double intercept, double meanWeight)
        implements Loss {
    /** One row's ℓ and its derivatives by η. */
    interface Likelihood extends Serializable {
        double value(double y, double linear);

        /** Fills in y − μ and the variance W of row i. */
        void differentiate(double y, double linear, double[] residuals, double[] weights, int i);
    }

    @Override
    public boolean isQuadratic() {
        return false;
    }

    @Override
    public Fit interceptOnly() {
        return new Fit(
                new int[] {0}, new double[] {intercept * Math.sqrt(data.design().weight())});
    }

    @Override
    public BlockFunction<Rows> rows(Fit fit, Work work) {
        AtFit at = new AtFit(likelihood, outcome.response(), fit);
        return block -> at.rows(block, at.linear(block));
    }

    /** What a pass needs of the loss at a fit. */
    private record AtFit(Likelihood likelihood, Response response, Fit fit) implements Serializable {
        double[] linear(Block block) {
            return block.linear(fit.set(), fit.coefficients());
        }

        Rows rows(Block block, double[] linear) {
            double[] y = response.of(block);
            double[] residuals = new double[y.length];
            double[] weights = new double[y.length];
            for (int i = 0; i < y.length; i++) {
                likelihood.differentiate(y[i], linear[i], residuals, weights, i);
            }
            return new Rows(block.weigh(residuals), weights, Vectors.pick(block.x(), fit.set()), Optional.empty());
        }

        double value(Block block, double[] linear) {
            double[] y = response.of(block);
            double[] weights = block.weights();
            double sum = 0;
            for (int i = 0; i < y.length; i++) {
                sum += weights[i] * likelihood.value(y[i], linear[i]);
            }
            return sum;
        }
    }

    @Override
    public Expansion expand(Fit fit, boolean allScores, Work work) {
        int size = fit.set().length;
        AtFit at = new AtFit(likelihood, outcome.response(), fit);
        Sums pass = Sums.of(size, size, (sums, block, inner) -> {
            double[] linear = at.linear(block);
            Rows rows = at.rows(block, linear);
            Vectors.addLowerProducts(sums, Vectors.products(rows.x(), rows.weights()), rows.x(), inner);
            Vectors.addProducts(
                    new double[][] {sums[size]},
                    new double[][] {rows.residuals()},
                    allScores ? block.x() : rows.x(),
                    inner);
            sums[size + 1][0] += at.value(block, linear);
        });
        double[][] sums = data.design().run(pass.and(allScores ? data.design().size() : size, 1), work);
        double[][] hessian = Vectors.mirror(Arrays.copyOf(sums, size));
        double value = sums[size + 1][0];
        return allScores
                ? new Expansion(value, Vectors.pick(sums[size], fit.set()), hessian, sums[size])
                : new Expansion(value, sums[size], hessian, new double[0]);
    }

    @Override
    public Curvature curvature(Fit fit, Work work) {
        int size = fit.set().length;
        BlockFunction<Rows> atFit = rows(fit, work);
        double[][] sums = data.design()
                .run(
                        Sums.of(size + 2, data.design().size(), (totals, block, inner) -> {
                            Rows rows = atFit.apply(block);
                            double[][] vectors = Arrays.copyOf(Vectors.products(rows.x(), rows.weights()), size + 1);
                            vectors[size] = rows.residuals();
                            Vectors.addProducts(totals, vectors, block.x(), inner);
                            for (int j = 0; j < block.x().length; j++) {
                                totals[size + 1][j] +=
                                        Vectors.dot(Vectors.product(block.x()[j], rows.weights()), block.x()[j]);
                            }
                        }),
                        work);
        return new Curvature(sums[size], Arrays.copyOf(sums, size), sums[size + 1]);
    }
}
