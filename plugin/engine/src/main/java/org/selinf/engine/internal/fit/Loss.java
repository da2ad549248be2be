package org.selinf.engine.internal.fit;

import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.InputException;

/** A family's loss for one response on one design. Scores are minus its gradient, Xᵀ(y − μ); W is the variance of μ. */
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
     * How every column relates to a fit.
     *
     * @param cross XᵀWX<sub>set</sub>, an array for each member of the set
     * @param diagonal that of XᵀWX
     */
    record Curvature(double[] scores, double[][] cross, double[] diagonal) {}

    /** The residuals y − μ and the weights W of some rows. */
    record Rows(double[] residuals, double[] weights) {}

    static Loss of(Dataset data, Outcome outcome) {
        return switch (data.family()) {
            case GAUSSIAN -> new GaussianLoss(data, outcome);
            case LOGISTIC -> new LogisticLoss(data, outcome);
            case POISSON, COX -> throw new InputException("This family is not available.");
        };
    }

    Dataset data();

    Outcome outcome();

    /** Whether the expansion is exact, so that one Newton step is enough. */
    boolean isQuadratic();

    /** The best fit of the intercept alone. */
    Fit interceptOnly();

    /** The mean response at a linear predictor. */
    double mean(double linear);

    Rows rows(Block block, Fit fit);

    Expansion expand(Fit fit, boolean allScores, Work work);

    Curvature curvature(Fit fit, Work work);

    /**
     * The Newton decrement below which one more step ends a search. It grows with the rows so that, when classes are
     * separated, the search stops while the Hessian can still be told from a singular one.
     */
    default double tolerance() {
        return 1e-11 * data().design().rows();
    }
}
