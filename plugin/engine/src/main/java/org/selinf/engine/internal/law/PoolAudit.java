package org.selinf.engine.internal.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Vectors;

/** Compares each member of a {@link Pool} with its term at the pool's solution, and says which must go live. A
 * member's gap is log ∫ site·cavity less log ∫ term·cavity: the first-order correction to expectation propagation (Opper,
 * Paquet and Winther 2009).
 */
final class PoolAudit {
    /** The error in log h that one member, or the members' pull on one another, may cause near x = 0. */
    private static final double TOLERANCE = 5e-4;

    /**
     * Past this much work for a sweep over every site, the tolerance grows with the work, by at most
     * {@link #MOST_EASING}. Such a pool has tens of thousands of weak members, and no few of them hold its error.
     */
    private static final double AFFORDABLE_WORK = 2e7;

    private static final double MOST_EASING = 50;

    /** The members' doubts together may be this many tolerances. They overstate the error about fourfold. */
    private static final double DOUBT_BUDGET = 30;

    /** Promotion leaves only this share of the budget in the pool, so that the next solve is likely to pass. */
    private static final double BUDGET_KEPT = 0.8;

    private static final int FEWEST_PROMOTED = 8;
    private static final double MOVING_SIGNS = 3;

    private final Integrand integrand;
    private final Solution solution;
    private final double tolerance;
    private final double budget;
    private final BitSet strayed = new BitSet();
    private final double[] sizes;

    /** For each member, how far its term's precision may throw log h. These share a sign, so they add up. */
    private final double[] doubts;

    /** What the gaps leave out: the members' pull on one another. */
    private final double error;

    /** The gradient of the gaps by w. */
    private final double[] force;

    private double gap;
    private double byX;

    /** The part of the response to the force that each member's gap already allows for. */
    private double allowed;

    PoolAudit(Pool pool, Solution origin) {
        integrand = pool.integrand();
        solution = pool.solution();
        sizes = new double[pool.members().size()];
        doubts = new double[sizes.length];
        force = new double[integrand.size()];
        double x = solution.x();

        double easing = Math.max(
                1, Math.min(MOST_EASING, (double) sizes.length * force.length * force.length / AFFORDABLE_WORK));
        double fall = easing > 1 ? origin.logValue() + origin.slope() * x - solution.logValue() : 0;
        double distance = SelectionProbability.distance(x, fall);
        // Far out an error only touches the exponent of a tiny p-value, and is held to a small share of that exponent.
        tolerance = TOLERANCE * easing * (1 + Math.min(Math.pow(distance / 4, 8), 5 * distance * distance));
        // In an eased pool the plain budget costs half as much time again, and barely moves an interval.
        budget = DOUBT_BUDGET * easing * tolerance;
        LogDerivatives point = new LogDerivatives();
        for (int i = 0; x != 0 && i < sizes.length; i++) {
            Pool.Member member = pool.members().get(i);
            compare(i, member.site(), member.term(), point);
        }
        error = 0.5
                * Math.abs(Vectors.dot(force, Vectors.times(solution.spread().covariance(), force)) - allowed);
    }

    private void compare(int i, Site site, GaussianTerm term, LogDerivatives point) {
        double y = site.argument(solution.centre(), solution.x());
        double shift = y - term.centre();
        double pull = term.slopeAt(y);
        double cavity = term.cavity();
        integrand.noise().cube(y - cavity * pull, cavity, site.width(), point);
        double widening = 1 + term.precision() * cavity;
        double miss = (point.slope - pull) * widening;
        gap += point.value + 0.5 * (cavity * pull * pull + Math.log(widening)) - term.valueAt(y);
        byX += miss * site.slope();
        Vectors.add(force, miss, site.row());
        double own = miss * miss * cavity / widening;
        allowed += own;
        sizes[i] = Math.abs(miss * shift);
        // The term also misjudges a change in the variance of y. That comes from a few sign constraints tightening or
        // easing, so it is about the square of y's speed, plus those constraints' share of the variance.
        double speed = shift / solution.x();
        double change = speed * speed + cavity / widening * Math.min(1, MOVING_SIGNS / force.length);
        double wrongPrecision = Math.abs(point.curvature - term.precision()) + 0.5 * term.precision() * change;
        doubts[i] = wrongPrecision * change;
        if (doubts[i] > 2 * tolerance || own > 40 * tolerance) {
            strayed.set(i);
        }
    }

    /** The members that must go live; none if the pool is good enough. */
    BitSet promoted() {
        BitSet promoted = overBudget();
        promoted.or(strayed);
        if (!promoted.isEmpty() || !(error > tolerance)) {
            return promoted;
        }
        BitSet largest = new BitSet();
        IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .limit(Math.max(FEWEST_PROMOTED, (integrand.sites().size() - integrand.size()) / 2))
                .forEach(largest::set);
        return largest;
    }

    /** The most doubtful members, if the doubts together are too large. */
    private BitSet overBudget() {
        BitSet over = new BitSet();
        if (Arrays.stream(doubts).sum() > budget) {
            double[] sorted = doubts.clone();
            Arrays.sort(sorted);
            int first = 0;
            for (double sum = sorted[0]; sum < BUDGET_KEPT * budget; sum += sorted[first]) {
                first++;
            }
            double least = sorted[first];
            IntStream.range(0, doubts.length).filter(i -> doubts[i] >= least).forEach(over::set);
        }
        return over;
    }

    /** What the members add to log h beyond their terms. */
    double gap() {
        return gap;
    }

    double gapSlope() {
        return byX + Vectors.dot(force, integrand.drift(solution));
    }

    double tolerance() {
        return tolerance;
    }
}
