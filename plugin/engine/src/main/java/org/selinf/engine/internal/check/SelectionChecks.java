package org.selinf.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.support.Names;

/** Warnings about a selection, and the note on its defaults. */
public final class SelectionChecks {
    private static final int FEW_DEGREES_OF_FREEDOM = 30;
    private static final double STRONG_CORRELATION = 0.8;

    private SelectionChecks() {}

    /** For an estimated σ that the normal distribution then treats as known. */
    public static Optional<String> sigmaTakenAsKnown(long degreesOfFreedom) {
        return degreesOfFreedom >= FEW_DEGREES_OF_FREEDOM
                ? Optional.empty()
                : Optional.of(
                        "Sigma was estimated from only " + Names.count(degreesOfFreedom, "residual degree")
                                + " of freedom and is then treated as known, "
                                + "so intervals are too narrow and p-values too small. Use Student's t (defaults 2), give sigma if you know it, or run a coverage check.");
    }

    public static Optional<String> nothingSelected(int selected) {
        return selected > 0
                ? Optional.empty()
                : Optional.of(
                        "No variable was selected: none stood out from the noise. That is a result, not a fault.");
    }

    /** For a stop rule that was still finding predictors at the automatic limit. */
    public static String neverStopped(int steps) {
        return "Stepwise reached its limit of " + Names.count(steps, "step")
                + " before its rule stopped it. The intervals hold; for a smaller model stop by BIC, and for a larger one allow more steps.";
    }

    public static Optional<String> failedDraws(List<String> failures, int draws) {
        return failures.stream()
                .findFirst()
                .map(first -> failures.size() + " of " + Names.count(draws, "stability draw")
                        + " gave no selection and are not counted. The first said: " + first);
    }

    /** For coefficients whose solver gave up. */
    public static String noSelectiveFigures(List<String> names, String cause) {
        return "No selective figures for " + Names.list(names) + ": " + cause + ".";
    }

    public static String noColumnTest(String column, String cause) {
        return "No p-value for the whole column " + Names.quote(column) + ": " + cause + ".";
    }

    /**
     * Why defaults 2 would serve better.
     *
     * @param splitColumns text columns of three or more levels that were taken level by level unasked
     * @param correlation the largest of a selected predictor with another, where matched noise could have been used; else 0
     */
    public static Optional<String> defaultsHurt(List<String> splitColumns, double correlation) {
        List<String> reasons = new ArrayList<>();
        if (!splitColumns.isEmpty()) {
            reasons.add("the levels of " + Names.list(splitColumns) + " are selected one by one");
        }
        if (correlation > STRONG_CORRELATION) {
            reasons.add("the seed chooses among strongly correlated predictors");
        }
        return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", reasons));
    }
}
