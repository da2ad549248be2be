package org.selinf.engine.internal.select;

import java.util.Arrays;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Removes from a change in the raw scores Xᵀy the part that refitting some columns F absorbs: d − H<sub>·F</sub>H<sub>FF</sub>⁻¹d<sub>F</sub>
 * (Frisch, Waugh and Lovell).
 *
 * @param coefficients for each member of the set, its coefficient in the weighted regression of every column on the set
 */
public record Projection(int[] set, double[][] coefficients) {
    /** Given H<sub>·F</sub> as the leading arrays. */
    static Projection of(int[] set, double[][] cross) {
        double[][] leading = Arrays.copyOf(cross, set.length);
        double[][] inverse = Refit.invert(
                Arrays.stream(leading).map(column -> Vectors.pick(column, set)).toArray(double[][]::new));
        return new Projection(set, Vectors.multiply(inverse, leading, cross[0].length));
    }

    /** Off the design's fixed columns, by plain least squares. */
    static Projection offFixed(Dataset data, Work work) {
        int[] fixed = Vectors.range(data.design().fixed());
        return of(fixed, data.gram().columns(fixed, work));
    }

    /** For changes that have only the entries at these places, of which the set's must lead. */
    Projection on(int[] places) {
        return new Projection(
                set,
                Arrays.stream(coefficients)
                        .map(row -> Vectors.pick(row, places))
                        .toArray(double[][]::new));
    }

    public double[] apply(double[] change) {
        double[] rest = change.clone();
        Vectors.add(rest, -1, Vectors.combine(coefficients, Vectors.pick(change, set), change.length));
        return rest;
    }
}
