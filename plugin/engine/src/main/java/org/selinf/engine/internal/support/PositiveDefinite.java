package org.selinf.engine.internal.support;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The Cholesky factorisation of a symmetric positive definite matrix. */
public final class PositiveDefinite {
    private final int size;
    private final double[] lower;

    private PositiveDefinite(int size, double[] lower) {
        this.size = size;
        this.lower = lower;
    }

    /** Empty if the matrix is not positive definite to working precision. Only the upper triangle is read. */
    public static Optional<PositiveDefinite> of(double[][] matrix) {
        return of(matrix, 0);
    }

    /** Factorises the matrix with {@code shift} added to its diagonal. */
    public static Optional<PositiveDefinite> of(double[][] matrix, double shift) {
        int size = matrix.length;
        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix[i], 0, dense.data, i * size, size);
            dense.data[i * size + i] += shift;
        }
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(dense)) {
            return Optional.empty();
        }
        return Optional.of(new PositiveDefinite(size, dense.data)).filter(f -> Double.isFinite(f.logDeterminant()));
    }

    public double[] solve(double[] right) {
        double[] x = right.clone();
        TriangularSolver_DDRM.solveL(lower, x, size);
        TriangularSolver_DDRM.solveTranL(lower, x, size);
        return x;
    }

    /** L⁻¹x, where LLᵀ is the matrix: it turns a draw with that covariance into white noise. */
    public double[] whiten(double[] x) {
        double[] white = x.clone();
        TriangularSolver_DDRM.solveL(lower, white, size);
        return white;
    }

    /** Lᵀa: the linear function a · x, in terms of the white noise L⁻¹x. */
    public double[] inWhiteTerms(double[] a) {
        double[] result = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                result[j] += a[i] * lower[i * size + j];
            }
        }
        return result;
    }

    public double[][] inverse() {
        double[] root = lower.clone();
        TriangularSolver_DDRM.invertLower(root, size);
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            Vectors.addOuter(inverse, 1, Arrays.copyOfRange(root, i * size, i * size + i + 1));
        }
        return inverse;
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.log(lower[i * size + i]);
        }
        return 2 * sum;
    }
}
