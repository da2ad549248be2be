package org.selinf.engine.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Minimises the second-order expansion of a loss plus the penalty, on a working set. Coordinate descent finds the
 * support, and Newton steps on the support finish the job, so the answer is exact even for correlated columns. A
 * coordinate step is the soft threshold β<sub>j</sub> = S(score + ω, λ<sub>j</sub>)/(H<sub>jj</sub> + ε) of Friedman,
 * Hastie and Tibshirani (2010).
 */
final class QuadraticLasso {
    private static final int MOST_ROUNDS = 2_000;
    private static final int SWEEPS_IN_ROUND = 4;
    private static final double TOLERANCE = 1e-10;
    private static final double ROUNDING = 1e-14;

    /** Lets a dependent support be factorised. The step then runs along the dependence until a coefficient is zero. */
    private static final double DEPENDENT = 1e-11;

    private final Penalty penalty;
    private final int[] set;
    private final double[][] hessian;
    private final double[] beta;
    private final double[] lambda;
    private final double[] ridge;

    /** Minus the gradient of the smooth terms. */
    private final double[] pull;

    private final double scale;

    QuadraticLasso(Loss.Expansion expansion, Fit fit, Penalty penalty) {
        set = fit.set();
        hessian = expansion.hessian();
        beta = fit.coefficients().clone();
        pull = expansion.scores().clone();
        lambda = new double[set.length];
        ridge = new double[set.length];
        this.penalty = penalty;
        scale = Arrays.stream(set).mapToDouble(j -> penalty.lambdas()[j]).max().orElseThrow();
        for (int m = 0; m < set.length; m++) {
            if (set[m] >= penalty.fixed()) {
                lambda[m] = penalty.lambdas()[set[m]];
                ridge[m] = penalty.ridge();
                pull[m] += penalty.omega()[set[m]] - ridge[m] * beta[m];
            }
        }
    }

    /** Empty if the optimality conditions were not met in time. */
    Optional<Fit> solve(Work work) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            work.check();
            for (int sweep = 0; sweep < SWEEPS_IN_ROUND; sweep++) {
                sweep();
            }
            stepOnSupport();
            if (isOptimal()) {
                return Optional.of(new Fit(set, beta));
            }
        }
        return Optional.empty();
    }

    private void sweep() {
        for (int m = 0; m < set.length; m++) {
            double curvature = hessian[m][m] + ridge[m];
            double free = pull[m] + curvature * beta[m];
            double excess = excess(m, free);
            move(m, excess > 0 ? Math.copySign(excess, free) / curvature : 0);
        }
    }

    private double excess(int m, double force) {
        return set[m] < penalty.fixed() ? Math.abs(force) : penalty.excess(set[m], force);
    }

    private void move(int m, double value) {
        double change = value - beta[m];
        if (change != 0) {
            Vectors.add(pull, -change, hessian[m]);
            pull[m] -= ridge[m] * change;
            beta[m] = value;
        }
    }

    /** Heads for the minimum with the present signs, and stops where a coefficient reaches zero. */
    private void stepOnSupport() {
        int[] support = IntStream.range(0, set.length)
                .filter(m -> beta[m] != 0 || lambda[m] == 0)
                .toArray();
        double[][] matrix = Vectors.submatrix(hessian, support);
        double[] right = new double[support.length];
        for (int s = 0; s < support.length; s++) {
            int m = support[s];
            matrix[s][s] += ridge[m];
            right[s] = pull[m] - Math.copySign(lambda[m], beta[m]);
        }
        PositiveDefinite.of(matrix, ROUNDING)
                .or(() -> PositiveDefinite.of(matrix, DEPENDENT))
                .map(factor -> factor.solve(right))
                .ifPresent(step -> {
                    double size = 1;
                    int blocking = -1;
                    for (int s = 0; s < support.length; s++) {
                        double reach = -beta[support[s]] / step[s];
                        if (lambda[support[s]] > 0 && reach > 0 && reach < size) {
                            size = reach;
                            blocking = s;
                        }
                    }
                    for (int s = 0; s < support.length; s++) {
                        move(support[s], s == blocking ? 0 : beta[support[s]] + size * step[s]);
                    }
                });
    }

    private boolean isOptimal() {
        double allowed = TOLERANCE * scale + ROUNDING * Math.sqrt(Vectors.dot(beta, beta));
        for (int m = 0; m < set.length; m++) {
            double miss = beta[m] == 0 ? excess(m, pull[m]) : Math.abs(pull[m] - Math.copySign(lambda[m], beta[m]));
            if (!(miss <= allowed && Double.isFinite(allowed))) {
                return false;
            }
        }
        return true;
    }
}
