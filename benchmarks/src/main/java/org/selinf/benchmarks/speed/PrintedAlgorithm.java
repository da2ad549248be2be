package org.selinf.benchmarks.speed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.result.VariableResult;

/**
 * The baseline: the paper's Algorithms 1 and 2 for the Gaussian lasso, with 241 grid points and a cold start at each.
 * The paper names no solver for (OA); this uses Newton's method, which flatters it.
 */
final class PrintedAlgorithm {
    private static final int GRID = 241;
    private static final double SPACING = 0.1;
    private static final int MOST_STEPS = 500;

    /** The printed grid sum counts the whole cell at the estimate, which shifts an interval by about one cell. */
    private static final double AGREEMENT = 3 * SPACING;

    private final Event.LassoEvent event;
    private final double lambda;
    private final double tau;
    private final double sigma;
    private final BitSet active = new BitSet();

    private PrintedAlgorithm(Model model) {
        event = (Event.LassoEvent) model.event();
        Tuning tuning = model.summary().tuning();
        lambda = tuning.lambda().orElseThrow();
        tau = tuning.randomizerScale();
        sigma = tuning.sigma();
        Arrays.stream(event.chosen()).forEach(active::set);
    }

    /** For each target the 95% interval's ends and the MLE, in standard errors from the estimate, and the pivot at 0. */
    static List<double[]> infer(Model model) {
        PrintedAlgorithm algorithm = new PrintedAlgorithm(model);
        return model.targets().list().stream().map(algorithm::infer).toList();
    }

    static void requireAgreement(Model model, InferenceResult barrier) {
        List<double[]> printed = infer(model);
        for (int m = 0; m < printed.size(); m++) {
            VariableResult ours = barrier.variables().get(m);
            double[] figures = {
                ours.selective().lower(),
                ours.selective().upper(),
                ours.selective().value()
            };
            for (int i = 0; i < figures.length; i++) {
                if (!(Math.abs((figures[i] - ours.naive().value())
                                        / ours.naive().stdError()
                                - printed.get(m)[i])
                        < AGREEMENT)) {
                    throw new IllegalStateException("The baseline disagrees with the engine on " + ours.name());
                }
            }
        }
    }

    private double[] infer(Target target) {
        double[] slopes = event.projection().apply(target.direction());
        double[] grid = IntStream.range(0, GRID)
                .mapToDouble(i -> (i - GRID / 2) * SPACING)
                .toArray();
        double[] logH = Arrays.stream(grid)
                .map(x -> {
                    double[] offsets = event.offsets().clone();
                    Vectors.add(offsets, -x, slopes);
                    return maximise(offsets);
                })
                .toArray();
        DoubleUnaryOperator pivot = theta -> mean(grid, logH, theta, x -> x >= 0 ? 1 : 0);
        double mle = 0;
        double gradient = 1;
        for (int step = 0; step < MOST_STEPS && Math.abs(gradient) > 1e-6; step++) {
            gradient = mean(grid, logH, mle, x -> x);
            mle -= gradient;
        }
        return new double[] {
            invert(pivot, 0.025), invert(pivot, 0.975), mle, pivot.applyAsDouble(-target.estimate() / target.stdError())
        };
    }

    private static double invert(DoubleUnaryOperator pivot, double level) {
        double theta = 0;
        for (double step = 8; step > 1e-4; step /= 2) {
            theta += pivot.applyAsDouble(theta) > level ? -step : step;
        }
        return theta;
    }

    private static double mean(double[] grid, double[] logH, double theta, DoubleUnaryOperator function) {
        double[] logs = IntStream.range(0, GRID)
                .mapToDouble(i -> logH[i] + grid[i] * (theta - grid[i] / 2))
                .toArray();
        double top = Arrays.stream(logs).max().orElseThrow();
        double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray();
        return Vectors.dot(weights, Arrays.stream(grid).map(function).toArray())
                / Arrays.stream(weights).sum();
    }

    private record Expansion(double value, double[] gradient, double[][] curvature) {}

    private double maximise(double[] offsets) {
        double[] o = event.magnitudes().clone();
        Expansion here = expand(o, offsets);
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            double[] step = PositiveDefinite.of(here.curvature()).orElseThrow().solve(here.gradient());
            if (Vectors.dot(step, here.gradient()) < 1e-8) {
                return here.value();
            }
            double before = here.value();
            double[] from = o;
            double size = 1;
            do {
                o = from.clone();
                Vectors.add(o, size, step);
                size /= 2;
                here = Arrays.stream(o).allMatch(value -> value > 0) ? expand(o, offsets) : null;
            } while (here == null || !(here.value() >= before));
        }
        throw new IllegalStateException("The baseline did not converge");
    }

    private Expansion expand(double[] o, double[] offsets) {
        double value = 0;
        double[] gradient = new double[o.length];
        double[][] curvature = new double[o.length][o.length];
        for (int m = 0; m < o.length; m++) {
            value -= Math.log1p(sigma / o[m]);
            gradient[m] = 1 / o[m] - 1 / (o[m] + sigma);
            curvature[m][m] = gradient[m] * (1 / o[m] + 1 / (o[m] + sigma));
        }
        double[] change = o.clone();
        Vectors.add(change, -1, event.magnitudes());
        for (int j = event.projection().set().length; j < offsets.length; j++) {
            double y = (offsets[j] + Vectors.dot(event.rows()[j], change)) / tau;
            double slope = -y;
            double bend = 1;
            if (active.get(j)) {
                value -= y * y / 2;
            } else {
                double near = Math.abs(y) - lambda / tau;
                double far = Math.abs(y) + lambda / tau;
                double chance = Normal.survival(near) - Normal.survival(far);
                double inner = Normal.density(near) / chance;
                double outer = Normal.density(far) / chance;
                value += Math.log(chance);
                slope = Math.signum(y) * (outer - inner);
                bend = slope * slope - near * inner + far * outer;
            }
            Vectors.add(gradient, slope / tau, event.rows()[j]);
            Vectors.addOuter(curvature, bend / (tau * tau), event.rows()[j]);
        }
        return new Expansion(value, gradient, curvature);
    }
}
