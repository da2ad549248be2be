package org.selinf.engine.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Truth;
import org.selinf.engine.run.InputException;

/**
 * A known truth on a design.
 *
 * @param mean the expected response of each row
 * @param errors how a response is drawn around that
 */
public record Scenario(Response mean, Errors errors) {
    /** Draws the response of one row. */
    @FunctionalInterface
    public interface Errors {
        double draw(double mean, Block block, int row, Draws draws);

        static Errors normal(double sigma) {
            return (mean, block, row, draws) -> mean + sigma * draws.normal();
        }

        static Errors bernoulli() {
            return (mean, block, row, draws) -> draws.uniform() < mean ? 1 : 0;
        }
    }

    /** No effects, or the refit of a model, with the model's σ. */
    public static Scenario of(Truth truth, Dataset data, Model model, Work work) {
        Loss loss = Loss.of(data, data.observed());
        Fit fit = truth == Truth.NULL ? loss.interceptOnly() : fitted(loss, model, work);
        Response mean = block -> Arrays.stream(block.predict(fit.set(), fit.coefficients()))
                .map(loss::mean)
                .toArray();
        return new Scenario(
                mean,
                data.family() == Family.GAUSSIAN
                        ? Errors.normal(model.summary().tuning().sigma())
                        : Errors.bernoulli());
    }

    private static Fit fitted(Loss loss, Model model, Work work) {
        Refit refit = refit(loss, model, work);
        if (refit.isSeparated()) {
            throw new InputException(
                    "The selected model separates the classes, so it has no finite coefficients to simulate from. Simulate from no effects instead.");
        }
        return refit.fit();
    }

    /** The plain fit of a loss on a model's targets. */
    static Refit refit(Loss loss, Model model, Work work) {
        int[] set = Vectors.concat(
                new int[] {0},
                model.targets().list().stream().mapToInt(Target::column).toArray());
        return Refit.of(loss, set, loss.interceptOnly(), work);
    }

    /** Draws a response, which is kept in memory. */
    Outcome simulate(Design design, Draws draws, Work work) {
        List<double[]> blocks = new ArrayList<>();
        return Outcome.of(
                design,
                block -> {
                    if (block.index() == blocks.size()) {
                        double[] means = mean.of(block);
                        double[] y = new double[means.length];
                        Arrays.setAll(y, row -> errors.draw(means[row], block, row, draws));
                        blocks.add(y);
                    }
                    return blocks.get(block.index());
                },
                work);
    }
}
