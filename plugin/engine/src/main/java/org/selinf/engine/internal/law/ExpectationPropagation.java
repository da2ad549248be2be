package org.selinf.engine.internal.law;

import java.util.Arrays;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * The refined approximation: expectation propagation (Minka 2001; for constraints on a Gaussian, Cunningham, Hennig and
 * Lacoste-Julien 2011). It approximates h = ∫ N(w) Π f<sub>i</sub>(y<sub>i</sub>) dw by the Gaussian integral in which each
 * site f is replaced by a term exp(level + slope·y − π·y²/2). If y has the variance v under that Gaussian, then without its
 * own term it has the cavity law N(m, c), with 1/c = 1/v − π. With Z(m) = ∫ f(y) N(y; m, c) dy and b = −(log Z)″,
 *
 * <pre>
 * π = b/(1 − b·c),    the term's slope at the new mean = (log Z)′,    ∫ term · N(y; m, c) dy = Z
 * </pre>
 *
 * which leaves y the mean and the variance that the site itself would. Sites are updated one after another until no term
 * changes; updated together, nearly parallel ones overshoot.
 *
 * <p>A term that keeps its precision still gives y its mean and the site's integral, so log h is off only by the products
 * of different terms' misses. Unless the sites are the coordinates themselves, a lenient solve keeps track of their variances,
 * and applies such terms' slopes together after each sweep, as they hardly act on one another.
 *
 * @param leniency a term may keep its precision when the change would move its variance by less than this share
 */
record ExpectationPropagation(double leniency, Work work) implements Solver {
    private static final int MOST_SWEEPS = 200;
    private static final int UNDAMPED_SWEEPS = 12;

    private static final int MOST_SPLITS = 6;

    /** Of the changes in one sweep, in standard deviations. What remains is far less, and log h is off by its square. */
    private static final double TOLERANCE = 3e-3;

    /** A term keeps its precision when the change would move a variance by less than this share, which spares the update. */
    private static final double SMALLEST_CHANGE = 3e-4;

    /** With Laplace noise the other factors can be flat along a site; this keeps its cavity proper. */
    private static final double LEAST_CAVITY_SHARE = 1e-6;

    /** A solve that has not settled by then goes on without leniency. */
    private static final int LENIENT_SWEEPS = 8;

    ExpectationPropagation(Work work) {
        this(0, work);
    }

    @Override
    public Solver lenient(double share) {
        return new ExpectationPropagation(share, work);
    }

    @Override
    public Solution start(Integrand integrand) {
        GaussianTerm noise = new GaussianTerm(0, 0, 0, 1 / integrand.noise().variance(), 0);
        GaussianTerm[] terms = integrand.sites().stream()
                .map(site -> site.kind() == Site.Kind.DENSITY ? noise : GaussianTerm.FLAT)
                .toArray(GaussianTerm[]::new);
        Solution blank =
                new Solution(0, 0, 0, new double[integrand.size()], Spread.of(integrand.precision(terms, work)), terms);
        return solve(integrand, blank, 0);
    }

    @Override
    public Solution solve(Integrand integrand, Solution from, double x) {
        return approach(integrand, from, x, MOST_SPLITS);
    }

    /** Where a long jump in x fails, takes it in two halves. */
    private Solution approach(Integrand integrand, Solution from, double x, int splits) {
        try {
            return new Run(integrand, from, x).converge();
        } catch (ConvergenceException e) {
            if (splits == 0 || x == from.x()) {
                throw e;
            }
            return approach(integrand, approach(integrand, from, 0.5 * (from.x() + x), splits - 1), x, splits - 1);
        }
    }

    /** The state of one solve. */
    private final class Run {
        private final Integrand integrand;
        private final double x;
        private final GaussianTerm[] terms;
        private final double[] mean;
        private final LogDerivatives tilt = new LogDerivatives();
        private double[][] covariance;
        private double logDeterminant;

        private double spared = Math.max(SMALLEST_CHANGE, leniency);

        /** Of each site's y, while they are tracked; otherwise empty. */
        private double[] variances = new double[0];

        /** The sites' rows, an array for each coordinate, likewise. */
        private double[][] across = new double[0][];

        /** The gradient by w of the changes that wait for the end of the sweep. */
        private final double[] pending;

        Run(Integrand integrand, Solution from, double x) {
            this.integrand = integrand;
            this.x = x;
            terms = from.terms().clone();
            mean = from.centre().clone();
            pending = new double[mean.length];
            adopt(from.spread());
            if (leniency > 0 && integrand.signs() < terms.length) {
                variances = from.spread().variances(integrand.sites(), work);
                across = Vectors.transpose(integrand.rows(), mean.length);
            }
        }

        private void adopt(Spread spread) {
            covariance = Vectors.copy(spread.covariance());
            logDeterminant = spread.logDeterminant();
            Vectors.add(mean, 1, Vectors.times(covariance, integrand.gradient(terms, mean, x)));
        }

        Solution converge() {
            for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
                double change = 0;
                if (sweep > LENIENT_SWEEPS) {
                    spared = SMALLEST_CHANGE;
                    variances = new double[0];
                }
                for (int i = 0; i < terms.length; i++) {
                    work.checkAt(i);
                    change += update(i, sweep <= UNDAMPED_SWEEPS ? 1 : 0.5);
                }
                if (variances.length > 0) {
                    Vectors.add(mean, 1, Vectors.times(covariance, pending));
                    Arrays.fill(pending, 0);
                }
                if (change < TOLERANCE * TOLERANCE) {
                    return integrand.solution(
                            terms, mean, x, new Spread(covariance, logDeterminant, variances), 0.5 * logDeterminant);
                }
                if (!Double.isFinite(change)) {
                    break;
                }
                if (sweep % UNDAMPED_SWEEPS == 0) {
                    // Clears the rounding that many rank-one updates leave behind.
                    adopt(Spread.of(integrand.precision(terms, work)));
                }
            }
            throw new ConvergenceException(
                    "expectation propagation did not converge; try the barrier approximation, or more noise");
        }

        /** Updates one term, and returns the squared size of the undamped change. */
        private double update(int i, double damping) {
            Site site = integrand.sites().get(i);
            if (variances.length > 0) {
                Step step = step(i, variances[i], damping);
                if (step.precisionChange() == 0) {
                    Vectors.add(pending, step.slopeChange(), site.row());
                    terms[i] = step.term();
                    return step.size();
                }
            }
            boolean sign = site.kind() == Site.Kind.SIGN;
            double[] column = sign ? covariance[i].clone() : Vectors.times(covariance, site.row());
            double variance = sign ? column[i] : Vectors.dot(column, site.row());
            Step step = step(i, variance, damping);
            double shrinkage = 1 + step.precisionChange() * variance;
            Vectors.add(mean, step.slopeChange() / shrinkage, column);
            if (step.precisionChange() != 0) {
                narrow(column, step.precisionChange() / shrinkage);
                logDeterminant -= Math.log(shrinkage);
            }
            if (variances.length > 0) {
                variances[i] = variance / shrinkage;
            }
            terms[i] = step.term();
            return step.size();
        }

        /** Sherman and Morrison's update of the covariance, and of the variances with it. */
        private void narrow(double[] column, double factor) {
            Vectors.addOuter(covariance, -factor, column);
            if (variances.length > 0) {
                double[] shared = Vectors.combine(across, column, variances.length);
                Vectors.add(variances, -factor, Vectors.product(shared, shared));
            }
        }

        /** The term keeps its precision if the change would move the variance by less than the share {@code spared}. */
        private Step step(int i, double variance, double damping) {
            Site site = integrand.sites().get(i);
            GaussianTerm old = terms[i];
            double y = integrand.argument(i, mean, x);
            double oldSlope = old.slopeAt(y);
            double cavity = variance / Math.max(1 - old.precision() * variance, LEAST_CAVITY_SHARE);
            double cavityMean = y - cavity * oldSlope;
            switch (site.kind()) {
                case SIGN -> Truncation.positive(cavityMean, cavity, tilt);
                case DENSITY -> integrand.noise().density(cavityMean, cavity, tilt);
                case CUBE -> integrand.noise().cube(cavityMean, cavity, site.width(), tilt);
                case SLAB -> Truncation.between(cavityMean, cavity, site.width(), tilt);
            }
            double matched =
                    Math.abs(tilt.curvature - old.precision()) * variance < spared ? old.precision() : tilt.curvature;
            double slopeChange = damping * (tilt.slope - oldSlope) * (1 + matched * cavity);
            double precisionChange = damping * (matched - old.precision());
            double precision = old.precision() + precisionChange;
            double move = variance * slopeChange / (1 + precisionChange * variance);
            double slope = oldSlope + slopeChange - precision * move;
            // The level gives the term the same integral against the cavity as the site has.
            double d = cavityMean - y - move;
            double level = tilt.value
                    + 0.5 * Math.log1p(precision * cavity)
                    - (2 * slope * d + cavity * slope * slope - precision * d * d) / (2 * (1 + precision * cavity));
            double relative = precisionChange * variance;
            return new Step(
                    new GaussianTerm(y + move, level, slope, precision, cavity),
                    slopeChange,
                    precisionChange,
                    (slopeChange * slopeChange * variance + relative * relative) / (damping * damping));
        }
    }

    /** A site's new term, how it differs from the old one at the mean, and the squared size of the undamped change. */
    private record Step(GaussianTerm term, double slopeChange, double precisionChange, double size) {}
}
