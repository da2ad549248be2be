package org.selinf.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.table.MemoryTable;

/** The tables that the study and the benchmarks run on. All are synthetic but the HIV table, which the user supplies. */
public final class Designs {
    /** The system property that gives the path of the HIV table. */
    public static final String HIV_PROPERTY = "selinf.hiv";

    public static final String HIV_RESPONSE = "log_3TC";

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

    /** The HIV table, a CSV file of plain numbers, if its path was given. */
    public static Optional<MemoryTable> hiv() {
        return Optional.ofNullable(System.getProperty(HIV_PROPERTY))
                .filter(path -> !path.isEmpty())
                .map(path -> read(Path.of(path)));
    }

    private static MemoryTable read(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            List<String[]> rows = lines.map(line -> line.split(",")).toList();
            double[][] columns = IntStream.range(0, rows.get(0).length)
                    .mapToObj(j -> rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row[j]))
                            .toArray())
                    .toArray(double[][]::new);
            return MemoryTable.empty().withNumbers(List.of(rows.get(0)), columns);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
