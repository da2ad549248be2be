package org.selinf.engine.internal.law;

import java.util.BitSet;

/**
 * A point on the lasso's log h at which most cube sites are pooled: they keep their terms from x = 0, summed into the
 * Gaussian part, and cost the solver nothing. After each solve every pooled site is compared with its term. Those that
 * have strayed go live and the solve is repeated; the small gaps of the rest are added to log h.
 */
record PooledProbability(Solver solver, Solution origin, Pool pool, double logValue, double slope, double error)
        implements SelectionProbability {
    /** The point at x = 0, where every term is exact. */
    static SelectionProbability atOrigin(Solver solver, Pool start) {
        Pool pool = start.solved(solver, 0);
        Solution origin = pool.solution();
        return new PooledProbability(solver, origin, pool, origin.logValue(), origin.slope(), 0);
    }

    @Override
    public double x() {
        return pool.solution().x();
    }

    @Override
    public SelectionProbability at(double x) {
        Pool current = pool.solved(solver, x);
        while (true) {
            PoolAudit audit = new PoolAudit(current, origin);
            BitSet promoted = audit.promoted();
            if (promoted.isEmpty()) {
                Solution solution = current.solution();
                return new PooledProbability(
                        solver,
                        origin,
                        current,
                        solution.logValue() + audit.gap(),
                        solution.slope() + audit.gapSlope(),
                        audit.tolerance());
            }
            current = current.promote(promoted).solved(solver, x);
        }
    }
}
