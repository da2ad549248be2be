package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Cov(Xᵀy, T) by resampling rows, in two passes that hold no rows. The first refits each resample by one Newton step,
 * which is exact for a Gaussian response; the second draws the same resamples again and relates the residual scores
 * to those refits.
 */
final class PairsBootstrap {
    private static final int RESAMPLES = 1_000;

    /** A trace of the full sample holds a coefficient still in a resample that has no rows to estimate it. */
    private static final double TRACE = 1e-9;

    private final Targets.Basis basis;
    private final Fit fit;
    private final Design design;
    private final int size;
    private final long seed;
    private final Work work;

    PairsBootstrap(Targets.Basis basis, long seed, Work work) {
        this.basis = basis;
        this.fit = basis.refit().fit();
        this.design = basis.loss().data().design();
        this.size = fit.set().length;
        this.seed = seed;
        this.work = work;
    }

    double[][] covariance() {
        work.requireMemory(
                1.5 * Double.BYTES * RESAMPLES * size * size,
                "The bootstrap of " + size + " coefficients",
                "use the sandwich covariance");
        double[][] shifts = refit();
        double[] mean = new double[size];
        Arrays.stream(shifts).forEach(shift -> Vectors.add(mean, 1.0 / RESAMPLES, shift));
        double[][] centred = Vectors.copy(shifts);
        double[][] variance = new double[size][size];
        for (double[] shift : centred) {
            Vectors.add(shift, -1, mean);
            Vectors.addOuter(variance, 1.0 / (RESAMPLES - 1), shift);
        }
        double[][] covariance = residualScores(shifts, centred);
        for (int m = 0; m < size; m++) {
            work.check();
            Vectors.add(covariance[m], 1, ScoreCovariance.crossTimes(basis, variance[m]));
        }
        return covariance;
    }

    /** Each resample's coefficients less the full sample's. */
    private double[][] refit() {
        double[][][] hessians = new double[RESAMPLES][size][size];
        double[][] scores = new double[RESAMPLES][size];
        List<Resample> resamples = resamples();
        design.blocks().forEach(work, block -> {
            Loss.Rows rows = basis.loss().rows(block, fit);

            double[][] x = Vectors.pick(block.x(), fit.set());
            for (int b = 0; b < RESAMPLES; b++) {
                double[] counts = resamples.get(b).counts(block.rows());
                double[] residuals = Vectors.product(counts, rows.residuals());
                double[] weights = Vectors.product(counts, rows.weights());
                Arrays.setAll(counts, i -> weights[i] + TRACE * rows.weights()[i]);
                Vectors.addProducts(new double[][] {scores[b]}, new double[][] {residuals}, x, work);
                Vectors.addLowerProducts(
                        hessians[b],
                        Arrays.stream(x)
                                .map(column -> Vectors.product(column, counts))
                                .toArray(double[][]::new),
                        x,
                        work);
            }
        });
        return work.map(RESAMPLES, b -> Vectors.times(Refit.invert(Vectors.mirror(hessians[b])), scores[b]))
                .toArray(double[][]::new);
    }

    /** The covariance of the resamples' residual scores with their coefficients. */
    private double[][] residualScores(double[][] shifts, double[][] centred) {
        List<Resample> resamples = resamples();
        return design.products(
                size,
                block -> {
                    Loss.Rows rows = basis.loss().rows(block, fit);
                    double[][] sums = new double[size][block.rows()];
                    for (int b = 0; b < RESAMPLES; b++) {
                        work.check();
                        double[] residuals = rows.residuals().clone();
                        Vectors.add(
                                residuals, -1, Vectors.product(rows.weights(), block.predict(fit.set(), shifts[b])));
                        double[] counted = Vectors.product(resamples.get(b).counts(block.rows()), residuals);
                        for (int m = 0; m < size; m++) {
                            Vectors.add(sums[m], centred[b][m] / (RESAMPLES - 1), counted);
                        }
                    }
                    return sums;
                },
                work);
    }

    private List<Resample> resamples() {
        return IntStream.range(0, RESAMPLES)
                .mapToObj(b -> new Resample(new Draws(seed, "bootstrap " + b), design.rows()))
                .toList();
    }

    /** How often each row is drawn in n draws from n rows, a row at a time: binomial, given the rows before. */
    private static final class Resample {
        private final Draws draws;
        private long rowsLeft;
        private long drawsLeft;

        Resample(Draws draws, long rows) {
            this.draws = draws;
            rowsLeft = rows;
            drawsLeft = rows;
        }

        double[] counts(int rows) {
            double[] counts = new double[rows];
            for (int i = 0; i < rows; i++) {
                long count = rowsLeft == 1 ? drawsLeft : binomial(drawsLeft, 1.0 / rowsLeft);
                counts[i] = count;
                drawsLeft -= count;
                rowsLeft--;
            }
            return counts;
        }

        private long binomial(long trials, double chance) {
            double u = draws.uniform();
            double mass = Math.exp(trials * Math.log1p(-chance));
            long count = 0;
            while (u > mass && count < trials && mass > 0) {
                u -= mass;
                mass *= (trials - count) * chance / ((count + 1) * (1 - chance));
                count++;
            }
            return count;
        }
    }
}
