package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.function.Function;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Responses around a known truth.
 *
 * @param respond turns a uniform number for each row into that row's response, by its quantile function
 * @param noiseless the loss that an endless supply of such responses would give
 */
public record ResponseSimulator(Function<double[], Response> respond, Loss noiseless) {
    /**
     * How the rows came about.
     *
     * @param sigma the noise level of the real selection
     * @param sampled whether weights say how rows were sampled, and so nothing of a row's variance
     * @param seed for what is drawn once and kept
     */
    public record Sampling(double sigma, boolean sampled, long seed) {}

    /** Draws one row's response. */
    @FunctionalInterface
    interface RowQuantile {
        double at(double uniform, double mean, double weight);
    }

    /** For a family in which each row has a mean and no more. */
    static ResponseSimulator ofRows(
            ResponseFamily family, Dataset data, double[] linear, Sampling sampling, RowQuantile quantile, Work work) {
        Design design = data.design();
        double[] means = Arrays.stream(linear).map(family::mean).toArray();
        double[] weights = sampling.sampled()
                ? Vectors.filled(means.length, family.weightsAreCounts() ? 1 : design.weight() / design.rows())
                : design.gather(Block::weights, work);
        return new ResponseSimulator(
                uniforms -> {
                    double[] y = new double[means.length];
                    Arrays.setAll(y, i -> quantile.at(uniforms[i], means[i], weights[i]));
                    return Response.of(y);
                },
                family.loss(data, Outcome.of(design, Response.of(means), work), work));
    }
}
