package org.selinf.engine.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.engine.internal.law.SelectionProbability;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.run.ConvergenceException;

/** The integration and the root finding, on a log h whose law is known. */
class SelectiveLawTest {
    /** log h = slope·x − bend·x²/2, which makes x normal with mean (θ + slope)/(1 + bend). */
    private record Parabola(double x, double tilt, double bend) implements SelectionProbability {
        @Override
        public double logValue() {
            return x * (tilt - bend * x / 2);
        }

        @Override
        public double slope() {
            return tilt - bend * x;
        }

        @Override
        public SelectionProbability at(double other) {
            return new Parabola(other, tilt, bend);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 1.5", "-300, 10000"})
    void aGaussianH(double tilt, double bend) {
        SelectiveLaw law = new SelectiveLaw(new Parabola(0, tilt, bend));
        double spread = Math.sqrt(1 + bend);
        assertThat(law.mle()).isCloseTo(-tilt, within(1e-6 * spread));
        assertThat(law.at(-tilt).variance()).isCloseTo(1 / (1 + bend), withinPercentage(1e-4));
        assertThat(law.endAtScore(1, -Normal.quantile(0.025)))
                .isCloseTo(-tilt + 1.959963984540054 * spread, within(1e-6 * spread));
        assertThat(law.at(-tilt - 37 * spread).upperTail()).isCloseTo(5.725571222524577e-300, withinPercentage(1e-3));
        assertThat(law.at(-tilt + 1e6 * spread).lowerTail()).isZero();
    }

    @Test
    void aLawThatIsNotANumberIsAFailure() {
        assertThatThrownBy(() -> new SelectiveLaw(new Parabola(0, 0, Double.NaN)).mle())
                .isInstanceOf(ConvergenceException.class);
    }

    @Test
    void holmAndBenjaminiHochbergByHand() {
        double[] pValues = {0.04, 0.01, Double.NaN, 0.03, 0.6};
        assertThat(Multiplicity.holm(pValues))
                .containsExactly(new double[] {0.09, 0.04, Double.NaN, 0.09, 0.6}, within(1e-12));
        assertThat(Multiplicity.benjaminiHochberg(pValues))
                .containsExactly(new double[] {0.16 / 3, 0.04, Double.NaN, 0.16 / 3, 0.6}, within(1e-12));
    }
}
