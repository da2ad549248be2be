package org.selinf.engine.internal.law;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.selinf.engine.internal.support.Vectors;

/**
 * Noise whose density is a polynomial in u = e<sup>−|x|</sup>, Σ w<sub>r</sub> u<sup>r</sup>. Its convolutions with a
 * normal are then sums of truncated normals. Laplace is the single term u/2. The logistic density u/(1 + u)² is such a
 * polynomial to a relative error below 1e-7 everywhere, tails included.
 */
final class ExponentialNoise extends Noise {
    static final ExponentialNoise LAPLACE = new ExponentialNoise(new double[] {0.5}, ExponentialNoise::laplaceChernoff);
    static final ExponentialNoise LOGISTIC =
            new ExponentialNoise(logisticWeights(), ExponentialNoise::logisticChernoff);

    private static final double REACH = 33;
    private static final double NEGLIGIBLE = 22;
    private static final int LOGISTIC_DEGREE = 11;
    private static final int MOST_NEWTON_STEPS = 100;

    /** Smoothing by less than this changes nothing that shows, and the formulas need some. */
    private static final double LEAST_VARIANCE = 1e-14;

    @FunctionalInterface
    private interface Chernoff {
        void at(double x, LogDerivatives out);
    }

    /** The weight of each rate r, from 1. */
    private final double[] weights;

    private final Chernoff chernoff;

    private ExponentialNoise(double[] weights, Chernoff chernoff) {
        super(REACH);
        double total = IntStream.range(0, weights.length)
                .mapToDouble(r -> 2 * weights[r] / (r + 1))
                .sum();
        this.weights = Vectors.scaled(1 / total, weights);
        this.chernoff = chernoff;
    }

    /** The Chebyshev series of 1/(1 + u)² on [0, 1], whose n-th coefficient is (3/√8 + n)(√8 − 3)ⁿ. */
    private static double[] logisticWeights() {
        double root = Math.sqrt(8);
        PolynomialFunction series = new PolynomialFunction(new double[] {1.5 / root});
        for (int n = 1; n <= LOGISTIC_DEGREE; n++) {
            double coefficient = (3 / root + n) * Math.pow(root - 3, n);
            series = series.add(PolynomialsUtils.createChebyshevPolynomial(n)
                    .multiply(new PolynomialFunction(new double[] {coefficient})));
        }
        double[] shifted = PolynomialsUtils.shift(series.getCoefficients(), -1);
        return IntStream.range(0, shifted.length)
                .mapToDouble(n -> Math.scalb(shifted[n], n))
                .toArray();
    }

    @Override
    double variance() {
        return IntStream.range(0, weights.length)
                .mapToDouble(r -> 4 * weights[r] / Math.pow(r + 1, 3))
                .sum();
    }

    @Override
    void logDensity(double x, LogDerivatives out) {
        double u = Math.exp(-Math.abs(x));
        double sum = 0;
        double rates = 0;
        for (int r = weights.length; r >= 1; r--) {
            sum = sum * u + weights[r - 1];
            rates = rates * u + r * weights[r - 1];
        }
        out.set(Math.log(sum) - Math.abs(x), -Math.signum(x) * rates / sum, 0);
    }

    @Override
    void density(double mean, double variance, LogDerivatives out) {
        double sd = Math.sqrt(variance);
        double a = Math.abs(mean);
        Truncation main = Truncation.of(a / sd - sd);
        double top = logPiece(main, a, 1, variance);
        double mass = 0;
        double first = 0;
        double second = 0;
        for (int rate = 1; rate <= weights.length; rate++) {
            for (int side = 1; side >= -1; side -= 2) {
                Truncation cut = rate == 1 && side == 1 ? main : Truncation.of(side * a / sd - rate * sd);
                double piece = weights[rate - 1] * Math.exp(logPiece(cut, side * a, rate, variance) - top);
                double offset = side * cut.mean() - main.mean();
                mass += piece;
                first += piece * offset;
                second += piece * (offset * offset + cut.variance());
            }
        }
        double shift = first / mass;
        double slope = (main.hazard() + shift) / sd - 1;
        double shrinkage = second / mass - shift * shift;
        out.set(top + Math.log(mass), mean < 0 ? -slope : slope, Math.max(0, 1 / shrinkage - 1) / variance);
    }

    /** The log of ∫ e<sup>−rate·y</sup> N(y; mean, variance) dy over y &gt; 0, given that tilted normal's truncation. */
    private static double logPiece(Truncation cut, double mean, int rate, double variance) {
        return cut.logMass()
                + (mean < rate * variance ? -0.5 * mean * mean / variance : rate * (0.5 * rate * variance - mean));
    }

    @Override
    void tail(double x, double smoothing, LogDerivatives out) {
        double variance = Math.max(smoothing, LEAST_VARIANCE);
        double sd = Math.sqrt(variance);
        double a = Math.abs(x);
        double top = logPiece(Truncation.of(a / sd - sd), a, 1, variance);
        double tail = Math.exp(Truncation.of(-a / sd).logMass() - 0.5 * a * a / variance - top);
        double density = 0;
        double derivative = 0;
        for (int rate = 1; rate <= weights.length; rate++) {
            for (int side = 1; side >= -1; side -= 2) {
                double log = rate == 1 && side == 1
                        ? top
                        : logPiece(Truncation.of(side * a / sd - rate * sd), side * a, rate, variance);
                double piece = weights[rate - 1] * Math.exp(log - top);
                tail += side * piece / rate;
                density += piece;
                derivative -= side * piece * rate;
            }
        }
        if (x >= 0) {
            out.set(top + Math.log(tail), -density / tail, -derivative / tail);
        } else {
            double unit = Math.exp(top);
            double rest = 1 - unit * tail;
            out.set(Math.log1p(-unit * tail), -unit * density / rest, unit * derivative / rest);
        }
    }

    @Override
    boolean isNegligible(double near, double far, double variance) {
        return far - Math.max(near, 0) > NEGLIGIBLE + variance;
    }

    @Override
    void chernoff(double x, LogDerivatives out) {
        chernoff.at(x, out);
    }

    private static void laplaceChernoff(double x, LogDerivatives out) {
        double r = Math.hypot(1, x);
        out.set(1 - r + Math.log(0.5 * (1 + r)), -x / (1 + r), 1 / (r * (1 + r)));
    }

    /** The cumulant function is K(θ) = log(πθ/sin πθ). K′ is convex, so Newton's method descends to K′(θ) = |x|. */
    private static void logisticChernoff(double x, LogDerivatives out) {
        double a = Math.abs(x);
        double variance = Math.PI * Math.PI / 3;
        if (a < 1e-3) {
            out.set(-0.5 * x * x / variance, -x / variance, 1 / variance);
            return;
        }
        double theta = Math.min(a / variance, 1 - 1 / (a + 2));
        double second = variance;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double cotangent = Math.PI / Math.tan(Math.PI * theta);
            second = Math.PI * Math.PI + cotangent * cotangent - 1 / (theta * theta);
            double change = (1 / theta - cotangent - a) / second;
            theta -= change;
            if (Math.abs(change) < 1e-7 * Math.min(theta, 1 - theta)) {
                break;
            }
        }
        out.set(
                Math.log(Math.PI * theta / Math.sin(Math.PI * theta)) - theta * a,
                -Math.copySign(theta, x),
                1 / second);
    }
}
