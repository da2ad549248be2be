package org.selinf.engine.internal.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Case;
import org.selinf.engine.testing.Synthetic;

/** The lasso's solution and its linearisation, checked from the raw table. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class OptimalityTest {
    /** A lasso run with a known ω. */
    private record Run(Synthetic data, double[] omega, Model model) {
        static Run of(Synthetic data, long seed) {
            Random random = new Random(seed);
            double[] omega = DoubleStream.generate(() -> 0.4 * random.nextGaussian())
                    .limit(data.x().length)
                    .toArray();
            return new Run(
                    data,
                    omega,
                    Analyses.model(
                            data.table(),
                            Synthetic.OPTIONS
                                    .withLambda(1.5)
                                    .withPerturbation(new Perturbation(data.names(), new double[][] {omega}))));
        }

        /** The penalised coefficients, for unit-length columns. */
        double[] beta() {
            double[] beta = new double[omega.length];
            for (SelectedVariable variable : model.summary().variables()) {
                int j = data.names().indexOf(variable.name());
                beta[j] = variable.penalisedCoefficient() * Math.sqrt(Vectors.dot(centred(j), centred(j)));
            }
            return beta;
        }

        double[] centred(int j) {
            double mean = Arrays.stream(data.x()[j]).average().orElseThrow();
            return data.numbers(i -> data.x()[j][i] - mean);
        }

        /** ω − λ·subgradient as the optimality conditions give it, with the intercept found by bisection. */
        double[] gradient() {
            double[][] x = IntStream.range(0, omega.length)
                    .mapToObj(this::centred)
                    .map(c -> Vectors.scaled(1 / Math.sqrt(Vectors.dot(c, c)), c))
                    .toArray(double[][]::new);
            double[] beta = beta();
            double[] linear = Vectors.combine(x, beta, data.y().length);
            DoubleUnaryOperator mean =
                    model.summary().data().family() == Family.GAUSSIAN ? eta -> eta : eta -> 1 / (1 + Math.exp(-eta));
            double intercept = 0;
            double[] misfit = {};
            for (double step = 8; step > 1e-14; step /= 2) {
                double offset = intercept;
                misfit = data.numbers(i -> mean.applyAsDouble(offset + linear[i]) - data.y()[i]);
                intercept += Arrays.stream(misfit).sum() > 0 ? -step : step;
            }
            double[] gradient = Vectors.scaled(model.summary().tuning().ridge().orElseThrow(), beta);
            for (int j = 0; j < x.length; j++) {
                gradient[j] += Vectors.dot(x[j], misfit);
            }
            return gradient;
        }
    }

    @Property(seed = "1")
    void theKktConditionsHold(@ForAll long seed) {
        Run run = Run.of(Case.of(seed).data(), seed);
        double[] beta = run.beta();
        double[] gradient = run.gradient();
        for (int j = 0; j < beta.length; j++) {
            assertThat(run.omega()[j] - gradient[j])
                    .isCloseTo(1.5 * Math.signum(beta[j]), within(beta[j] == 0 ? 1.5 : 1e-7));
        }
    }

    /** Moves y, solves again with the same ω, and asks the first run's linear map for the ω of the second. */
    @Property(seed = "1")
    void theReconstructionReturnsTheObservedOmega(@ForAll long seed) {
        Synthetic data = Synthetic.gaussian(seed, 60, 12, 0.6, 8, 0, -6);
        Run first = Run.of(data, seed);
        double[] nudge =
                Vectors.scaled(0.01, Synthetic.gaussian(~seed, 60, 1, 0).y());
        Run second = Run.of(new Synthetic(data.x(), data.numbers(i -> data.y()[i] + nudge[i])), seed);
        Event.LassoEvent event = (Event.LassoEvent) first.model().event();
        Event.LassoEvent moved = (Event.LassoEvent) second.model().event();
        Assume.that(Arrays.equals(event.chosen(), moved.chosen()));
        double[] change = moved.magnitudes().clone();
        Vectors.add(change, -1, event.magnitudes());
        double[] gradient = second.gradient();
        double[] beta = second.beta();
        for (int j = 0; j < beta.length; j++) {
            int column = first.model().predictors().indexOf(data.names().get(j));
            double[] centred = first.centred(j);
            double rebuilt = event.offsets()[column]
                    + Vectors.dot(event.rows()[column], change)
                    - Vectors.dot(centred, nudge) / Math.sqrt(Vectors.dot(centred, centred));
            assertThat(rebuilt).isCloseTo(beta[j] == 0 ? gradient[j] : second.omega()[j], within(1e-8));
        }
    }
}
