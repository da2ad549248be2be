package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.check.NearCopies;
import org.selinf.engine.internal.check.RowPulls;
import org.selinf.engine.internal.covariance.EstimateCovariance;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;

/** Hands the figures of a refit to the checks. */
record FitWarnings(RefitBasis basis, EstimateCovariance covariance, Covariance kind, Work work) {
    /** Such rows can also be why nothing was selected. */
    Optional<String> ofRows() {
        List<RowPulls> pulls = covariance.pulls();
        return pulls.isEmpty()
                ? Optional.empty()
                : RowPulls.warning(
                        pulls.get(0),
                        finite().mapToObj(pulls::get).toList(),
                        kind,
                        row -> basis.loss().data().locate(row, work));
    }

    List<String> ofCoefficients() {
        Design design = basis.design();
        Refit refit = basis.refit();
        int[] fitted = basis.set();
        ResponseFamily family = Families.of(basis.loss().data());
        FitChecks checks = new FitChecks(
                finite().mapToObj(covariance.support()::get).toList(), fitted.length - 1, design.rows(), kind);
        List<FitChecks.Divergence> diverging = Arrays.stream(Vectors.ranked(
                        IntStream.range(1, fitted.length).filter(m -> refit.diverging()[m]), m -> refit.lastStep()[m]))
                .mapToObj(this::predictor)
                .map(predictor -> new FitChecks.Divergence(predictor.name(), predictor.column()))
                .toList();
        List<String> warnings = new ArrayList<>();
        FitChecks.diverging(diverging, family.words().fault()).ifPresent(warnings::add);
        NearCopies.warning(alikePairs()).ifPresent(warnings::add);
        warnings.addAll(family.warnings(basis.loss(), refit, checks, work));
        warnings.addAll(checks.thinSupport());
        return warnings;
    }

    /** The members of the refit that have an estimate, but for the intercept. */
    private IntStream finite() {
        return IntStream.range(1, basis.set().length).filter(m -> !basis.refit().diverging()[m]);
    }

    private Predictor predictor(int member) {
        return basis.design().predictors().get(basis.set()[member]);
    }

    /**
     * The Hessian is at hand, and picks the pairs; only then may XᵀX cost a pass. The indicators of imputed cells are
     * no columns that a user could exclude.
     */
    private List<NearCopies.Pair> alikePairs() {
        int[] members = finite().filter(m -> !predictor(m).level().equals(Optional.of(Predictor.Level.OF_MISSING)))
                .toArray();
        List<int[]> pairs = new ArrayList<>();
        for (int b = 0; b < members.length; b++) {
            for (int a = 0; a < b; a++) {
                if (NearCopies.isWorthMeasuring(scoreCorrelation(members[a], members[b]))
                        && !predictor(members[a])
                                .column()
                                .equals(predictor(members[b]).column())) {
                    pairs.add(new int[] {members[a], members[b]});
                }
            }
        }
        if (pairs.isEmpty()) {
            return List.of();
        }
        double[][] gram = basis.loss().data().gram().submatrix(basis.set(), work);
        return pairs.stream()
                .map(pair -> new NearCopies.Pair(
                        predictor(pair[0]).name(),
                        predictor(pair[1]).name(),
                        gram[pair[0]][pair[1]],
                        Math.min(score(pair[0]), score(pair[1]))))
                .toList();
    }

    private double scoreCorrelation(int a, int b) {
        double[][] hessian = basis.refit().hessian();
        return hessian[a][b] / Math.sqrt(hessian[a][a] * hessian[b][b]);
    }

    private double score(int member) {
        return Math.abs(basis.refit().fit().coefficients()[member])
                / Math.sqrt(covariance.estimates()[member][member]);
    }
}
