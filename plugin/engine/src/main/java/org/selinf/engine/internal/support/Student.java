package org.selinf.engine.internal.support;

import java.util.OptionalLong;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Student's t on ν degrees of freedom, or the normal where ν is absent. The tails come from the incomplete beta
 * function: P(t &gt; z) = I<sub>ν/(ν + z²)</sub>(ν/2, ½)/2 (Abramowitz and Stegun 26.7.1).
 */
public record Student(OptionalLong degreesOfFreedom) {
    private static final int MOST_EVALUATIONS = 500;

    public boolean isNormal() {
        return degreesOfFreedom.isEmpty();
    }

    /** P(t &gt; z). */
    public double survival(double z) {
        if (isNormal()) {
            return Normal.survival(z);
        }
        double half = 0.5 * jointSurvival(z * z, 1);
        return z < 0 ? 1 - half : half;
    }

    /** The z with P(t &gt; z) equal to a tail below a half. */
    public double reach(double tail) {
        double low = -Normal.quantile(tail);
        if (isNormal() || survival(low) <= tail) {
            return low;
        }
        double high = 2 * low;
        while (survival(high) > tail) {
            high *= 2;
        }
        return new BrentSolver(1e-14, 1e-14, 0).solve(MOST_EVALUATIONS, z -> survival(z) / tail - 1, low, high);
    }

    /** The p-value of a Wald statistic for some coefficients: from F(count, ν) at statistic/count, or from χ². */
    public double jointSurvival(double statistic, int count) {
        if (isNormal()) {
            return RegularizedGamma.Q.value(0.5 * count, 0.5 * statistic);
        }
        double freedom = degreesOfFreedom.getAsLong();
        return statistic < freedom
                ? RegularizedBeta.complement(statistic / (freedom + statistic), 0.5 * count, 0.5 * freedom)
                : RegularizedBeta.value(freedom / (freedom + statistic), 0.5 * freedom, 0.5 * count);
    }
}
