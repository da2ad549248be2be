package org.selinf.engine.internal.data;

import java.util.Optional;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** The whole of XᵀX and its factor. With these a Gaussian analysis needs no further pass over the rows. */
record StoredGram(double[][] matrix, IndependentColumns factor) implements Gram {
    @Override
    public double[][] submatrix(int[] set, Work work) {
        return Vectors.submatrix(matrix, set);
    }

    @Override
    public double[][] columns(int[] set, Work work) {
        return Vectors.pick(matrix, set);
    }

    @Override
    public double[] times(int[] set, double[] coefficients, Work work) {
        return Vectors.combine(columns(set, work), coefficients, matrix.length);
    }

    @Override
    public double[][] noiseScores(int count, Draws draws, Work work) {
        double[][] scores = new double[count][];
        for (int draw = 0; draw < count; draw++) {
            work.check();
            scores[draw] = factor.colour(draws.normals(matrix.length));
        }
        return scores;
    }

    @Override
    public Optional<double[]> leastSquares(double[] scores) {
        return Optional.of(factor.solve(scores));
    }
}
