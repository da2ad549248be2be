package org.selinf.engine.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;

/** Products by tiles and by panels, at sizes on both sides of every edge. Small whole numbers add up exactly. */
class ProductsTest {
    private static Work on(int threads) {
        return Work.begin(Execution.withDefaults().withThreads(threads), Phase.TUNING);
    }

    private static double[][] whole(Random random, int count, int length) {
        return Stream.generate(
                        () -> random.ints(length, -9, 10).asDoubleStream().toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private static double[][] plain(double[][] start, double[][] vectors, double[][] columns) {
        double[][] sums = Vectors.copy(start);
        for (int r = 0; r < vectors.length; r++) {
            for (int c = 0; c < columns.length; c++) {
                for (int i = 0; i < columns[c].length; i++) {
                    sums[r][c] += vectors[r][i] * columns[c][i];
                }
            }
        }
        return sums;
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 5", "3, 0, 5", "1, 513, 7", "5, 258, 9", "6, 39, 33", "6, 40, 1", "7, 256, 32", "40, 601, 99"})
    void areAddedToTheSums(int count, int width, int length) {
        Random random = new Random(1);
        double[][] vectors = whole(random, count, length);
        double[][] columns = whole(random, width, length);
        double[][] sums = whole(random, count, width);
        double[][] expected = plain(sums, vectors, columns);
        Vectors.addProducts(sums, vectors, columns, on(2));
        assertThat(sums).isDeepEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "7, 5", "40, 34", "257, 35", "515, 10"})
    void theLowerTriangleIsEnough(int size, int length) {
        double[][] columns = whole(new Random(1), size, length);
        double[][] sums = new double[size][size];
        double[][] expected = plain(sums, columns, columns);
        Vectors.addLowerProducts(sums, columns, columns, on(2));
        assertThat(Vectors.mirror(sums)).isDeepEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"3, 9000", "30, 900"})
    void threadsChangeNoBit(int count, int width) {
        Draws draws = new Draws(1, "cells");
        double[][] vectors =
                Stream.generate(() -> draws.normals(90)).limit(count).toArray(double[][]::new);
        double[][] columns =
                Stream.generate(() -> draws.normals(90)).limit(width).toArray(double[][]::new);
        double[][] alone = new double[count][width];
        double[][] together = new double[count][width];
        Vectors.addProducts(alone, vectors, columns, on(1));
        Vectors.addProducts(together, vectors, columns, on(3));
        assertThat(together).isDeepEqualTo(alone);
    }
}
