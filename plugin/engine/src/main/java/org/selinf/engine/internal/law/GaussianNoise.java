package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Normal;

/** Standard normal noise. */
final class GaussianNoise extends Noise {
    static final GaussianNoise INSTANCE = new GaussianNoise();

    private static final double REACH = 8;

    /** Twice the log of a ratio of tails that no longer shows in a result. */
    private static final double NEGLIGIBLE = 44;

    private GaussianNoise() {
        super(REACH);
    }

    @Override
    double variance() {
        return 1;
    }

    @Override
    void logDensity(double x, Local out) {
        out.set(Normal.logDensity(x), -x, 1);
    }

    @Override
    void density(double mean, double variance, Local out) {
        double total = 1 + variance;
        out.set(Normal.logDensity(mean / Math.sqrt(total)) - 0.5 * Math.log(total), -mean / total, 1);
    }

    @Override
    void chernoff(double x, Local out) {
        out.set(-0.5 * x * x, -x, 1);
    }

    @Override
    void tail(double x, double variance, Local out) {
        double inverseSd = 1 / Math.sqrt(1 + variance);
        double z = x * inverseSd;
        if (z < -REACH) {
            out.set(0, 0, 0);
            return;
        }
        Truncation cut = Truncation.of(-z);
        double hazard = cut.hazard() * inverseSd;
        out.set(cut.logMass() - (z > 0 ? 0.5 * z * z : 0), -hazard, hazard * z * inverseSd);
    }

    @Override
    boolean isNegligible(double near, double far, double variance) {
        return far * far - (near > 0 ? near * near : 0) > NEGLIGIBLE * (1 + variance);
    }
}
