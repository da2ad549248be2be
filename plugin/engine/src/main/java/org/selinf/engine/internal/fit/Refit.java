package org.selinf.engine.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * The unpenalised fit on a set of columns, by Newton's steps β ← β + (XᵀWX)⁻¹Xᵀ(y − μ) (McCullagh and Nelder 1989, §2.5).
 *
 * @param fit on the columns asked for, less any that the earlier ones span
 * @param hessian XᵀWX on the fit's set
 * @param inverse (XᵀWX)⁻¹ on the fit's set
 * @param diverging for each member of that set, whether its estimate runs off to infinity because classes separate
 *     or a level has no events, or is not determined at all
 * @param lastStep the final Newton step, which under separation points the way the estimates run
 * @param loss the loss at the fit
 */
public record Refit(
        Fit fit, double[][] hessian, double[][] inverse, boolean[] diverging, double[] lastStep, double loss) {
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 40;

    /** Keeps a Hessian that separation has made all but singular on the right side of rounding. */
    private static final double JITTER = 1e-14;

    /** Near a true optimum a step squares the decrement; under separation it only divides it by about e. */
    private static final double CREEPING = 0.01;

    /** Under separation a step multiplies the variances of most diverging estimates by e or more. */
    private static final double VARIANCE_GROWTH = 1.3;

    /** The others rest on rows that are all but perfectly predicted, and so have this many times their variance under no effects. */
    private static final double VARIANCE_INFLATION = 1e5;

    /** At this many times that variance the rows say nothing of a coefficient, even if the search has come to rest. */
    private static final double UNINFORMED = 1e10;

    /**
     * Newton's method with step halving.
     *
     * @param start where to begin, on any set
     * @throws ConvergenceException if it does not settle
     */
    public static Refit of(Loss loss, int[] set, Fit start, Work work) {
        double[][] gram = loss.data().gram().submatrix(set, work);
        int[] independent = new IndependentColumns(gram, work).kept();
        int[] kept = Arrays.stream(independent).map(m -> set[m]).toArray();
        Fit fit = (kept.length == set.length ? start : loss.interceptOnly()).on(kept);
        Loss.Expansion here = loss.expand(fit, false, work);
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            PositiveDefinite hessian = factor(here, loss);
            double[] step = hessian.solve(here.scores());
            double decrement = Vectors.dot(step, here.scores());
            boolean last = loss.isQuadratic() || decrement < loss.tolerance();
            double size = 1;
            Loss.Expansion next = loss.expand(fit.moved(size, step), false, work);
            for (int halving = 0; !last && !(next.value() <= here.value()); halving++) {
                if (halving == MOST_HALVINGS) {
                    throw notConverged();
                }
                size /= 2;
                next = loss.expand(fit.moved(size, step), false, work);
            }
            fit = fit.moved(size, step);
            here = next;
            if (last) {
                double[][] before = hessian.inverse();
                if (loss.isQuadratic()) {
                    return new Refit(fit, here.hessian(), before, new boolean[kept.length], step, here.value());
                }
                double[][] inverse = invert(here.hessian());
                double left = Vectors.dot(here.scores(), Vectors.times(inverse, here.scores()));
                boolean creeping = left > Math.max(CREEPING * decrement, 1e-6 * loss.tolerance());
                boolean[] diverging =
                        diverging(loss, creeping, before, inverse, invert(Vectors.submatrix(gram, independent)));
                return new Refit(fit, here.hessian(), inverse, diverging, step, here.value());
            }
        }
        throw notConverged();
    }

    private static boolean[] diverging(
            Loss loss, boolean creeping, double[][] before, double[][] after, double[][] unweighted) {
        boolean[] diverging = new boolean[after.length];
        for (int m = 0; m < after.length; m++) {
            double withoutEffects = unweighted[m][m] / loss.meanWeight();
            diverging[m] = after[m][m]
                    > (creeping
                            ? Math.min(VARIANCE_GROWTH * before[m][m], VARIANCE_INFLATION * withoutEffects)
                            : UNINFORMED * withoutEffects);
        }
        return diverging;
    }

    /** The inverse of XᵀWX on a set of independent columns. */
    public static double[][] invert(double[][] hessian) {
        return PositiveDefinite.of(hessian, JITTER)
                .orElseThrow(Refit::notConverged)
                .inverse();
    }

    private static PositiveDefinite factor(Loss.Expansion expansion, Loss loss) {
        return PositiveDefinite.of(expansion.hessian(), loss.isQuadratic() ? 0 : JITTER)
                .orElseThrow(Refit::notConverged);
    }

    private static ConvergenceException notConverged() {
        return new ConvergenceException(
                "The refit of the selected model did not converge. Look for extreme values or nearly "
                        + "identical predictors, or select fewer variables.");
    }

    public boolean isSeparated() {
        return IntStream.range(0, diverging.length).anyMatch(m -> diverging[m]);
    }
}
