package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private static final int EVENTS_PER_VARIABLE = 10;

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
        double[][] covariance =
                switch (kind) {
                    case MODEL -> ScoreCovariance.model(basis, work);
                    case SANDWICH -> ScoreCovariance.sandwich(basis, work);
                    case BOOTSTRAP -> new PairsBootstrap(basis, seed, work).covariance();
                };
        List<Target> targets = new ArrayList<>();
        List<String> aliased = new ArrayList<>();
        int m = 1;
        for (int column : Arrays.copyOfRange(set, 1, set.length)) {
            Role role = column < design.fixed()
                    ? Role.ALWAYS
                    : Arrays.stream(chosen).anyMatch(j -> j == column) ? Role.SELECTED : Role.ADDED;
            double length = design.predictors().get(column).length();
            boolean inFit = m < fitted.length && fitted[m] == column;
            if (inFit && !refit.diverging()[m]) {
                double variance = kind == Covariance.MODEL
                        ? basis.dispersion() * refit.inverse()[m][m]
                        : Vectors.dot(refit.inverse()[m], Vectors.pick(covariance[m], fitted));
                double stdError = Math.sqrt(requirePositive(variance, design.name(column)));
                covariance[m] = Vectors.scaled(1 / stdError, covariance[m]);
                targets.add(new Target(column, role, length, refit.fit().coefficients()[m], stdError, covariance[m]));
            } else {
                targets.add(new Target(column, role, length, Double.NaN, Double.NaN, new double[0]));
            }
            if (inFit) {
                m++;
            } else {
                aliased.add(design.name(column));
            }
        }
        warnings.addAll(doubts(loss, refit, aliased));
        if (kind == Covariance.MODEL && loss.data().family() == Family.GAUSSIAN) {
            EqualVariance.warning(basis, work).ifPresent(warnings::add);
        }
        return new Targets(targets, warnings);
    }

    private static double requirePositive(double variance, String name) {
        if (!(variance > 0 && Double.isFinite(variance))) {
            throw new InputException("The variance of the coefficient of " + Names.quote(name)
                    + " cannot be estimated from the residuals. Use the model covariance.");
        }
        return variance;
    }

    private static List<String> doubts(Loss loss, Refit refit, List<String> aliased) {
        List<String> warnings = new ArrayList<>();
        Design design = loss.data().design();
        int[] fitted = refit.fit().set();
        if (!aliased.isEmpty()) {
            warnings.add("No estimate for " + Names.list(aliased) + ": the other variables in the model determine "
                    + (aliased.size() == 1 ? "it" : "them")
                    + " exactly, as in a full set of indicators, and their coefficients are relative to it.");
        }
        int[] diverging = Problem.ranked(
                IntStream.range(1, fitted.length).filter(m -> refit.diverging()[m]), m -> refit.lastStep()[m]);
        if (diverging.length > 0) {
            List<String> names = Arrays.stream(diverging)
                    .mapToObj(m -> design.name(fitted[m]))
                    .toList();
            warnings.add(Names.quote(names.get(0)) + " separates the classes, wholly or in part"
                    + (names.size() == 1 ? "" : ", alone or with others") + ". No finite estimate exists for "
                    + Names.list(names) + ", so those cells are missing.");
        }
        if (loss.data().family() == Family.LOGISTIC) {
            long events = Math.round(loss.outcome().squares());
            long rarer = Math.min(events, design.rows() - events);
            if (rarer < (long) EVENTS_PER_VARIABLE * (fitted.length - 1)) {
                warnings.add("The rarer class has only " + Names.count(rarer, "row") + " for "
                        + Names.count(fitted.length - 1, "variable") + ". With fewer than " + EVENTS_PER_VARIABLE
                        + " events per variable the intervals may not hold their level; run a coverage check.");
            }
        }
        return warnings;
    }
}
