package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.selinf.engine.internal.support.Vectors;

/**
 * Consecutive rows of the design.
 *
 * @param x a column to an array; each row is multiplied by the square root of its weight
 * @param roles the response and the status as the family codes them, a cluster's number from 0, and the rest as read
 */
public record Block(Places places, double[][] x, Map<RowRole, double[]> roles) {
    /**
     * Where the rows stand.
     *
     * @param firstRow the position of the first among all the rows used
     * @param offsets how far each is from the table's row {@code sourceRow}
     */
    public record Places(long firstRow, long sourceRow, int[] offsets) {}

    /** The position of the first row among all the rows used. */
    public long firstRow() {
        return places.firstRow();
    }

    /** The position of a row in the table, where those that are left out count too. */
    public long sourceRow(int row) {
        return places.sourceRow() + places.offsets()[row];
    }

    public int rows() {
        return x[0].length;
    }

    public boolean has(RowRole role) {
        return roles.containsKey(role);
    }

    public double[] get(RowRole role) {
        return roles.get(role);
    }

    /** Each row's weight, which is 1 unless they are given. */
    public double[] weights() {
        return has(RowRole.WEIGHT) ? get(RowRole.WEIGHT) : Vectors.filled(rows(), 1);
    }

    /** The values on the scale of {@link #x}, in a new array. */
    public double[] weigh(double[] values) {
        return has(RowRole.WEIGHT) ? Vectors.product(values, roots(Math::sqrt)) : values.clone();
    }

    /** The reverse of {@link #weigh}. */
    public double[] unweigh(double[] values) {
        return has(RowRole.WEIGHT) ? Vectors.product(values, roots(weight -> 1 / Math.sqrt(weight))) : values.clone();
    }

    private double[] roots(DoubleUnaryOperator root) {
        return Arrays.stream(get(RowRole.WEIGHT)).map(root).toArray();
    }

    /** Xβ on the scale of {@link #x}. */
    public double[] predict(int[] set, double[] coefficients) {
        return Vectors.combine(Vectors.pick(x, set), coefficients, rows());
    }

    /** The linear predictor of each row: Xβ free of the weights, plus the offset and the log of the exposure. */
    public double[] linear(int[] set, double[] coefficients) {
        double[] linear = unweigh(predict(set, coefficients));
        for (RowRole role : RowRole.OFFSETS) {
            if (has(role)) {
                double[] values = get(role);
                Arrays.setAll(linear, i -> linear[i] + role.offset(values[i]));
            }
        }
        return linear;
    }

    /** These rows' part of an array over all the rows. */
    public double[] slice(double[] whole) {
        return Arrays.copyOfRange(whole, (int) firstRow(), (int) firstRow() + rows());
    }
}
