package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.check.SelectionChecks;
import org.selinf.engine.internal.covariance.EstimateCovariance;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.data.Aliases;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.result.Role;
import org.selinf.engine.run.InputException;

/**
 * The coefficients of one refit.
 *
 * @param list in the order of reporting; the levels of a whole column stand together, sorted
 * @param warnings why some do not exist, or should be doubted
 * @param joint empty in a model of format version 1
 */
public record Targets(List<Target> list, List<String> warnings, Optional<JointFit> joint) {
    /**
     * Builds a target for each member of the set but the intercept.
     *
     * @param set the columns that the refit was asked for
     * @param chosen those that the selector chose
     */
    static Targets of(RefitBasis basis, int[] set, int[] chosen, Covariance kind, long seed, Work work) {
        Loss loss = basis.loss();
        Refit refit = basis.refit();
        Design design = basis.design();
        ResponseFamily family = Families.of(loss.data());
        family.requireUsable(loss, refit);
        EstimateCovariance covariance = EstimateCovariance.of(basis, kind, seed, work);
        int[] selected = design.whole(chosen);
        IntFunction<Role> role =
                j -> j < design.fixed() ? Role.ALWAYS : Vectors.indexOf(selected, j) >= 0 ? Role.SELECTED : Role.ADDED;
        double[][] estimates = covariance.estimates();
        if (!family.hasIntercept()) {
            IntStream.range(0, estimates.length).forEach(m -> {
                estimates[0][m] = 0;
                estimates[m][0] = 0;
            });
        }
        Aliases aliases = set.length == basis.set().length
                ? Aliases.NONE
                : Aliases.among(design, loss.data().gram(), set, work);
        List<Target> members = IntStream.range(0, basis.set().length)
                .mapToObj(m -> member(basis, covariance, m, role.apply(basis.set()[m]), aliases))
                .toList();
        List<Target> targets = new ArrayList<>();
        for (int column : inReportingOrder(design, set)) {
            int m = Vectors.indexOf(basis.set(), column);
            targets.add(
                    m >= 0 && !refit.diverging()[m]
                            ? members.get(m)
                            : Target.missing(column, design.predictors().get(column), role.apply(column)));
        }
        FitWarnings checks = new FitWarnings(basis, covariance, kind, work);
        List<String> warnings = new ArrayList<>();
        SelectionChecks.nothingSelected(chosen.length).ifPresent(warnings::add);
        if (set.length > 1) {
            FitChecks.determined(
                            Arrays.stream(set)
                                    .filter(j -> Vectors.indexOf(basis.set(), j) < 0)
                                    .mapToObj(design::name)
                                    .toList(),
                            aliases.heirs())
                    .ifPresent(warnings::add);
            warnings.addAll(checks.ofCoefficients());
        }
        checks.ofRows().ifPresent(warnings::add);
        return new Targets(
                targets,
                warnings,
                Optional.of(new JointFit(
                        members,
                        estimates,
                        refit.inverse(),
                        loss.data().response().mean(),
                        refit.loss())));
    }

    /** The intercept and diverging coefficients are no targets, and may have no variance; they then do not move. */
    private static Target member(RefitBasis basis, EstimateCovariance covariance, int m, Role role, Aliases aliases) {
        int column = basis.set()[m];
        double variance = covariance.estimates()[m][m];
        boolean varies = variance > 0 && Double.isFinite(variance);
        if (!varies && m > 0 && !basis.refit().diverging()[m]) {
            throw new InputException("The variance of the coefficient of "
                    + Names.quote(basis.design().name(column))
                    + " cannot be estimated from the residuals. Use the model covariance.");
        }
        double stdError = varies ? Math.sqrt(variance) : 1;
        covariance.scores()[m] =
                Vectors.scaled(varies ? 1 / stdError : 0, covariance.scores()[m]);
        return new Target(
                column,
                (role == Role.ALWAYS ? basis.loss().data().spare().always() : aliases)
                        .compared(basis.design().predictors().get(column)),
                role,
                basis.refit().fit().coefficients()[m],
                stdError,
                covariance.scores()[m]);
    }

    /** The design has a column's levels in sorted order. */
    private static int[] inReportingOrder(Design design, int[] set) {
        Map<String, List<Integer>> units = new LinkedHashMap<>();
        Arrays.stream(set)
                .skip(1)
                .forEach(j -> units.computeIfAbsent(design.predictors().get(j).unit(), unit -> new ArrayList<>())
                        .add(j));
        return units.values().stream()
                .flatMap(levels -> levels.stream().sorted())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
