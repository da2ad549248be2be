package org.selinf.engine.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.options.Covariance;

/**
 * Warnings about a refit's coefficients: why some do not exist, and which may not hold their level. A family says which
 * of the checks are its own.
 *
 * @param coefficients those that exist, but for the intercept
 * @param variables how many the refit has, whether they exist or not
 */
public record FitChecks(List<CoefficientSupport> coefficients, int variables, long rows, Covariance covariance) {
    /** The customary ten are more than the intervals need. */
    private static final int EVENTS_PER_VARIABLE = 4;

    private static final int FEW_EVENTS = 10;

    /** At this ratio of variances a 90% interval covers 86% of the time. */
    private static final double OVERDISPERSED = 1.25;

    private static final double CLEAR_OVERDISPERSION = 3.5;

    /** The chance that a table with proportional hazards gets the warning. */
    private static final double FALSE_ALARMS = 0.002;

    /** A log hazard ratio, over two standard deviations of the predictor, that drifts by less does no harm. */
    private static final double HARMLESS_DRIFT = 0.3;

    /** A coefficient that runs off to infinity. */
    public record Divergence(String name, String column) {}

    /**
     * How a log hazard ratio changes from the first event to the last.
     *
     * @param change for two standard deviations of the predictor
     * @param score the change in its own standard errors
     */
    public record Drift(String name, double change, double score) {}

    /** {@code heirs} take over the effects of those named. */
    public static Optional<String> determined(List<String> names, List<String> heirs) {
        String them = names.size() == 1 ? "it" : "them";
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("No estimate for " + Names.list(names) + ": the other variables in the model determine "
                        + them + " exactly, as in a full set of indicators, and the coefficients of "
                        + Names.list(heirs)
                        + " cannot be told apart from " + them + ". Leave out one of those columns, or merge levels.");
    }

    /**
     * Names the fastest to diverge as the cause.
     *
     * @param fault what that predictor does, in the family's words
     */
    public static Optional<String> diverging(List<Divergence> fastestFirst, String fault) {
        return fastestFirst.stream().findFirst().map(first -> {
            // When several levels diverge together, the one at fault may be the reference, which has no indicator.
            boolean levels = fastestFirst.stream()
                            .filter(other -> other.column().equals(first.column()))
                            .count()
                    > 1;
            return Names.quote(levels ? first.column() : first.name()) + " " + fault
                    + (fastestFirst.size() == 1 ? "" : ", alone or with others") + ". No finite estimate exists for "
                    + Names.list(fastestFirst.stream().map(Divergence::name).toList())
                    + ", so those cells are missing. Exclude the cause, or merge its levels.";
        });
    }

    /**
     * Too few events for the model, or else for some coefficients.
     *
     * @param perRow the mean number of events in a row
     * @param weight of all the rows, which counts as their number only under the model's covariance
     * @param subject the start of a sentence that goes on with "only 12 rows"
     * @param noun what is counted
     */
    public Optional<String> fewEvents(double perRow, double weight, String subject, String noun) {
        double rowWeight = covariance == Covariance.MODEL ? weight / rows : 1;
        long events = Math.round(perRow * rowWeight * rows);
        if (events < Math.max(FEW_EVENTS, EVENTS_PER_VARIABLE * variables)) {
            return Optional.of(subject + " only " + Names.count(events, noun) + " for "
                    + Names.count(variables, "variable") + ". With fewer than " + FEW_EVENTS + " events, or "
                    + EVENTS_PER_VARIABLE
                    + " events per variable, the intervals may not hold their level; run a coverage check.");
        }
        return named(each -> each.restsOnFewEvents(rows, perRow, rowWeight))
                .map(
                        names -> "Only a few events determine " + names
                                + ", as with a rare indicator, so those intervals may not hold their level. Merge rare levels, or run a coverage check.");
    }

    public Optional<String> unequalVariances() {
        return named(CoefficientSupport::contradictsModelVariance)
                .filter(names -> covariance == Covariance.MODEL)
                .map(names -> "The residuals vary more than sigma allows for in the rows that determine " + names
                        + ", so those intervals are likely too narrow. Use the sandwich covariance.");
    }

    /** Given the counts' variance over the model's, with that ratio's standard error if the model holds. */
    public Optional<String> overdispersion(double ratio, double error) {
        return covariance == Covariance.MODEL && ratio > OVERDISPERSED && ratio - 1 > CLEAR_OVERDISPERSION * error
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "The counts vary %.1f times as much as the Poisson model allows (overdispersion), so the intervals are too narrow. Use the sandwich covariance.",
                        ratio))
                : Optional.empty();
    }

    public Optional<String> nonProportionalHazards(List<Drift> drifts) {
        Set<String> drifting = drifts.stream()
                .filter(drift -> Math.abs(drift.change()) > HARMLESS_DRIFT
                        && 2 * Normal.survival(Math.abs(drift.score())) * drifts.size() < FALSE_ALARMS)
                .map(Drift::name)
                .collect(Collectors.toSet());
        return named(each -> drifting.contains(each.name()))
                .map(names -> "The hazards are not proportional for " + names
                        + ": the hazard ratio changes over time, and the one given is an average. Analyse early and late follow-up apart"
                        + (covariance == Covariance.MODEL
                                ? ", or use the sandwich covariance for that average."
                                : "."));
    }

    /** The coefficients whose variance a sandwich or a bootstrap cannot measure. */
    public List<String> thinSupport() {
        if (covariance == Covariance.MODEL) {
            return List.of();
        }
        return Stream.of(
                        thin("rows", each -> each.restsOnFewRows(rows)),
                        thin("clusters", each -> each.restsOnFewClusters() && !each.restsOnFewRows(rows)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> thin(String units, Predicate<CoefficientSupport> test) {
        return named(test)
                .map(
                        names -> "Only a few " + units + " determine " + names
                                + ", too few to measure their variance. Each keeps at least the model's standard error, and may still be too narrow if those "
                                + units
                                + " vary more than the rest. Merge rare levels, transform skewed columns, or run a coverage check.");
    }

    private Optional<String> named(Predicate<CoefficientSupport> test) {
        List<String> names =
                coefficients.stream().filter(test).map(CoefficientSupport::name).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Names.list(names));
    }
}
