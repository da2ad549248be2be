package org.selinf.engine.internal.select;

import java.util.Arrays;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;

/**
 * Removes from a change in the raw scores Xᵀy the part that refitting some columns absorbs.
 *
 * @param coefficients for each member of the set, its coefficient in the weighted regression of every column on the set
 */
public record Projection(int[] set, double[][] coefficients) {
    /** From the leading {@code count} members of a fit. */
    static Projection of(Fit fit, double[][] cross, int count) {
        int[] set = Arrays.copyOf(fit.set(), count);
        double[][] leading = Arrays.copyOf(cross, count);
        double[][] inverse = Refit.invert(
                Arrays.stream(leading).map(column -> Vectors.pick(column, set)).toArray(double[][]::new));
        return new Projection(
                set,
                Arrays.stream(inverse)
                        .map(row -> Vectors.combine(leading, row, cross[0].length))
                        .toArray(double[][]::new));
    }

    public double[] apply(double[] change) {
        double[] rest = change.clone();
        Vectors.add(rest, -1, Vectors.combine(coefficients, Vectors.pick(change, set), change.length));
        return rest;
    }
}
