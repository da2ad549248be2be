package org.selinf.engine.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.table.MemoryTable;

/**
 * A seeded synthetic table with predictors x1, x2, … and the response y. Tests may change its arrays.
 *
 * @param x a column to an array
 */
public record Synthetic(double[][] x, double[] y) {
    public static final SelectionOptions OPTIONS = SelectionOptions.forResponse("y");

    /** Standard normal predictors, each correlated with the one before; effects are in standard errors of a lone predictor. */
    public static Synthetic gaussian(long seed, int rows, int columns, double correlation, double... effects) {
        Random random = new Random(seed);
        double[][] x = new double[columns][rows];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                x[j][i] = j == 0
                        ? random.nextGaussian()
                        : correlation * x[j - 1][i] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                y[i] += j < effects.length ? effects[j] * x[j][i] / Math.sqrt(rows) : 0;
            }
            y[i] += random.nextGaussian();
        }
        return new Synthetic(x, y);
    }

    /** The same predictors, with 1 where the response is above the cut and 0 elsewhere. */
    public Synthetic binary(double cut) {
        return new Synthetic(
                x, Arrays.stream(y).map(value -> value > cut ? 1 : 0).toArray());
    }

    public List<String> names() {
        return IntStream.rangeClosed(1, x.length).mapToObj(j -> "x" + j).toList();
    }

    public MemoryTable predictors() {
        return MemoryTable.empty().withNumbers(names(), x);
    }

    public MemoryTable table() {
        return predictors().withNumbers("y", y);
    }

    public double[] numbers(IntToDoubleFunction byRow) {
        return IntStream.range(0, y.length).mapToDouble(byRow).toArray();
    }

    public String[] texts(IntFunction<String> byRow) {
        return IntStream.range(0, y.length).mapToObj(byRow).toArray(String[]::new);
    }

    /** The table with its rows in reverse order. */
    public Synthetic reversed() {
        UnaryOperator<double[]> reverse = values -> numbers(i -> values[y.length - 1 - i]);
        return new Synthetic(Arrays.stream(x).map(reverse).toArray(double[][]::new), reverse.apply(y));
    }
}
