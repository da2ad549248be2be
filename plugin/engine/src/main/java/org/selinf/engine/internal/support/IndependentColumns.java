package org.selinf.engine.internal.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A Cholesky factorisation of the cross-products of unit-length columns that takes them in the given order and skips
 * each one that the earlier ones already span. A pivoting factorisation would let rounding decide which column goes.
 */
public final class IndependentColumns {
    /** A column is dependent when less than this share of its squared length lies outside the span. */
    public static final double TOLERANCE = 1e-10;

    private final List<double[]> factor = new ArrayList<>();
    /** The row of the factor that each column has, or would have with a zero on the diagonal. */
    private final List<double[]> rows = new ArrayList<>();

    private final int[] kept;
    private final Map<Integer, double[]> dependent = new TreeMap<>();

    public IndependentColumns(double[][] gram, Work work) {
        int[] found = new int[gram.length];
        for (int j = 0; j < gram.length; j++) {
            work.check();
            int rank = factor.size();
            double[] row = Arrays.copyOf(forward(Vectors.pick(gram[j], Arrays.copyOf(found, rank))), rank + 1);
            double rest = gram[j][j] - Vectors.dot(row, row);
            if (rest > TOLERANCE) {
                row[rank] = Math.sqrt(rest);
                factor.add(row);
                found[rank] = j;
                rows.add(row);
            } else {
                rows.add(Arrays.copyOf(row, rank));
                dependent.put(j, backward(Arrays.copyOf(row, rank)));
            }
        }
        kept = Arrays.copyOf(found, factor.size());
    }

    /** The positions of the independent columns, ascending. */
    public int[] kept() {
        return kept.clone();
    }

    /** For each skipped column, its coefficients on the kept columns before it. */
    public Map<Integer, double[]> dependent() {
        return Collections.unmodifiableMap(dependent);
    }

    /** Solves the normal equations of the kept columns. */
    public double[] solve(double[] right) {
        return backward(forward(right.clone()));
    }

    /** From white noise, a value for each kept column, a draw for every column with the cross-products as its covariance. */
    public double[] colour(double[] noise) {
        return rows.stream().mapToDouble(row -> Vectors.dot(row, noise)).toArray();
    }

    private double[] forward(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double[] row = factor.get(i);
            x[i] = (x[i] - Vectors.dot(row, x, i)) / row[i];
        }
        return x;
    }

    private double[] backward(double[] x) {
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = factor.get(i);
            double solved = x[i] / row[i];
            Vectors.add(x, -solved, row);
            x[i] = solved;
        }
        return x;
    }
}
