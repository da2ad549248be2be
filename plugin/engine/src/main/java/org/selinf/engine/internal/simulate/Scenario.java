package org.selinf.engine.internal.simulate;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.ClusterSums;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.family.ResponseSimulator;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Truth;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.run.InputException;

/**
 * A known truth on a design.
 *
 * @param draw makes one response
 * @param noiseless whose minimum on any columns is the truth that their intervals are for
 */
public record Scenario(Function<Draws, Response> draw, Loss noiseless) {
    private static final double MOST_CORRELATION = 0.95;

    /** Rows that are drawn independently. */
    public static Scenario of(ResponseSimulator simulator) {
        int rows = Math.toIntExact(simulator.noiseless().data().design().rows());
        return new Scenario(
                draws -> simulator
                        .respond()
                        .apply(DoubleStream.generate(draws::uniform).limit(rows).toArray()),
                simulator.noiseless());
    }

    /**
     * Rows of one cluster whose normal scores share the given correlation (a Gaussian copula). Each row keeps its own law, so
     * the truth is that of independent rows.
     */
    public static Scenario clustered(ResponseSimulator simulator, double correlation, Work work) {
        Dataset data = simulator.noiseless().data();
        double[] cluster = data.design().gather(block -> block.get(RowRole.CLUSTER), work);
        return new Scenario(
                draws -> {
                    double[] shared = draws.normals((int) data.summary().clusters());
                    double[] uniforms = new double[cluster.length];
                    Arrays.setAll(
                            uniforms,
                            i -> Normal.survival(Math.sqrt(correlation) * shared[(int) cluster[i]]
                                    + Math.sqrt(1 - correlation) * draws.normal()));
                    return simulator.respond().apply(uniforms);
                },
                simulator.noiseless());
    }

    /** No effects, or the refit of a model; with the model's σ, and with clusters as alike as the refit's residuals are. */
    public static Scenario of(Truth truth, Dataset data, Model model, Work work) {
        ResponseFamily family = Families.of(data);
        Loss loss = family.loss(data, data.observed(), work);
        Fit fit = truth == Truth.NULL ? loss.interceptOnly() : fitted(loss, model, work);
        double[] linear = data.design().gather(block -> block.linear(fit.set(), fit.coefficients()), work);
        Tuning tuning = model.summary().tuning();
        ResponseSimulator.Sampling sampling = new ResponseSimulator.Sampling(
                tuning.sigma(),
                tuning.conventions().covariance() != Covariance.MODEL,
                model.summary().options().seed());
        ResponseSimulator simulator = family.simulator(data, linear, sampling, work);
        return data.isClustered()
                ? clustered(
                        simulator, correlation(loss, refit(loss, model, work).fit(), work), work)
                : of(simulator);
    }

    /** The mean product of two Pearson residuals of one cluster, over their mean square (Liang and Zeger 1986). */
    private static double correlation(Loss loss, Fit fit, Work work) {
        BlockFunction<Loss.Rows> atFit = loss.rows(fit, work);
        ClusterSums pass = new ClusterSums(3, loss.data().summary().clusters(), block -> {
            Loss.Rows rows = atFit.apply(block);
            double[] residuals = block.unweigh(rows.residuals());
            return (sum, i) -> {
                double pearson = rows.weights()[i] > 0 ? residuals[i] / Math.sqrt(rows.weights()[i]) : 0;
                Vectors.add(sum, 1, new double[] {1, pearson, pearson * pearson});
            };
        });
        double pairs = 0;
        double products = 0;
        double squares = 0;
        for (double[] sum : pass.over(loss.data().design(), work)) {
            pairs += sum[0] * (sum[0] - 1);
            products += sum[1] * sum[1] - sum[2];
            squares += sum[2];
        }
        return pairs == 0
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                MOST_CORRELATION,
                                products / pairs * loss.data().design().rows() / squares));
    }

    private static Fit fitted(Loss loss, Model model, Work work) {
        Refit refit = refit(loss, model, work);
        if (refit.isSeparated()) {
            throw new InputException(
                    "The selected model " + Families.of(loss.data()).words().fault()
                            + ", so it has no finite coefficients to simulate from. Simulate from no effects instead.");
        }
        return refit.fit();
    }

    /** The plain fit of a loss on the columns of a model's own refit. */
    public static Refit refit(Loss loss, Model model, Work work) {
        int[] set = model.targets().joint().orElseThrow().members().stream()
                .mapToInt(Target::column)
                .toArray();
        return Refit.of(loss, set, loss.interceptOnly(), work);
    }

    /** Draws a response, which is kept in memory. */
    public Outcome simulate(Draws draws, Work work) {
        return Outcome.of(noiseless.data().design(), draw.apply(draws), work);
    }
}
