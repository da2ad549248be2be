package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The whole of XᵀX and its factor. With these a Gaussian analysis needs no further pass over the rows.
 *
 * @param positions where each column of the factor is in the design; negative for one that was left out
 * @param foreseen the scores of some noise, taken in the same pass
 */
record StoredGram(
        Design design, double[][] matrix, IndependentColumns factor, int[] positions, Map<RowNoise, double[]> foreseen)
        implements Gram {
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
    public double[] scores(RowNoise noise, Work work) {
        return foreseen.containsKey(noise)
                ? foreseen.get(noise)
                : Gram.fromRows(design).scores(noise, work);
    }

    @Override
    public double[][] noiseScores(int count, long seed, String label, Work work) {
        double[][] scores = new double[count][matrix.length];
        int rank = factor.kept().length;
        Draws draws = new Draws(seed, label);
        for (double[] draw : scores) {
            work.check();
            double[] coloured = factor.colour(draws.normals(rank));
            for (int m = 0; m < positions.length; m++) {
                if (positions[m] >= 0) {
                    draw[positions[m]] = coloured[m];
                }
            }
        }
        return scores;
    }

    /**
     * One draw from the rows gives each column a size and a sign that owe nothing to its name. The matrix is factorised
     * in the order of those sizes, with those signs, which costs far less than making every draw from the rows.
     */
    @Override
    public double[][] nameFreeNoiseScores(int count, long seed, String label, Work work) {
        double[] probe = scores(Gram.probe(seed), work);
        int[] order = Vectors.ranked(IntStream.range(0, probe.length), j -> probe[j]);
        double[] signs = Arrays.stream(probe).map(value -> value < 0 ? -1 : 1).toArray();
        double[][] turned = Vectors.products(Vectors.submatrix(matrix, order), Vectors.pick(signs, order));
        Arrays.setAll(turned, m -> Vectors.scaled(signs[order[m]], turned[m]));
        StoredGram ordered = new StoredGram(design, matrix, new IndependentColumns(turned, work), order, foreseen);
        return Vectors.products(ordered.noiseScores(count, seed, label, work), signs);
    }

    @Override
    public Optional<LeastSquares> leastSquares(double[] scores) {
        int[] set = Arrays.stream(factor.kept()).map(m -> positions[m]).toArray();
        return Optional.of(new LeastSquares(set, factor.solve(Vectors.pick(scores, set))));
    }
}
