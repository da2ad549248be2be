package org.selinf.engine.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inverses that are made row by row, against the library's solves. */
class PositiveDefiniteTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 37})
    void inversesAgreeWithSolves(int size) {
        Draws draws = new Draws(1, "matrix");
        double[][] matrix = new double[size][size];
        for (int i = 0; i < 2 * size; i++) {
            Vectors.addOuter(matrix, 1, draws.normals(size));
        }
        PositiveDefinite factor = PositiveDefinite.of(matrix).orElseThrow();
        double[][] axes = Vectors.identity(size);
        for (int m = 0; m < size; m++) {
            assertThat(factor.inverse()[m]).containsExactly(factor.solve(axes[m]), within(1e-12));
            assertThat(Vectors.across(factor.inverseRoot(), m)).containsExactly(factor.whiten(axes[m]), within(1e-12));
        }
    }
}
