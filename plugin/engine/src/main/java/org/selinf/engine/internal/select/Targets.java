package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.result.Role;
import org.selinf.engine.run.InputException;

/**
 * The coefficients of one refit.
 *
 * @param warnings why some do not exist, or should be doubted
 */
public record Targets(List<Target> list, List<String> warnings) {
    /** What the covariance needs beyond the fit. */
    record Basis(Loss loss, Refit refit, Loss.Curvature curvature, double dispersion) {}

    /**
     * Builds a target for each member of the set but the intercept.
     *
     * @param set the columns that the refit was asked for
     * @param chosen those that the selector chose
     */
    static Targets of(Basis basis, int[] set, int[] chosen, Covariance kind, long seed, Work work) {
        Loss loss = basis.loss();
        Refit refit = basis.refit();
        Design design = loss.data().design();
        if (loss.data().family() == Family.GAUSSIAN) {
            NoiseLevel.refusePerfect(loss, refit.fit(), 2 * refit.loss());
        }
        List<String> warnings = new ArrayList<>();
        if (chosen.length == 0) {
            warnings.add("No variable was selected: none stood out from the noise. That is a result, not a fault.");
        }
        if (set.length == 1) {
            return new Targets(List.of(), warnings);
        }
        int[] fitted = refit.fit().set();
        Footing footing = Footing.of(basis, work);
        double[][] covariance =
                switch (kind) {
                    case MODEL -> ScoreCovariance.model(basis, work);
                    case SANDWICH -> ScoreCovariance.sandwich(basis, work);
                    case BOOTSTRAP -> new PairsBootstrap(basis, seed, work).covariance();
                };
        List<Target> targets = new ArrayList<>();
        int m = 1;
        for (int column : Arrays.copyOfRange(set, 1, set.length)) {
            Role role = column < design.fixed()
                    ? Role.ALWAYS
                    : Arrays.stream(chosen).anyMatch(j -> j == column) ? Role.SELECTED : Role.ADDED;
            double length = design.predictors().get(column).length();
            boolean inFit = m < fitted.length && fitted[m] == column;
            if (inFit && !refit.diverging()[m]) {
                double byModel = basis.dispersion() * refit.inverse()[m][m];
                double variance = kind == Covariance.MODEL
                        ? byModel
                        : Vectors.dot(refit.inverse()[m], Vectors.pick(covariance[m], fitted));
                if (variance < byModel && footing.restsOnFewRows(m)) {
                    variance = byModel;
                    covariance[m] = ScoreCovariance.model(basis, m);
                }
                double stdError = Math.sqrt(requirePositive(variance, design.name(column)));
                covariance[m] = Vectors.scaled(1 / stdError, covariance[m]);
                targets.add(new Target(column, role, length, refit.fit().coefficients()[m], stdError, covariance[m]));
            } else {
                targets.add(new Target(column, role, length, Double.NaN, Double.NaN, new double[0]));
            }
            m += inFit ? 1 : 0;
        }
        warnings.addAll(new Doubts(loss, refit, footing, kind).list(set));
        return new Targets(targets, warnings);
    }

    private static double requirePositive(double variance, String name) {
        if (!(variance > 0 && Double.isFinite(variance))) {
            throw new InputException("The variance of the coefficient of " + Names.quote(name)
                    + " cannot be estimated from the residuals. Use the model covariance.");
        }
        return variance;
    }
}
