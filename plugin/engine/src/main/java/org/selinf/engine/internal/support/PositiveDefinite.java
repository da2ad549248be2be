package org.selinf.engine.internal.support;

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

    /** The rows of L⁻¹, each as long as the matrix. Forward substitution by whole rows is vectorised. */
    public double[][] inverseRoot() {
        double[][] root = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] row = new double[size];
            row[i] = 1;
            for (int j = 0; j < i; j++) {
                Vectors.add(row, -lower[i * size + j], root[j], j + 1);
            }
            root[i] = Vectors.scaled(1 / lower[i * size + i], row);
        }
        return root;
    }

    public double[][] inverse() {
        double[][] root = inverseRoot();
        double[][] inverse = new double[size][size];
        for (int r = 0; r < size; r++) {
            for (int i = r; i < size; i++) {
                Vectors.add(inverse[r], root[i][r], root[i], r + 1);
            }
        }
        return Vectors.mirror(inverse);
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.log(lower[i * size + i]);
        }
        return 2 * sum;
    }
}
