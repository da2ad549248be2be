package org.selinf.engine.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * A family's loss for one response on one design: its negative log-likelihood, or half the residual sum of squares.
 * Scores are minus its gradient, Xᵀ(y − μ), and XᵀWX is its Hessian.
 */
public interface Loss {
    /**
     * The loss to second order.
     *
     * @param scores of the fit's set
     * @param hessian XᵀWX on that set
     * @param allScores of every column; empty unless asked for
     */
    record Expansion(double value, double[] scores, double[][] hessian, double[] allScores) {}

    /**
     * How every column, or each of its own, relates to a fit.
     *
     * @param scores empty where it is for the fit's own columns
     * @param cross XᵀWX<sub>set</sub>, an array for each member of the set
     * @param diagonal that of XᵀWX
     */
    record Curvature(double[] scores, double[][] cross, double[] diagonal) {
        /** For the fit's own columns, given XᵀWX on them. */
        public static Curvature own(double[][] hessian) {
            double[] diagonal = new double[hessian.length];
            Arrays.setAll(diagonal, m -> hessian[m][m]);
            return new Curvature(new double[0], hessian, diagonal);
        }
    }

    /**
     * What some rows add to a fit's scores and Hessian, on the scale of the design's columns.
     *
     * @param residuals y − μ
     * @param weights W, the model's variance of each residual
     * @param x the fit's columns, such that a row adds about W·xxᵀ to the Hessian
     * @param ownScores what each row adds to each score, where that is not x times its residual
     */
    record Rows(double[] residuals, double[] weights, double[][] x, Optional<double[][]> ownScores) {
        /** In new arrays. */
        public double[][] scores() {
            return ownScores.map(Vectors::copy).orElseGet(() -> Vectors.products(x, residuals));
        }
    }

    Dataset data();

    Outcome outcome();

    /** Whether the expansion is exact, so that one Newton step is enough. */
    boolean isQuadratic();

    /** The best fit of the intercept alone. */
    Fit interceptOnly();

    /** The mean of W over the rows at that fit. */
    double meanWeight();

    /** What each block's rows add at a fit. The function holds nothing that changes. */
    BlockFunction<Rows> rows(Fit fit, Work work);

    Expansion expand(Fit fit, boolean allScores, Work work);

    /** For every column of the design. */
    Curvature curvature(Fit fit, Work work);

    /**
     * The Newton decrement below which one more step ends a search. It grows with the rows so that, when estimates
     * diverge, the search stops while the Hessian can still be told from a singular one; and with large counts, whose
     * loss has fewer digits to spare.
     */
    default double tolerance() {
        return 1e-11 * data().design().weight() * Math.max(1, meanWeight() / 100);
    }
}
