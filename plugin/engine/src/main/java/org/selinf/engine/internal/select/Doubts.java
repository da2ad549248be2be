package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;

/** The warnings about a refit's coefficients: why some do not exist, and which may not hold their level. */
record Doubts(Loss loss, Refit refit, Footing footing, Covariance kind) {
    private static final int EVENTS_PER_VARIABLE = 10;

    /** Lists them, given the set that the refit was asked for. */
    List<String> list(int[] set) {
        Design design = loss.data().design();
        List<String> warnings = new ArrayList<>();
        List<String> aliased = Arrays.stream(set)
                .filter(j -> Arrays.stream(refit.fit().set()).noneMatch(kept -> kept == j))
                .mapToObj(design::name)
                .toList();
        if (!aliased.isEmpty()) {
            warnings.add("No estimate for " + Names.list(aliased) + ": the other variables in the model determine "
                    + (aliased.size() == 1 ? "it" : "them")
                    + " exactly, as in a full set of indicators, and their coefficients are relative to it.");
        }
        separation().ifPresent(warnings::add);
        if (loss.data().family() == Family.LOGISTIC) {
            fewEvents()
                    .or(
                            () -> named(m -> footing.restsOnFewEvents(m, design.rows()))
                                    .map(
                                            names -> "Only a few events determine " + names
                                                    + ", as with a rare indicator, so those intervals may not hold their level. Run a coverage check."))
                    .ifPresent(warnings::add);
        } else if (kind == Covariance.MODEL) {
            named(footing::contradictsModelVariance)
                    .ifPresent(names -> warnings.add(
                            "The residuals vary more than sigma allows for in the rows that determine " + names
                                    + ", so those intervals are likely too narrow. Use the sandwich covariance."));
        }
        if (kind != Covariance.MODEL) {
            named(footing::restsOnFewRows)
                    .ifPresent(
                            names -> warnings.add(
                                    "Only a few rows determine " + names
                                            + ", too few to measure their variance. Each keeps at least the model's standard error, and may still be too narrow if those rows vary more than the rest."));
        }
        return warnings;
    }

    /** The coefficients that exist and pass a test. */
    private Optional<String> named(IntPredicate test) {
        List<String> names = IntStream.range(1, refit.fit().set().length)
                .filter(m -> !refit.diverging()[m] && test.test(m))
                .mapToObj(m -> predictor(m).name())
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Names.list(names));
    }

    private Predictor predictor(int m) {
        return loss.data().design().predictors().get(refit.fit().set()[m]);
    }

    private Optional<String> separation() {
        int[] order = Problem.ranked(
                IntStream.range(1, refit.fit().set().length).filter(m -> refit.diverging()[m]),
                m -> refit.lastStep()[m]);
        List<Predictor> diverging =
                Arrays.stream(order).mapToObj(this::predictor).toList();
        return diverging.stream().findFirst().map(first -> {
            // When several levels diverge together, the one at fault may be the reference, which has no indicator.
            boolean levels = diverging.stream()
                            .filter(other -> other.column().equals(first.column()))
                            .count()
                    > 1;
            return Names.quote(levels ? first.column() : first.name()) + " separates the classes, wholly or in part"
                    + (diverging.size() == 1 ? "" : ", alone or with others") + ". No finite estimate exists for "
                    + Names.list(diverging.stream().map(Predictor::name).toList()) + ", so those cells are missing.";
        });
    }

    private Optional<String> fewEvents() {
        long events = Math.round(loss.outcome().squares());
        long rarer = Math.min(events, loss.data().design().rows() - events);
        int variables = refit.fit().set().length - 1;
        return rarer >= (long) EVENTS_PER_VARIABLE * variables
                ? Optional.empty()
                : Optional.of("The rarer class has only " + Names.count(rarer, "row") + " for "
                        + Names.count(variables, "variable") + ". With fewer than " + EVENTS_PER_VARIABLE
                        + " events per variable the intervals may not hold their level; run a coverage check.");
    }
}
