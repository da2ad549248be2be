package org.selinf.engine.internal.family;

import java.util.Optional;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** Half the residual sum of squares, (yᵀy − 2βᵀXᵀy + βᵀXᵀXβ)/2, from cross-products alone. */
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
    public double meanWeight() {
        return 1;
    }

    @Override
    public BlockFunction<Rows> rows(Fit fit, Work work) {
        Response response = outcome.response();
        return block -> {
            double[] residuals = block.weigh(response.of(block));
            Vectors.add(residuals, -1, block.predict(fit.set(), fit.coefficients()));
            return new Rows(
                    residuals, Vectors.filled(block.rows(), 1), Vectors.pick(block.x(), fit.set()), Optional.empty());
        };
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
        return new Curvature(less(Vectors.combine(cross, fit.coefficients(), size)), cross, Vectors.filled(size, 1));
    }

    private double[] less(double[] fitted) {
        double[] scores = outcome.scores().clone();
        Vectors.add(scores, -1, fitted);
        return scores;
    }
}
