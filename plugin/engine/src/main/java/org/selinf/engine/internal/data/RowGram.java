package org.selinf.engine.internal.data;

import java.util.Optional;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** Cross-products by a pass over the rows for each request, so that a wide design never needs a p × p matrix. */
record RowGram(Design design) implements Gram {
    @Override
    public double[][] submatrix(int[] set, Work work) {
        return Vectors.mirror(design.run(
                Sums.of(set.length, set.length, (sums, block, inner) -> {
                    double[][] x = Vectors.pick(block.x(), set);
                    Vectors.addLowerProducts(sums, x, x, inner);
                }),
                work));
    }

    @Override
    public double[][] columns(int[] set, Work work) {
        return design.products(set.length, block -> Vectors.pick(block.x(), set), work);
    }

    @Override
    public double[] times(int[] set, double[] coefficients, Work work) {
        return design.products(1, block -> new double[][] {block.predict(set, coefficients)}, work)[0];
    }

    @Override
    public double[] scores(RowNoise noise, Work work) {
        return design.products(1, block -> new double[][] {noise.normals(block.firstRow(), block.rows())}, work)[0];
    }

    @Override
    public double[][] noiseScores(int count, long seed, String label, Work work) {
        int size = design.size();
        return design.run(new StreamSums<>(() -> new NoiseRows(new Draws(seed, label), count, size)), work)
                .totals();
    }

    /** Z is drawn a row at a time, so the draws do not depend on the height of the blocks. */
    private record NoiseRows(Draws draws, int count, int size) implements StreamSums.Streams {
        @Override
        @SuppressWarnings("serial") // The sums are made where the rows are, and do not travel.
        public Sums sums() {
            return Sums.of(
                    count,
                    size,
                    (sums, block, inner) -> Vectors.addProducts(sums, next(block.rows()), block.x(), inner));
        }

        @Override
        public void skip(long rows) {
            draws.skip(rows * count);
        }

        double[][] next(int rows) {
            double[][] noise = new double[count][rows];
            for (int i = 0; i < rows; i++) {
                for (double[] draw : noise) {
                    draw[i] = draws.normal();
                }
            }
            return noise;
        }
    }

    @Override
    public double[][] nameFreeNoiseScores(int count, long seed, String label, Work work) {
        return noiseScores(count, seed, label, work);
    }

    @Override
    public Optional<LeastSquares> leastSquares(double[] scores) {
        return Optional.empty();
    }
}
