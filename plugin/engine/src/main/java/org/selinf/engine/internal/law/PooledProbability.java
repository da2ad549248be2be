package org.selinf.engine.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Vectors;

/**
 * A point on the lasso's log h at which most cube sites are pooled: they keep their terms from x = 0, summed into the
 * Gaussian part, and cost the solver nothing. After each solve every pooled site is compared with its term. Those that
 * have strayed go live and the solve is repeated; the small gaps of the rest are added to log h.
 */
record PooledProbability(
        Solver solver, Integrand integrand, List<Pooled> pool, Solution solution, double logValue, double slope)
        implements SelectionProbability {
    /** The error in log h that the pool as a whole may cause near x = 0. */
    private static final double TOLERANCE = 5e-4;

    private static final int FEWEST_PROMOTED = 8;

    /** A site with the term that stands in for it. */
    record Pooled(Site site, Term term) {}

    static SelectionProbability of(Solver solver, Integrand start, List<Pooled> pooled, Solution from, double x) {
        Integrand integrand = start;
        List<Pooled> pool = pooled;
        Solution solution = solver.solve(integrand, from, x);
        while (true) {
            Audit audit = new Audit(integrand, pool, solution);
            BitSet promoted = audit.promoted();
            if (promoted.isEmpty()) {
                return new PooledProbability(
                        solver,
                        integrand,
                        pool,
                        solution,
                        solution.logValue() + audit.gap,
                        solution.slope() + audit.gapSlope());
            }
            Quadratic base = integrand.base().copy();
            List<Site> sites = new ArrayList<>(integrand.sites());
            List<Term> terms = new ArrayList<>(Arrays.asList(solution.terms()));
            List<Pooled> rest = new ArrayList<>(pool.size());
            for (int i = 0; i < pool.size(); i++) {
                Pooled each = pool.get(i);
                if (promoted.get(i)) {
                    base.add(each.site(), each.term(), -1);
                    sites.add(each.site());
                    terms.add(each.term());
                } else {
                    rest.add(each);
                }
            }
            integrand = integrand.with(base, sites);
            pool = rest;
            solution = solver.solve(integrand, solution.withTerms(terms.toArray(Term[]::new)), x);
        }
    }

    @Override
    public double x() {
        return solution.x();
    }

    @Override
    public SelectionProbability at(double x) {
        return x == x() ? this : of(solver, integrand, pool, solution, x);
    }

    /** The gaps between the pooled sites and their terms at one solution. */
    private static final class Audit {
        private final Integrand integrand;
        private final Solution solution;
        private final double tolerance;
        private final BitSet strayed = new BitSet();
        private final double[] sizes;

        /** The gradient of the gaps by w, and their derivative by x. */
        private final double[] force;

        private double byX;
        private double gap;

        /** The part of the response to the force that each site's gap already allows for. */
        private double allowed;

        Audit(Integrand integrand, List<Pooled> pool, Solution solution) {
            this.integrand = integrand;
            this.solution = solution;
            double x = solution.x();
            // Far from the observed value log h is itself large, and matters only to the exponent of a tiny p-value.
            tolerance = TOLERANCE * (1 + Math.pow(x / 4, 4));
            sizes = new double[pool.size()];
            force = new double[integrand.size()];
            Local local = new Local();
            for (int i = 0; x != 0 && i < sizes.length; i++) {
                compare(i, pool.get(i).site(), pool.get(i).term(), local);
            }
        }

        private void compare(int i, Site site, Term term, Local local) {
            double y = site.argument(solution.centre(), solution.x());
            double shift = y - term.centre();
            double pull = term.slopeAt(y);
            double cavity = term.cavity();
            integrand.noise().cube(y - cavity * pull, cavity, integrand.lambda(), local);
            double widening = 1 + term.precision() * cavity;
            double miss = (local.slope - pull) * widening;
            gap += local.value + 0.5 * (cavity * pull * pull + Math.log(widening)) - term.valueAt(y);
            byX += miss * site.slope();
            Vectors.add(force, miss, site.row());
            double own = miss * miss * cavity / widening;
            allowed += own;
            sizes[i] = Math.abs(miss * shift);
            // The variance of y changes by at most about the square of its speed, and the term has the old precision.
            double speed = shift / solution.x();
            if (Math.abs(local.curvature - term.precision()) * speed * speed > 4 * tolerance || own > 40 * tolerance) {
                strayed.set(i);
            }
        }

        /** The sites that must go live; none if the pool is good enough. */
        BitSet promoted() {
            double response = Vectors.dot(force, Vectors.times(solution.spread().covariance(), force));
            if (!strayed.isEmpty() || !(Math.abs(response - allowed) > 2 * tolerance)) {
                return strayed;
            }
            BitSet largest = new BitSet();
            IntStream.range(0, sizes.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                    .limit(Math.max(FEWEST_PROMOTED, (integrand.sites().size() - integrand.size()) / 2))
                    .forEach(largest::set);
            return largest;
        }

        double gapSlope() {
            return byX + Vectors.dot(force, integrand.drift(solution));
        }
    }
}
