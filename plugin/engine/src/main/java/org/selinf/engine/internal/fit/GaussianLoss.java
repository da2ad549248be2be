package org.selinf.engine.internal.fit;

import java.util.Arrays;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** Half the residual sum of squares, from cross-products alone. */
record GaussianLoss(Dataset data, Outcome outcome) implements Loss {
    @Override
    public boolean isQuadratic() {
        return true;
    }

    @Override
    public Fit interceptOnly() {
        return new Fit(new int[] {0}, new double[] {outcome.scores()[0]});
    }

    @Override
    public double mean(double linear) {
        return linear;
    }

    @Override
    public Rows rows(Block block, Fit fit) {
        double[] residuals = outcome.response().of(block).clone();
        Vectors.add(residuals, -1, block.predict(fit.set(), fit.coefficients()));
        return new Rows(residuals, ones(block.rows()));
    }

    @Override
    public Expansion expand(Fit fit, boolean allScores, Work work) {
        double[] beta = fit.coefficients();
        double[][] hessian = data.gram().submatrix(fit.set(), work);
        double[] atZero = Vectors.pick(outcome.scores(), fit.set());
        double[] scores = atZero.clone();
        Vectors.add(scores, -1, Vectors.times(hessian, beta));
        double value = 0.5 * (outcome.squares() - Vectors.dot(beta, atZero) - Vectors.dot(beta, scores));
        return new Expansion(
                value, scores, hessian, allScores ? less(data.gram().times(fit.set(), beta, work)) : new double[0]);
    }

    @Override
    public Curvature curvature(Fit fit, Work work) {
        int size = data.design().size();
        double[][] cross = data.gram().columns(fit.set(), work);
        return new Curvature(less(Vectors.combine(cross, fit.coefficients(), size)), cross, ones(size));
    }

    private double[] less(double[] fitted) {
        double[] scores = outcome.scores().clone();
        Vectors.add(scores, -1, fitted);
        return scores;
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
