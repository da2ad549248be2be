package org.selinf.engine.internal.covariance;

import java.util.Arrays;
import java.util.function.Supplier;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.ClusterSums;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * What each cluster g adds to a refit's scores, U<sub>g</sub>, and to its Hessian, H<sub>g</sub>; and the covariances that
 * follow from them.
 *
 * @param sums for each cluster U<sub>g</sub>, then the lower triangle of H<sub>g</sub> by rows
 */
record ClusterScores(RefitBasis basis, double[][] sums) {
    /** A trace of the full sample holds a coefficient still when the clusters that estimate it are gone. */
    private static final double TRACE = 1e-8;

    static ClusterScores of(RefitBasis basis, Work work) {
        int size = basis.size();
        BlockFunction<Loss.Rows> atFit = basis.rows();
        ClusterSums pass = new ClusterSums(
                size + size * (size + 1) / 2, basis.loss().data().summary().clusters(), block -> {
                    Loss.Rows rows = atFit.apply(block);
                    double[][] scores = rows.scores();
                    return (sum, i) -> {
                        double[] x = Vectors.across(rows.x(), i);
                        int at = size;
                        for (int a = 0; a < size; a++) {
                            sum[a] += scores[a][i];
                            for (int b = 0; b <= a; b++) {
                                sum[at++] += rows.weights()[i] * x[a] * x[b];
                            }
                        }
                    };
                });
        return new ClusterScores(basis, pass.over(basis.design(), work));
    }

    private double[] scores(double[] sum) {
        return Arrays.copyOf(sum, basis.size());
    }

    private double[][] hessian(double[] sum) {
        int size = basis.size();
        double[][] hessian = new double[size][size];
        for (int a = 0; a < size; a++) {
            System.arraycopy(sum, size + a * (a + 1) / 2, hessian[a], 0, a + 1);
        }
        return Vectors.mirror(hessian);
    }

    /** One Newton step from the refit, once these sums have been added to the full sample's. */
    private double[] step(double[] change) {
        double[][] hessian = hessian(change);
        for (int a = 0; a < hessian.length; a++) {
            Vectors.add(hessian[a], 1 + TRACE, basis.refit().hessian()[a]);
        }
        return Vectors.times(Refit.invert(hessian), scores(change));
    }

    /** For each coefficient, one over the sum of the clusters' squared shares in its model variance. */
    double[] effectiveClusters(Work work) {
        double[][] inverse = basis.refit().inverse();
        double[] squares = new double[basis.size()];
        for (double[] sum : sums) {
            work.check();
            double[][] hessian = hessian(sum);
            Arrays.setAll(
                    squares,
                    m -> squares[m]
                            + Math.pow(Vectors.dot(inverse[m], Vectors.times(hessian, inverse[m])) / inverse[m][m], 2));
        }
        return Arrays.stream(squares).map(sum -> 1 / sum).toArray();
    }

    /**
     * Σ = Σδδᵀ with δ = (H − H<sub>g</sub>)⁻¹U<sub>g</sub>, the move from leaving a cluster out: Bell and McCaffrey's (2002)
     * jackknife, which is R's {@code vcovCL} of type HC3.
     */
    EstimateCovariance.Moments jackknife(Work work) {
        double[][] moves = leftOutMoves(work);
        double[][] estimates = new double[basis.size()][basis.size()];
        Arrays.stream(moves).forEach(move -> Vectors.addOuter(estimates, 1, move));
        return withScores(estimates, moves, moves, work);
    }

    private double[][] leftOutMoves(Work work) {
        return work.quiet()
                .map(sums.length, g -> Vectors.scaled(-1, step(Vectors.scaled(-1, sums[g]))))
                .toArray(double[][]::new);
    }

    /**
     * Draws whole clusters, and refits each resample by one Newton step. A cluster brings the scores Hδ of its left-out
     * residuals; those of the refit, which it has pulled towards itself, are too small when clusters are few.
     */
    EstimateCovariance.Moments bootstrap(long seed, Work work) {
        int resamples = PairsBootstrap.RESAMPLES;
        double[][] leftOut = leftOutMoves(work);
        double[][] corrected = Vectors.copy(sums);
        for (int g = 0; g < corrected.length; g++) {
            double[] scores = scores(sums[g]);
            Vectors.add(scores, 1, Vectors.times(hessian(sums[g]), leftOut[g]));
            System.arraycopy(scores, 0, corrected[g], 0, scores.length);
        }
        double[][] shifts = PairsBootstrap.centred(work.quiet()
                .map(resamples, b -> step(Vectors.combine(corrected, surplus(seed, b), sums[0].length)))
                .toArray(double[][]::new));
        double factor = 1.0 / (resamples - 1);
        double[][] estimates = new double[basis.size()][basis.size()];
        double[][] moves = new double[sums.length][basis.size()];
        for (int b = 0; b < resamples; b++) {
            work.check();
            Vectors.addOuter(estimates, factor, shifts[b]);
            double[] surplus = surplus(seed, b);
            for (int g = 0; g < moves.length; g++) {
                Vectors.add(moves[g], factor * surplus[g], shifts[b]);
            }
        }
        return withScores(estimates, moves, leftOut, work);
    }

    /** How often a resample draws each cluster, less 1. */
    private double[] surplus(long seed, int resample) {
        Draws draws = new Draws(seed, "cluster bootstrap " + resample);
        double[] counts = Vectors.filled(sums.length, -1);
        for (int g = 0; g < counts.length; g++) {
            counts[(int) (draws.uniform() * counts.length)]++;
        }
        return counts;
    }

    /**
     * Relates each cluster's residual scores to its move of the estimates.
     *
     * @param leftOut the move from leaving it out, which gives its residuals under the fit without it
     */
    private EstimateCovariance.Moments withScores(
            double[][] estimates, double[][] moves, double[][] leftOut, Work work) {
        int size = basis.size();
        BlockFunction<Loss.Rows> atFit = basis.rows();
        Supplier<double[][]> rough = () -> basis.design()
                .products(
                        size,
                        block -> {
                            Loss.Rows rows = atFit.apply(block);
                            double[] cluster = block.get(RowRole.CLUSTER);
                            double[][] vectors = new double[size][cluster.length];
                            for (int i = 0; i < cluster.length; i++) {
                                double[] move = moves[(int) cluster[i]];
                                double residual = rows.residuals()[i]
                                        + rows.weights()[i]
                                                * Vectors.dot(Vectors.across(rows.x(), i), leftOut[(int) cluster[i]]);
                                for (int m = 0; m < move.length; m++) {
                                    vectors[m][i] = residual * move[m];
                                }
                            }
                            return vectors;
                        },
                        work);
        return EstimateCovariance.Moments.consistent(basis, estimates, rough, work);
    }
}
