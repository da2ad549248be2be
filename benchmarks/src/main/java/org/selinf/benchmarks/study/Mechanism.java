package org.selinf.benchmarks.study;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.SurvivalSimulator;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;

/**
 * How responses arise from the rows' signal. The laws are written out here, apart from the engine's own simulators.
 *
 * @param options what the engine must be told
 * @param law for some rows, with their {@link Experiment#SIGNAL}
 */
record Mechanism(UnaryOperator<SelectionOptions> options, Function<Frame, Law> law) {
    static final String STATUS = "status";

    /** Errors of variance 1. */
    static final Mechanism NORMAL = normal(UnaryOperator.identity(), rows -> Vectors.filled(rows.rows(), 1));

    /** Errors whose variance is one over the row's weight. */
    static final Mechanism PRECISION = normal(o -> o.withWeights(Frames.WEIGHT), rows -> rows.get(Frames.WEIGHT));

    /**
     * The law of the responses of some rows.
     *
     * @param respond from a uniform number for each row
     * @param means empty where they do not settle the truth, as with survival times
     */
    record Law(Function<double[], Response> respond, Optional<double[]> means) {
        /** The loss that an endless supply of responses would give. */
        Loss noiseless(Dataset data, Work work) {
            return means.map(mean ->
                            Families.of(data).loss(data, Outcome.of(data.design(), Response.of(mean), work), work))
                    .orElseGet(() -> SurvivalSimulator.of(data, respond, work).noiseless());
        }
    }

    private static Mechanism normal(UnaryOperator<SelectionOptions> options, Function<Frame, double[]> precisions) {
        return new Mechanism(options, rows -> {
            double[] means = rows.get(Experiment.SIGNAL);
            double[] precision = precisions.apply(rows);
            return new Law(
                    u -> Response.of(each(rows, i -> means[i] + Normal.quantile(u[i]) / Math.sqrt(precision[i]))),
                    Optional.of(means));
        });
    }

    /** Two classes, with this chance of the event where the signal is zero. */
    static Mechanism binary(double rate) {
        return new Mechanism(UnaryOperator.identity(), rows -> {
            double[] means = each(rows, i -> 1 / (1 + (1 - rate) / rate / risk(rows, i)));
            return new Law(u -> Response.of(each(rows, i -> u[i] < means[i] ? 1 : 0)), Optional.of(means));
        });
    }

    /** Counts at this rate for each unit of exposure. They are negative binomial, with the variance μ + κμ², or Poisson if κ is 0. */
    static Mechanism counts(double rate, double kappa) {
        return new Mechanism(o -> o.withFamily(Family.POISSON).withExposure(Frames.EXPOSURE), rows -> {
            double[] means = each(rows, i -> rate * rows.get(Frames.EXPOSURE)[i] * risk(rows, i));
            return new Law(u -> Response.of(each(rows, i -> count(u[i], means[i], kappa))), Optional.of(means));
        });
    }

    private static int count(double uniform, double mean, double kappa) {
        double mass = kappa == 0 ? Math.exp(-mean) : Math.pow(1 + kappa * mean, -1 / kappa);
        int count = 0;
        for (double left = uniform - mass; left > 0 && mass > 0; left -= mass) {
            mass *= mean * (1 + kappa * count) / (1 + kappa * mean) / (count + 1);
            count++;
        }
        return count;
    }

    /**
     * Exponential times of mean 1 where the signal is zero. Each row keeps one exponential censoring time.
     *
     * @param censored the share of such rows that are censored
     * @param clock what is recorded of a time
     */
    static Mechanism survival(double censored, DoubleUnaryOperator clock) {
        return new Mechanism(o -> o.withFamily(Family.COX).withStatus(STATUS), rows -> {
            Draws draws = new Draws(0, "censoring");
            double[] ends = each(rows, i -> -Math.log(draws.uniform()) * (1 - censored) / censored);
            return new Law(
                    u -> {
                        double[] times = each(rows, i -> -Math.log(u[i]) / risk(rows, i));
                        return new Response(Map.of(
                                RowRole.RESPONSE, each(rows, i -> clock.applyAsDouble(Math.min(times[i], ends[i]))),
                                RowRole.STATUS, each(rows, i -> times[i] <= ends[i] ? 1 : 0)));
                    },
                    Optional.empty());
        });
    }

    private static double risk(Frame rows, int row) {
        return Math.exp(rows.get(Experiment.SIGNAL)[row]);
    }

    private static double[] each(Frame rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows.rows()).mapToDouble(value).toArray();
    }
}
