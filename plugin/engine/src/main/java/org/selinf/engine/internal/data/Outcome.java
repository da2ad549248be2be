package org.selinf.engine.internal.data;

import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * A response with its sums, both with the rows' weights.
 *
 * @param scores Xᵀy
 * @param squares yᵀy
 */
public record Outcome(Response response, double[] scores, double squares) {
    public static Outcome of(Design design, Response response, Work work) {
        double[][] sums = design.run(
                new Sums(new int[] {design.size(), 1}, (totals, block, inner) -> {
                    double[] y = block.weigh(response.of(block));
                    Vectors.addProducts(totals, new double[][] {y}, block.x(), inner);
                    totals[1][0] += Vectors.dot(y, y);
                }),
                work);
        return new Outcome(response, sums[0], sums[1][0]);
    }

    public double mean(Design design) {
        return scores[0] / Math.sqrt(design.weight());
    }

    /** The sum of squared deviations from the mean. */
    public double variation() {
        return squares - scores[0] * scores[0];
    }
}
