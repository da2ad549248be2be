package org.selinf.engine.internal.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Loops over arrays, shaped so that the JIT compiler keeps the processor busy. */
public final class Vectors {

    private Vectors() {}

    /** The inner product over the length of {@code a}. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    public static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** {@code sum += factor * x}, over the length of {@code x}. */
    public static void add(double[] sum, double factor, double[] x) {
        add(sum, factor, x, x.length);
    }

    static void add(double[] sum, double factor, double[] x, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** {@code matrix += factor * x xᵀ}. */
    public static void addOuter(double[][] matrix, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            add(matrix[i], factor * x[i], x);
        }
    }

    /** The sum of {@code weights[m] * vectors[m]}; for a symmetric matrix, its product with the weights. */
    public static double[] combine(double[][] vectors, double[] weights, int length) {
        double[] sum = new double[length];
        int m = 0;
        for (; m < vectors.length - 3; m += 4) {
            addFour(sum, vectors, m, weights, m);
        }
        for (; m < vectors.length; m++) {
            add(sum, weights[m], vectors[m]);
        }
        return sum;
    }

    /** Adds multiples of four vectors. The compiler would not unroll a larger body, and so not vectorise it. */
    static void addFour(double[] sum, double[][] vectors, int from, double[] weights, int firstWeight) {
        double[] a = vectors[from];
        double[] b = vectors[from + 1];
        double[] c = vectors[from + 2];
        double[] d = vectors[from + 3];
        double wa = weights[firstWeight];
        double wb = weights[firstWeight + 1];
        double wc = weights[firstWeight + 2];
        double wd = weights[firstWeight + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    /** The product of a symmetric matrix and a vector. */
    public static double[] times(double[][] symmetric, double[] x) {
        return combine(symmetric, x, x.length);
    }

    public static double[] scaled(double factor, double[] x) {
        double[] result = new double[x.length];
        add(result, factor, x);
        return result;
    }

    /** The element-by-element product. */
    public static double[] product(double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = a[i] * b[i];
        }
        return result;
    }

    public static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int m = 0; m < picked.length; m++) {
            picked[m] = values[indices[m]];
        }
        return picked;
    }

    public static double[][] pick(double[][] vectors, int[] indices) {
        double[][] picked = new double[indices.length][];
        for (int m = 0; m < picked.length; m++) {
            picked[m] = vectors[indices[m]];
        }
        return picked;
    }

    /** The rows and columns of a square matrix at the given indices. */
    public static double[][] submatrix(double[][] matrix, int[] indices) {
        double[][] picked = new double[indices.length][];
        Arrays.setAll(picked, m -> pick(matrix[indices[m]], indices));
        return picked;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }

    /** The sum of {@code weights[r][m] * vectors[m]} for each r: the product of two matrices given by rows. */
    public static double[][] multiply(double[][] weights, double[][] vectors, int length) {
        return Arrays.stream(weights).map(row -> combine(vectors, row, length)).toArray(double[][]::new);
    }

    /** The same, where it may take long enough to be cancelled. */
    public static double[][] multiply(double[][] weights, double[][] vectors, int length, Work work) {
        double[][] product = new double[weights.length][];
        for (int r = 0; r < product.length; r++) {
            work.checkAt(r);
            product[r] = combine(vectors, weights[r], length);
        }
        return product;
    }

    /** Each vector times the same factors, element by element. */
    public static double[][] products(double[][] vectors, double[] factors) {
        return Arrays.stream(vectors).map(vector -> product(vector, factors)).toArray(double[][]::new);
    }

    /** The entries that the vectors have at one position. */
    public static double[] across(double[][] vectors, int position) {
        double[] entries = new double[vectors.length];
        for (int m = 0; m < entries.length; m++) {
            entries[m] = vectors[m][position];
        }
        return entries;
    }

    /** The entries at each position of vectors of this length. */
    public static double[][] transpose(double[][] vectors, int length) {
        double[][] transposed = new double[length][];
        Arrays.setAll(transposed, position -> across(vectors, position));
        return transposed;
    }

    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[] filled(int length, double value) {
        double[] filled = new double[length];
        Arrays.fill(filled, value);
        return filled;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The largest absolute value. */
    public static double largestSize(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }

    /** −1 if the value is not there. */
    public static int indexOf(int[] values, int value) {
        for (int m = 0; m < values.length; m++) {
            if (values[m] == value) {
                return m;
            }
        }
        return -1;
    }

    /** The first array, then the members of the second that it lacks. */
    public static int[] union(int[] first, int[] second) {
        return Arrays.stream(concat(first, second)).distinct().toArray();
    }

    /** The indices in descending order of an absolute size. */
    public static int[] ranked(IntStream indices, IntToDoubleFunction size) {
        return indices.boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(size.applyAsDouble(j))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public static int[] range(int length) {
        return IntStream.range(0, length).toArray();
    }

    public static int[] concat(int[] first, int... second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** {@code sums[r][c] += vectors[r] · columns[c]}. */
    public static void addProducts(double[][] sums, double[][] vectors, double[][] columns, Work work) {
        new Products(sums, vectors, columns, false).add(work);
    }

    /** As {@link #addProducts} for a symmetric result, of which only the entries with c ≤ r are sure to be filled. */
    public static void addLowerProducts(double[][] sums, double[][] vectors, double[][] columns, Work work) {
        new Products(sums, vectors, columns, true).add(work);
    }

    /** Copies the lower triangle over the upper. */
    public static double[][] mirror(double[][] matrix) {
        for (int r = 0; r < matrix.length; r++) {
            for (int c = 0; c < r; c++) {
                matrix[c][r] = matrix[r][c];
            }
        }
        return matrix;
    }
}
