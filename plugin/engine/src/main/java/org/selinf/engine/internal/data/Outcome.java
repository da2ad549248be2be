package org.selinf.engine.internal.data;

import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * A response with its sums.
 *
 * @param scores Xᵀy
 * @param squares yᵀy
 */
public record Outcome(Response response, double[] scores, double squares) {
    public static Outcome of(Design design, Response response, Work work) {
        double[] squares = new double[1];
        double[][] scores = design.products(
                1,
                block -> {
                    double[] y = response.of(block);
                    squares[0] += Vectors.dot(y, y);
                    return new double[][] {y};
                },
                work);
        return new Outcome(response, scores[0], squares[0]);
    }

    public double mean(long rows) {
        return scores[0] / Math.sqrt(rows);
    }

    /** The sum of squared deviations from the mean. */
    public double variation() {
        return squares - scores[0] * scores[0];
    }
}
