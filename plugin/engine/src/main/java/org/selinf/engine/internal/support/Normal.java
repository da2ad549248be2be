package org.selinf.engine.internal.support;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, accurate in both tails. */
public final class Normal {
    public static final double LOG_SQRT_2PI = 0.5 * Math.log(2 * Math.PI);
    private static final double SQRT_2 = Math.sqrt(2);
    private static final double SQRT_HALF_PI = Math.sqrt(Math.PI / 2);

    private static final int NEWTON_STEPS = 7;

    private Normal() {}

    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_SQRT_2PI;
    }

    public static double density(double z) {
        return Math.exp(logDensity(z));
    }

    /** P(Z &gt; z). */
    public static double survival(double z) {
        return 0.5 * Erfc.value(z / SQRT_2);
    }

    /** The Mills ratio P(Z &gt; z)/φ(z), which does not underflow for large z. */
    public static double mills(double z) {
        return SQRT_HALF_PI * Erfcx.value(z / SQRT_2);
    }

    /** log P(Z &gt; z), which does not underflow. */
    public static double logSurvival(double z) {
        return z > 0 ? logDensity(z) + Math.log(mills(z)) : Math.log1p(-survival(-z));
    }

    /** The z whose upper tail has this logarithm, for tails of at most a half. Newton's method descends to it from above. */
    public static double upperScore(double logTail) {
        double z = Math.sqrt(-2 * logTail);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            z += (logSurvival(z) - logTail) * mills(z);
        }
        return z;
    }

    public static double quantile(double probability) {
        return -SQRT_2 * InverseErfc.value(2 * probability);
    }
}
