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
record PooledProbability(Solver solver, State state, double logValue, double slope) implements SelectionProbability {
    /** The error in log h that the pool as a whole may cause near x = 0. */
    private static final double TOLERANCE = 5e-4;

    private static final int FEWEST_PROMOTED = 8;
    private static final double MOVING_SIGNS = 3;

    /** A site with the term that stands in for it. */
    record Pooled(Site site, Term term) {}

    /** An integrand whose base holds the pool's terms, and a solution of it. */
    record State(Integrand integrand, List<Pooled> pool, Solution solution) {
        State solved(Solver solver, double x) {
            return new State(integrand, pool, solver.solve(integrand, solution, x));
        }

        /** Makes some pooled sites live, each starting from its term. */
        State promote(BitSet promoted) {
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
            return new State(integrand.with(base, sites), rest, solution.withTerms(terms.toArray(Term[]::new)));
        }
    }

    static SelectionProbability of(Solver solver, State from, double x) {
        State state = from.solved(solver, x);
        Audit audit = new Audit(state);
        for (BitSet promoted = audit.promoted(); !promoted.isEmpty(); promoted = audit.promoted()) {
            state = state.promote(promoted).solved(solver, x);
            audit = new Audit(state);
        }
        Solution solution = state.solution();
        return new PooledProbability(
                solver, state, solution.logValue() + audit.gap, solution.slope() + audit.gapSlope());
    }

    @Override
    public double x() {
        return state.solution().x();
    }

    @Override
    public SelectionProbability at(double x) {
        return of(solver, state, x);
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

        Audit(State state) {
            integrand = state.integrand();
            solution = state.solution();
            List<Pooled> pool = state.pool();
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
            // The term also misjudges a change in the variance of y. That comes from a few sign constraints tightening
            // or
            // easing, so it is about the square of y's speed, plus those constraints' share of the variance.
            double speed = shift / solution.x();
            double change = speed * speed + cavity / widening * Math.min(1, MOVING_SIGNS / force.length);
            double wrongPrecision = Math.abs(local.curvature - term.precision()) + 0.5 * term.precision() * change;
            if (wrongPrecision * change > 2 * tolerance || own > 40 * tolerance) {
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
