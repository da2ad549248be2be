package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Vectors;

/**
 * The Gaussian part of the log integrand, up to a constant: −wᵀPw/2 + wᵀ(linear + mixed · x) + byX · x − byXX · x²/2.
 * It is filled first and only read afterwards.
 */
final class Quadratic {
    final double[][] precision;
    final double[] linear;
    final double[] mixed;
    private double constant;
    private double byX;
    private double byXX;

    Quadratic(int size) {
        this(new double[size][size], new double[size], new double[size]);
    }

    private Quadratic(double[][] precision, double[] linear, double[] mixed) {
        this.precision = precision;
        this.linear = linear;
        this.mixed = mixed;
    }

    Quadratic copy() {
        Quadratic copy = new Quadratic(Vectors.copy(precision), linear.clone(), mixed.clone());
        copy.constant = constant;
        copy.byX = byX;
        copy.byXX = byXX;
        return copy;
    }

    /** Adds a site's term (weight 1) or takes it out (weight −1). */
    void add(Site site, GaussianTerm term, double weight) {
        addAtOrigin(site, term, weight);
        addMotion(site, term, weight);
    }

    /** The part that remains at x = 0, which is the same for every target. */
    void addAtOrigin(Site site, GaussianTerm term, double weight) {
        if (term.precision() != 0) {
            Vectors.addOuter(precision, weight * term.precision(), site.row());
        }
        Vectors.add(linear, weight * term.slopeAt(site.offset()), site.row());
        constant += weight * term.valueAt(site.offset());
    }

    /** The part that moves with x. */
    void addMotion(Site site, GaussianTerm term, double weight) {
        Vectors.add(mixed, -weight * term.precision() * site.slope(), site.row());
        byX += weight * term.slopeAt(site.offset()) * site.slope();
        byXX += weight * term.precision() * site.slope() * site.slope();
    }

    double value(double[] w, double x) {
        return constant
                + Vectors.dot(w, linear)
                + x * (Vectors.dot(w, mixed) + byX - 0.5 * byXX * x)
                - 0.5 * Vectors.dot(w, Vectors.times(precision, w));
    }

    /** The derivative by x. */
    double slope(double[] w, double x) {
        return Vectors.dot(w, mixed) + byX - byXX * x;
    }
}
