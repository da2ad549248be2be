package org.selinf.engine.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Randomizer;

/** One suite for every noise: closed forms against sums over a fine grid, with Commons Math's distributions. */
class NoiseTest {
    private static AbstractRealDistribution reference(Randomizer randomizer) {
        return switch (randomizer) {
            case GAUSSIAN -> new NormalDistribution();
            case LAPLACE -> new LaplaceDistribution(0, 1);
            case LOGISTIC -> new LogisticDistribution(0, 1);
        };
    }

    /** The log mass, slope and site precision of a function averaged over a normal. */
    private static double[] tilted(DoubleUnaryOperator function, double mean, double variance) {
        double step = Math.min(1, Math.sqrt(variance)) / 500;
        double[] sums = new double[3];
        int reach = (int) ((Math.abs(mean) + 12 * Math.sqrt(variance)) / step);
        for (int i = -reach; i < reach; i++) {
            double d = (i + 0.5) * step - mean;
            double weight = step
                    * function.applyAsDouble(d + mean)
                    * Math.exp(-d * d / (2 * variance))
                    / Math.sqrt(2 * Math.PI * variance);
            sums[0] += weight;
            sums[1] += weight * d;
            sums[2] += weight * d * d;
        }
        double shift = sums[1] / sums[0];
        return new double[] {Math.log(sums[0]), shift / variance, 1 / (sums[2] / sums[0] - shift * shift) - 1 / variance
        };
    }

    private static double[] figures(Consumer<LogDerivatives> fill) {
        LogDerivatives local = new LogDerivatives();
        fill.accept(local);
        return new double[] {local.value, local.slope, local.curvature};
    }

    @ParameterizedTest
    @EnumSource(Randomizer.class)
    void tiltedMoments(Randomizer randomizer) {
        Noise noise = Noise.of(randomizer);
        AbstractRealDistribution reference = reference(randomizer);
        assertThat(noise.variance()).isCloseTo(reference.getNumericalVariance(), within(1e-6));
        for (double mean : new double[] {-6, -0.3, 0, 2}) {
            for (double variance : new double[] {0.1, 1, 9}) {
                assertThat(figures(out -> noise.density(mean, variance, out)))
                        .containsExactly(tilted(reference::density, mean, variance), within(1e-5));
                assertThat(figures(out -> noise.cube(mean, variance, 1.5, out)))
                        .containsExactly(
                                tilted(
                                        y -> reference.probability(-1.5 - Math.abs(y), 1.5 - Math.abs(y)),
                                        mean,
                                        variance),
                                within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-13, -11, -1, 0, 3})
    void theSignConstraint(double mean) {
        double[] expected = tilted(y -> y > 0 ? 1 : 0, mean, 1);
        double[] actual = figures(out -> Truncation.positive(mean, 1, out));
        for (int i = 0; i < 3; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], withinPercentage(0.02));
        }
    }

    @ParameterizedTest
    @EnumSource(Randomizer.class)
    void theTailAndItsTable(Randomizer randomizer) {
        Noise noise = Noise.of(randomizer);
        AbstractRealDistribution reference = reference(randomizer);
        for (double x = -29.99; x < 30; x += 0.37) {
            double at = x;
            double tail = reference.cumulativeProbability(-x);
            assertThat(figures(out -> noise.tail(at, 0, out))[0]).isCloseTo(Math.log(tail), within(2e-7));
            assertThat(figures(out -> noise.logDensity(at, out))[0])
                    .isCloseTo(Math.log(reference.density(x)), within(2e-7));
            double[] tabulated = figures(out -> noise.table().at(at, out));
            assertThat(tabulated[0]).isCloseTo(tail, within(1e-8));
            assertThat(tabulated[1]).isCloseTo(reference.density(x), within(2e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(Randomizer.class)
    void theChernoffTermIsTheConjugateOfTheCumulantFunction(Randomizer randomizer) {
        DoubleUnaryOperator cumulant =
                switch (randomizer) {
                    case GAUSSIAN -> t -> t * t / 2;
                    case LAPLACE -> t -> -Math.log(1 - t * t);
                    case LOGISTIC -> t -> Math.log(Math.PI * t / Math.sin(Math.PI * t));
                };
        double widest = randomizer == Randomizer.GAUSSIAN ? 30 : 1;
        for (double x : new double[] {5e-4, 0.2, -3, 25}) {
            double best = IntStream.range(-100_000, 100_000)
                    .mapToDouble(i -> widest * (i + 0.5) / 100_000)
                    .map(t -> t * x - cumulant.applyAsDouble(t))
                    .max()
                    .orElseThrow();
            double[] here = figures(out -> Noise.of(randomizer).chernoff(x, out));
            double[] beside = figures(out -> Noise.of(randomizer).chernoff(x + 1e-5, out));
            assertThat(here[0]).isCloseTo(-best, within(1e-7));
            assertThat((beside[0] - here[0]) / 1e-5).isCloseTo(here[1], within(1e-4));
            assertThat((here[1] - beside[1]) / 1e-5).isCloseTo(here[2], within(1e-4));
        }
    }
}
