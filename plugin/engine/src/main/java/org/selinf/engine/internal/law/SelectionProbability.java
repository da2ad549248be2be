package org.selinf.engine.internal.law;

import org.selinf.engine.run.ConvergenceException;

/** One point on log h, which is concave and known up to a constant. */
public interface SelectionProbability {
    double x();

    double logValue();

    /** The derivative of {@link #logValue} by x. */
    double slope();

    /**
     * The point at another x. A solver starts from this point's solution, so nearby points are cheap.
     *
     * @throws ConvergenceException if the solver does not settle
     */
    SelectionProbability at(double x);
}
