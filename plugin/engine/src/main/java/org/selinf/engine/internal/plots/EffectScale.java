package org.selinf.engine.internal.plots;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.result.Estimate;

/**
 * Puts the coefficients of different predictors on one axis. They keep their own units where the predictors spread
 * about equally, and are otherwise multiplied by each predictor's standard deviation. A level of a whole column is
 * always drawn as its difference from the reference level, so that a column's levels can be compared by eye.
 *
 * @param reference the coefficient that the vertical line stands for
 */
record EffectScale(double reference, boolean standardised) {
    /** The largest ratio of two predictors' standard deviations at which they share an axis as they are. */
    private static final double SIMILAR_SPREAD = 5;

    /** The standard deviation of a balanced indicator, which stands for that of every level. */
    private static final double LEVEL_SPREAD = 0.5;

    static EffectScale of(List<Effect> rows, double reference) {
        DoubleSummaryStatistics spreads = rows.stream()
                .filter(row -> !row.naive().isMissing() || !row.selective().isMissing())
                .mapToDouble(row -> isLevel(row) ? LEVEL_SPREAD : row.variable().predictorSd())
                .summaryStatistics();
        return new EffectScale(reference, spreads.getMin() > 0 && spreads.getMax() > SIMILAR_SPREAD * spreads.getMin());
    }

    double place(Effect row, double coefficient) {
        return standardised
                ? (coefficient - reference) * (isLevel(row) ? 1 : row.variable().predictorSd())
                : coefficient;
    }

    static boolean isLevel(Effect row) {
        return row.variable().reference().isPresent();
    }

    /** The place of the reference, which is the same for every row. */
    double origin() {
        return standardised ? 0 : reference;
    }

    /** An axis that holds the origin and the drawn figures of every row, but for those that would crush the rest. */
    Axis axis(List<Effect> rows, Function<Estimate, DoubleStream> drawn, double left, double right) {
        double limit = limit(rows.stream()
                .mapToDouble(this::reach)
                .filter(r -> r > 0)
                .sorted()
                .toArray());
        DoubleSummaryStatistics range = rows.stream()
                .flatMapToDouble(row -> places(row, drawn))
                .filter(place -> Math.abs(place - origin()) <= limit)
                .summaryStatistics();
        range.accept(origin());
        return Axis.around(range.getMin(), range.getMax(), left, right);
    }

    DoubleStream places(Effect row, Function<Estimate, DoubleStream> figures) {
        return DoubleStream.concat(figures.apply(row.naive()), figures.apply(row.selective()))
                .map(figure -> place(row, figure))
                .filter(Double::isFinite);
    }

    /** How far the row's intervals go from the origin. */
    private double reach(Effect row) {
        return places(row, e -> DoubleStream.of(e.lower(), e.upper()))
                .map(place -> Math.abs(place - origin()))
                .max()
                .orElse(0);
    }

    /**
     * The largest reach that stays on the axis. The cut needs a gap, with everything beyond it twice as far out as
     * anything before it and far beyond the median: 6 times for up to a fifth of the rows, 20 times for up to half.
     */
    private static double limit(double[] ascending) {
        int count = ascending.length;
        for (int beyond = count / 2; beyond >= 1; beyond--) {
            double lastIn = ascending[count - beyond - 1];
            double firstOut = ascending[count - beyond];
            double far = (beyond <= Math.max(1, count / 5) ? 6 : 20) * ascending[(count - 1) / 2];
            if (firstOut > 2 * lastIn && firstOut > far) {
                return lastIn;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
