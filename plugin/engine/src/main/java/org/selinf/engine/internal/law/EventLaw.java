package org.selinf.engine.internal.law;

import java.util.List;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;

/** How the chance h of a selection depends on the estimates. Thread-safe. */
public interface EventLaw {
    /** One target's log h, at x = 0. */
    SelectionProbability of(Target target);

    /** Log h to second order in several targets at once, each in its own standard errors, at the observed values. */
    SecondOrder expand(List<Target> targets);

    /**
     * A gradient γ and minus a Hessian, K.
     *
     * @param bend positive semi-definite, since log h is concave
     */
    record SecondOrder(double[] gradient, double[][] bend) {
        static SecondOrder flat(int size) {
            return new SecondOrder(new double[size], new double[size][size]);
        }

        /** Adds a factor whose argument moves with the targets at these speeds. */
        void add(double[] speeds, double slope, double curvature) {
            Vectors.add(gradient, slope, speeds);
            if (curvature != 0) {
                Vectors.addOuter(bend, curvature, speeds);
            }
        }

        /** Takes off the bend that a Gaussian w absorbs when each target pulls on it with a force. */
        void relax(double[][] forces, double[][] covariance) {
            for (int a = 0; a < forces.length; a++) {
                double[] drift = Vectors.times(covariance, forces[a]);
                for (int b = 0; b < forces.length; b++) {
                    bend[a][b] -= Vectors.dot(drift, forces[b]);
                }
            }
        }
    }
}
