package org.selinf.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.table.MemoryTable;

/** The synthetic tables that the study and the benchmarks run on. */
public final class Designs {
    private Designs() {}

    /** Centred normal columns of unit length, each correlated with the one before. */
    public static double[][] normal(int rows, int columns, double correlation) {
        Draws draws = new Draws(0, "design " + rows + " x " + columns);
        double[][] x = new double[columns][];
        double[] latent = draws.normals(rows);
        for (int j = 0; j < columns; j++) {
            latent = Vectors.scaled(correlation, latent);
            Vectors.add(latent, Math.sqrt(1 - correlation * correlation), draws.normals(rows));
            double mean = Arrays.stream(latent).average().orElseThrow();
            double[] centred = Arrays.stream(latent).map(value -> value - mean).toArray();
            x[j] = Vectors.scaled(1 / Math.sqrt(Vectors.dot(centred, centred)), centred);
        }
        return x;
    }

    /** Names that sort in column order, so column j of a table is column j + 1 of the engine's design. */
    public static String name(int column) {
        return "x" + Integer.toString(1_000_000 + column).substring(1);
    }

    /** The columns with a response named y. */
    public static MemoryTable table(double[][] x, double[] y) {
        return MemoryTable.empty()
                .withNumbers(
                        IntStream.range(0, x.length).mapToObj(Designs::name).toList(), x)
                .withNumbers("y", y);
    }

    /** The first columns times the effects, plus standard normal noise. */
    public static double[] response(double[][] x, double... effects) {
        double[] y = new Draws(0, "response").normals(x[0].length);
        Vectors.add(y, 1, Vectors.combine(Arrays.copyOf(x, effects.length), effects, y.length));
        return y;
    }
}
