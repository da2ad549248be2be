package org.selinf.engine.internal.covariance;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.check.CoefficientSupport;
import org.selinf.engine.internal.check.RowPulls;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Pass;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Work;

/**
 * Measures what each coefficient rests on. Row i has the share s = W(H⁻¹x)²/H⁻¹ in a coefficient's model variance, and
 * the effective number of rows is 1/Σs² (Kish 1965). With W replaced by r²/(φ(1 − h)) the shares sum to the ratio of the
 * HC2 sandwich to that variance, and with r²/(φ(1 − h)²) to that of HC3.
 *
 * @param set the refit's columns in the design
 * @param fixed where the candidates start in the design
 * @param followsRows whether to find the rows that add most to the sandwich
 */
record RowShares(RowInfluence refit, int[] set, int fixed, boolean followsRows) implements Pass<RowShares.Sum> {
    private static final int SQUARED_SHARES = 0;
    private static final int INVERSE_INFORMATION = 1;
    private static final int RATIO = 2;
    private static final int SQUARED_RATIO = 3;
    private static final int ABOVE_MEAN = 4;
    private static final int TOTALS = 5;
    private static final int BYTES_PER_COEFFICIENT = 400;

    /**
     * For each coefficient.
     *
     * @param pulls in the intercept's place, those on the candidates' scores; empty unless rows are followed
     */
    record Sum(double[][] totals, List<RowPulls> pulls) implements Serializable {
        List<CoefficientSupport> support(RefitBasis basis, Optional<double[]> effectiveClusters) {
            return IntStream.range(0, totals.length)
                    .mapToObj(m -> support(
                            basis,
                            m,
                            effectiveClusters.map(clusters -> clusters[m]).orElse(Double.POSITIVE_INFINITY)))
                    .toList();
        }

        private CoefficientSupport support(RefitBasis basis, int m, double clusters) {
            double[] own = totals[m];
            double above = own[ABOVE_MEAN] / basis.design().rows();
            return new CoefficientSupport(
                    basis.design().name(basis.set()[m]),
                    basis.design().predictors().get(basis.set()[m]).level().isPresent(),
                    Math.min(above, 1 - above),
                    1 / own[SQUARED_SHARES],
                    clusters,
                    1 / own[INVERSE_INFORMATION],
                    own[RATIO],
                    Math.sqrt(own[SQUARED_RATIO]));
        }
    }

    static Sum of(RefitBasis basis, boolean followsRows, Work work) {
        return basis.design()
                .run(
                        new RowShares(
                                basis.influence(), basis.set(), basis.design().fixed(), followsRows),
                        work);
    }

    @Override
    public Sum start() {
        return new Sum(
                new double[set.length][TOTALS],
                Stream.generate(RowPulls::new)
                        .limit(followsRows ? set.length : 0)
                        .toList());
    }

    @Override
    public void add(Sum sum, Block block, Work work) {
        Loss.Rows rows = refit.rows().apply(block);
        double[][] influence = refit.solveRows(rows.x(), work);
        double[] leverage = RefitBasis.leverage(rows, influence);
        double[] variances = new double[leverage.length];
        for (int i = 0; i < variances.length; i++) {
            variances[i] = rows.residuals()[i]
                    * rows.residuals()[i]
                    / (refit.dispersion() * Math.max(1 - leverage[i], RefitBasis.EXACTLY_FITTED));
        }
        for (int m = 1; m < set.length; m++) {
            // From here on it holds each row's share, before its variance.
            double[] pull = influence[m];
            double scale = 1 / refit.inverse()[m][m];
            for (int i = 0; i < pull.length; i++) {
                pull[i] = scale * (pull[i] * pull[i]);
            }
            addShares(sum.totals()[m], pull, rows.weights(), variances, block.x()[set[m]]);
        }
        if (followsRows) {
            influence[0] = squaredLengths(block);
            for (int i = 0; i < variances.length; i++) {
                boolean exact = leverage[i] > 1 - RefitBasis.EXACTLY_FITTED;
                variances[i] = exact ? rows.weights()[i] : variances[i] / (1 - leverage[i]);
            }
            for (int m = 0; m < set.length; m++) {
                RowPulls pulls = sum.pulls().get(m);
                for (int i = 0; i < variances.length; i++) {
                    pulls.add(block.sourceRow(i), influence[m][i] * variances[i], influence[m][i] * rows.weights()[i]);
                }
            }
        }
    }

    private static void addShares(double[] totals, double[] pull, double[] weights, double[] variances, double[] x) {
        double squaredShares = 0;
        double inverseInformation = 0;
        double ratio = 0;
        double squaredRatio = 0;
        long below = 0;
        for (int i = 0; i < pull.length; i++) {
            double share = pull[i] * weights[i];
            double measured = pull[i] * variances[i];
            squaredShares += share * share;
            inverseInformation += share * pull[i];
            ratio += measured;
            squaredRatio += measured * measured;
            below += Double.doubleToRawLongBits(x[i]) >>> (Long.SIZE - 1);
        }
        totals[SQUARED_SHARES] += squaredShares;
        totals[INVERSE_INFORMATION] += inverseInformation;
        totals[RATIO] += ratio;
        totals[SQUARED_RATIO] += squaredRatio;
        totals[ABOVE_MEAN] += pull.length - below;
    }

    /** Of each row, over the candidates. */
    private double[] squaredLengths(Block block) {
        double[] squares = new double[block.rows()];
        for (int j = fixed; j < block.x().length; j++) {
            double[] x = block.x()[j];
            for (int i = 0; i < squares.length; i++) {
                squares[i] += x[i] * x[i];
            }
        }
        return squares;
    }

    @Override
    public void merge(Sum sum, Sum later) {
        Sums.addAll(sum.totals(), later.totals());
        for (int m = 0; m < sum.pulls().size(); m++) {
            sum.pulls().get(m).merge(later.pulls().get(m));
        }
    }

    @Override
    public double bytes() {
        return (double) BYTES_PER_COEFFICIENT * set.length;
    }
}
