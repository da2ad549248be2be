package org.selinf.engine.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A normal within a slab against Simpson's rule, from hair-thin slabs to wide ones and far into the tail. */
class TruncationTest {
    private static final int CELLS = 4_000;
    private static final double SD = 0.3;

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 0.3, 1, 1.7, 1.8, 4, 9, 20})
    void betweenTwoFaces(double span) {
        for (double z : new double[] {
            -200, -30, -12.1, -11.9, -8, -2, -0.1, 0, 0.3 * span, 0.5 * span, 0.8 * span, span + 1, span + 40
        }) {
            double nearest = Math.max(0, Math.min(span, z));
            double reach = Math.min(9, 35 / Math.abs(z - nearest));
            double from = Math.max(0, nearest - reach) - nearest;
            double cell = (Math.min(span, nearest + reach) - nearest - from) / CELLS;
            double[] moments = new double[3];
            for (int i = 0; i <= CELLS; i++) {
                double u = from + i * cell;
                double mass = (i % CELLS == 0 ? 1 : 2 + 2 * (i % 2)) * cell / 3 * Math.exp(-u * (u / 2 + nearest - z));
                Arrays.setAll(moments, k -> moments[k] + mass * Math.pow(u, k));
            }
            double mean = moments[1] / moments[0];
            double variance = moments[2] / moments[0] - mean * mean;
            LogDerivatives out = new LogDerivatives();
            Truncation.between(z * SD, SD * SD, span * SD, out);
            assertThat(out.value)
                    .as("log mass at " + z)
                    .isCloseTo(
                            Math.log(moments[0] / Math.sqrt(2 * Math.PI)) - Math.pow(nearest - z, 2) / 2, within(1e-8));
            assertThat(out.slope * SD).as("shift at " + z).isCloseTo(nearest + mean - z, within(1e-8));
            assertThat(1 / (1 + out.curvature * SD * SD))
                    .as("variance at " + z)
                    .isCloseTo(variance, withinPercentage(1e-4));
        }
    }
}
