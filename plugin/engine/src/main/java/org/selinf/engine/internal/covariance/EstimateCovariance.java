package org.selinf.engine.internal.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.selinf.engine.internal.check.CoefficientSupport;
import org.selinf.engine.internal.check.RowPulls;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;

/**
 * The covariance of a refit's estimates T.
 *
 * @param estimates Σ = Cov(T)
 * @param scores Cov(Xᵀy, T): an array over the columns that the basis follows for each coefficient
 * @param support what each coefficient rests on; the intercept's says nothing
 * @param pulls what the rows add to the variance of the candidates' scores, and then to that of each coefficient after the
 *     intercept; empty under the model's covariance, and for a simulated response, whose rows nobody could look up
 */
public record EstimateCovariance(
        double[][] estimates, double[][] scores, List<CoefficientSupport> support, List<RowPulls> pulls) {
    /** One way's answer. */
    record Moments(double[][] estimates, double[][] scores) {
        /**
         * Takes from rough score covariances only the part that the refit's columns do not explain. The rest is
         * XᵀWX<sub>set</sub>Σ by definition, and is all that a narrow basis needs.
         */
        static Moments consistent(RefitBasis basis, double[][] estimates, Supplier<double[][]> source, Work work) {
            if (basis.isNarrow()) {
                return new Moments(
                        estimates, Vectors.multiply(estimates, basis.refit().hessian(), basis.size(), work));
            }
            double[][] rough = source.get();
            for (int m = 0; m < rough.length; m++) {
                work.check();
                double[] gap = estimates[m].clone();
                Vectors.add(gap, -1, Vectors.times(basis.refit().inverse(), Vectors.pick(rough[m], basis.set())));
                Vectors.add(rough[m], 1, basis.crossTimes(gap));
            }
            return new Moments(estimates, rough);
        }
    }

    /** A coefficient that rests on few rows or clusters keeps at least the model's variance. */
    public static EstimateCovariance of(RefitBasis basis, Covariance kind, long seed, Work work) {
        Optional<ClusterScores> clusters =
                basis.loss().data().isClustered() ? Optional.of(ClusterScores.of(basis, work)) : Optional.empty();
        boolean observed = basis.loss().outcome().response().equals(Response.OBSERVED);
        RowShares.Sum shares = RowShares.of(basis, observed && kind != Covariance.MODEL, work);
        List<CoefficientSupport> support = shares.support(basis, clusters.map(each -> each.effectiveClusters(work)));
        Moments moments =
                switch (kind) {
                    case MODEL ->
                        new Moments(
                                Arrays.stream(basis.refit().inverse())
                                        .map(row -> Vectors.scaled(basis.dispersion(), row))
                                        .toArray(double[][]::new),
                                work.map(basis.size(), m -> byModel(basis, m)).toArray(double[][]::new));
                    case SANDWICH ->
                        clusters.map(each -> each.jackknife(work)).orElseGet(() -> Sandwich.of(basis, work));
                    case BOOTSTRAP ->
                        clusters.map(each -> each.bootstrap(seed, work))
                                .orElseGet(() -> new PairsBootstrap(basis, seed, work).covariance());
                };
        double[][] estimates = moments.estimates();
        for (int m = 1; m < basis.size(); m++) {
            double floor = basis.dispersion() * basis.refit().inverse()[m][m];
            if (estimates[m][m] < floor && support.get(m).isThin()) {
                estimates[m][m] = floor;
                moments.scores()[m] = byModel(basis, m);
            }
        }
        return new EstimateCovariance(estimates, moments.scores(), support, shares.pulls());
    }

    /** A column of φXᵀWX<sub>set</sub>(X<sub>set</sub>ᵀWX<sub>set</sub>)⁻¹. */
    private static double[] byModel(RefitBasis basis, int coefficient) {
        return basis.crossTimes(Vectors.scaled(basis.dispersion(), basis.refit().inverse()[coefficient]));
    }
}
