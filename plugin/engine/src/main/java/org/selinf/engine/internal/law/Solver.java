package org.selinf.engine.internal.law;

import org.selinf.engine.run.ConvergenceException;

/** A way to approximate the integral of an {@link Integrand}. Failure is a {@link ConvergenceException}. */
interface Solver {
    /** Solves at x = 0 with nothing to start from. */
    Solution start(Integrand integrand);

    /** Solves at x, starting from a solution of the same integrand, which is left as it is. */
    Solution solve(Integrand integrand, Solution from, double x);

    /** A quicker solver, if there is one, that may leave each site's variance off by this share. */
    default Solver lenient(double share) {
        return this;
    }
}
