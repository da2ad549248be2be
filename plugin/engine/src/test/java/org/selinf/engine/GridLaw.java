package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;

/** The density exp(−(x − θ)²/2)·h(x) on a grid, where x is the distance from the observed estimate in standard errors. */
final class GridLaw {
    static final double REACH = 9;

    private static final double STEP = 0.1;

    private final double[] x = IntStream.range(0, (int) Math.round(2 * REACH / STEP))
            .mapToDouble(i -> (i + 0.5) * STEP - REACH)
            .toArray();
    private final double[] h;

    GridLaw(DoubleUnaryOperator chance) {
        h = Arrays.stream(x).map(chance).toArray();
    }

    /** The estimate, the 95% interval's ends and the MLE. */
    double[] figures(double estimate) {
        return new double[] {
            estimate,
            estimate + solve(at -> at > 0 ? 1 : 0, 0.025),
            estimate + solve(at -> at > 0 ? 1 : 0, 0.975),
            estimate + solve(at -> at, 0)
        };
    }

    /** The θ at which a rising function of x has the given mean. */
    private double solve(DoubleUnaryOperator function, double mean) {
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

    /** Compares every variable with an oracle's {@link #figures}, and makes sure that the naive figures would fail. */
    static void assertAgrees(InferenceResult result, Function<String, double[]> oracle, double tolerance) {
        double naiveMiss = 0;
        for (VariableResult variable : result.variables()) {
            Estimate naive = variable.naive();
            Estimate selective = variable.selective();
            double unit = naive.stdError();
            double[] expected = oracle.apply(variable.name());
            assertThat(DoubleStream.of(naive.value(), selective.lower(), selective.upper(), selective.value())
                            .map(figure -> figure / unit)
                            .toArray())
                    .as(variable.name())
                    .containsExactly(expected, within(tolerance));
            naiveMiss = Math.max(
                    naiveMiss,
                    Math.max(
                            Math.abs(naive.lower() / unit - expected[1]),
                            Math.abs(naive.upper() / unit - expected[2])));
        }
        assertThat(naiveMiss).as("the naive interval would not have passed").isGreaterThan(3 * tolerance);
    }
}
