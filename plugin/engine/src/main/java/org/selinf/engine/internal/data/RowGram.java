package org.selinf.engine.internal.data;

import java.util.Optional;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** Cross-products by a pass over the rows for each request, so that a wide design never needs a p × p matrix. */
record RowGram(Design design) implements Gram {
    @Override
    public double[][] submatrix(int[] set, Work work) {
        double[][] sums = new double[set.length][set.length];
        design.blocks().forEach(work, block -> {
            double[][] x = Vectors.pick(block.x(), set);
            Vectors.addLowerProducts(sums, x, x, work);
        });
        return Vectors.mirror(sums);
    }

    @Override
    public double[][] columns(int[] set, Work work) {
        return design.products(set.length, block -> Vectors.pick(block.x(), set), work);
    }

    @Override
    public double[] times(int[] set, double[] coefficients, Work work) {
        return design.products(1, block -> new double[][] {block.predict(set, coefficients)}, work)[0];
    }

    /** Z is drawn a row at a time, so the draws do not depend on the height of the blocks. */
    @Override
    public double[][] noiseScores(int count, Draws draws, Work work) {
        return design.products(
                count,
                block -> {
                    double[][] noise = new double[count][block.rows()];
                    for (int i = 0; i < block.rows(); i++) {
                        for (double[] draw : noise) {
                            draw[i] = draws.normal();
                        }
                    }
                    return noise;
                },
                work);
    }

    @Override
    public Optional<double[]> leastSquares(double[] scores) {
        return Optional.empty();
    }
}
