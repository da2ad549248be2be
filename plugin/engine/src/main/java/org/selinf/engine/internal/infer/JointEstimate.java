package org.selinf.engine.internal.infer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.law.EventLaw;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Student;
import org.selinf.engine.internal.support.Vectors;

/**
 * Several coefficients together, on the standardised scale, with log h taken to second order at the observed estimates T.
 * If it has the gradient γ and the Hessian −K by T, the selective likelihood is Gaussian, with
 *
 * <pre>
 * b̂ = T − Σγ,    Cov(b̂) = Σ + ΣKΣ
 * </pre>
 *
 * as in Panigrahi and Taylor's (2023) approximate selective MLE. A target's direction is its column of Σ over its standard
 * error, so Σγ and ΣKΣ are the derivatives along the directions, scaled by those errors.
 */
public record JointEstimate(double[] values, double[][] covariance) {
    /** For some members of a joint fit, by their positions in it. */
    public static JointEstimate of(JointFit fit, int[] positions, EventLaw law) {
        List<Target> targets =
                Arrays.stream(positions).mapToObj(fit.members()::get).toList();
        EventLaw.SecondOrder expansion = law.expand(targets);
        double[] errors = targets.stream().mapToDouble(Target::stdError).toArray();
        double[] values = targets.stream().mapToDouble(Target::estimate).toArray();
        Vectors.add(values, -1, Vectors.product(errors, expansion.gradient()));
        double[][] covariance = Vectors.submatrix(fit.covariance(), positions);
        for (int a = 0; a < errors.length; a++) {
            Vectors.add(
                    covariance[a], errors[a], Vectors.product(errors, expansion.bend()[a]));
        }
        return new JointEstimate(values, covariance);
    }

    /** Wald's test that all the coefficients are zero; NaN if their covariance is singular, as with fewer clusters than levels. */
    double pValue(Student student) {
        double[] inverseErrors = IntStream.range(0, values.length)
                .mapToDouble(a -> 1 / Math.sqrt(covariance[a][a]))
                .toArray();
        double[][] correlation = Vectors.products(covariance, inverseErrors);
        Arrays.setAll(correlation, a -> Vectors.scaled(inverseErrors[a], correlation[a]));
        return PositiveDefinite.of(correlation, -IndependentColumns.TOLERANCE)
                .map(factor -> factor.whiten(Vectors.product(values, inverseErrors)))
                .map(white -> student.jointSurvival(Vectors.dot(white, white), values.length))
                .orElse(Double.NaN);
    }
}
