package org.selinf.engine.internal.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.StreamSums;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Σ and Cov(Xᵀy, T) by resampling rows (Freedman 1981), in two passes that hold no rows. The first refits each resample by one Newton step,
 * which is exact for a Gaussian response; the second draws the same resamples again and relates the residual scores
 * to those refits.
 */
@SuppressWarnings("serial") // Its passes stay on one machine: a table in parts refuses it.
final class PairsBootstrap {
    static final int RESAMPLES = 1_000;

    /** A trace of the full sample holds a coefficient still in a resample that has no rows to estimate it. */
    private static final double TRACE = 1e-9;

    private final RefitBasis basis;
    private final Fit fit;
    private final Design design;
    private final int size;
    private final long seed;
    private final Work work;

    PairsBootstrap(RefitBasis basis, long seed, Work work) {
        this.basis = basis;
        this.fit = basis.refit().fit();
        this.design = basis.loss().data().design();
        this.size = fit.set().length;
        this.seed = seed;
        this.work = work;
    }

    EstimateCovariance.Moments covariance() {
        work.requireMemory(
                1.5 * Double.BYTES * RESAMPLES * size * size,
                "The bootstrap of " + size + " coefficients",
                "use the sandwich covariance");
        double[][] shifts = refit();
        double[][] centred = centred(shifts);
        double[][] variance = new double[size][size];
        Arrays.stream(centred).forEach(shift -> Vectors.addOuter(variance, 1.0 / (RESAMPLES - 1), shift));
        return EstimateCovariance.Moments.consistent(basis, variance, () -> residualScores(shifts, centred), work);
    }

    /** The shifts less their mean. */
    static double[][] centred(double[][] shifts) {
        double[] mean = Vectors.combine(shifts, Vectors.filled(shifts.length, 1.0 / shifts.length), shifts[0].length);
        double[][] centred = Vectors.copy(shifts);
        Arrays.stream(centred).forEach(shift -> Vectors.add(shift, -1, mean));
        return centred;
    }

    /** Each resample's coefficients less the full sample's. */
    private double[][] refit() {
        // Each resample has the rows of its Hessian, then its scores.
        int height = size + 1;
        double[][] sums = overResamples(RESAMPLES * height, size, resamples -> (totals, block, inner) -> {
            Loss.Rows rows = basis.rows().apply(block);
            for (int b = 0; b < RESAMPLES; b++) {
                double[] counts = resamples.counts(b, block.rows());
                double[] weights = Vectors.product(counts, rows.weights());
                Vectors.add(weights, TRACE, rows.weights());
                double[][] own = Arrays.copyOfRange(totals, b * height, (b + 1) * height);
                Vectors.addLowerProducts(own, Vectors.products(rows.x(), weights), rows.x(), inner);
                Vectors.addProducts(
                        new double[][] {own[size]},
                        new double[][] {Vectors.product(counts, rows.residuals())},
                        rows.x(),
                        inner);
            }
        });
        return work.map(
                        RESAMPLES,
                        b -> Vectors.times(
                                Refit.invert(Vectors.mirror(Arrays.copyOfRange(sums, b * height, b * height + size))),
                                sums[b * height + size]))
                .toArray(double[][]::new);
    }

    /** The covariance of the resamples' residual scores with their coefficients. */
    private double[][] residualScores(double[][] shifts, double[][] centred) {
        return overResamples(size, design.size(), resamples -> (totals, block, inner) -> {
            Loss.Rows rows = basis.rows().apply(block);
            double[][] sums = new double[size][block.rows()];
            for (int b = 0; b < RESAMPLES; b++) {
                inner.check();
                double[] residuals = rows.residuals().clone();
                Vectors.add(residuals, -1, Vectors.product(rows.weights(), block.predict(fit.set(), shifts[b])));
                double[] counted = Vectors.product(resamples.counts(b, block.rows()), residuals);
                for (int m = 0; m < size; m++) {
                    Vectors.add(sums[m], centred[b][m] / (RESAMPLES - 1), counted);
                }
            }
            Vectors.addProducts(totals, sums, block.x(), inner);
        });
    }

    private double[][] overResamples(int count, int length, Function<Resamples, Sums.Adder> adder) {
        StreamSums.Recipe<Resamples> fresh = () -> new Resamples(
                IntStream.range(0, RESAMPLES)
                        .mapToObj(b -> new Resample(new Draws(seed, "bootstrap " + b), design.rows()))
                        .toList(),
                resamples -> Sums.of(count, length, adder.apply(resamples)));
        return design.run(new StreamSums<>(fresh), work).totals();
    }

    private record Resamples(List<Resample> each, Function<Resamples, Sums> pass) implements StreamSums.Streams {
        @Override
        public Sums sums() {
            return pass.apply(this);
        }

        double[] counts(int resample, int rows) {
            return each.get(resample).counts(rows);
        }

        @Override
        public void skip(long rows) {
            each.forEach(resample -> resample.counts(Math.toIntExact(rows)));
        }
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
