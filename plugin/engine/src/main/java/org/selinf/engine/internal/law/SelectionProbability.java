package org.selinf.engine.internal.law;

import org.selinf.engine.run.ConvergenceException;

/** One point on log h, which is concave and known up to a constant. */
public interface SelectionProbability {
    double x();

    double logValue();

    /** The derivative of {@link #logValue} by x. */
    double slope();

    /** How far {@link #logValue} may be from what the approximation would give if computed in full. */
    default double error() {
        return 0;
    }

    /**
     * How far out a point is, in standard deviations of the selective law at the MLE. The law of an interval's end peaks
     * near 2 and has next to no mass past 6, so this says how much an error at the point matters.
     *
     * @param fall how far log h lies below its tangent at x = 0
     */
    static double distance(double x, double fall) {
        return Math.sqrt(x * x + 2 * Math.max(0, fall));
    }

    /**
     * The point at another x. A solver starts from this point's solution, so nearby points are cheap.
     *
     * @throws ConvergenceException if the solver does not settle
     */
    SelectionProbability at(double x);
}
