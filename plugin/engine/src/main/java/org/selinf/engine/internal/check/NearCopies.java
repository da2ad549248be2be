package org.selinf.engine.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.selinf.engine.internal.support.Names;

/** Two predictors of one model that are so alike that neither shows its effect with the other held fixed. */
public final class NearCopies {
    /** This makes both intervals five times as wide. Ages from 20 to 80 and their decades have 0.985. */
    private static final double CORRELATION = 0.98;

    /** Where both are this many standard errors from zero, as a number and its square may be, neither is hidden. */
    private static final double CLEAR = 3;

    private NearCopies() {}

    /**
     * Two variables from different columns.
     *
     * @param weakerScore the smaller of their estimates, in its standard errors
     */
    public record Pair(String first, String second, double correlation, double weakerScore) {}

    /** Whether the correlation of two scores, in which a fit weighs the rows unequally, calls for that of the columns. */
    public static boolean isWorthMeasuring(double scoreCorrelation) {
        return scoreCorrelation * scoreCorrelation > 0.5;
    }

    public static Optional<String> warning(List<Pair> pairs) {
        List<String> phrases = pairs.stream()
                .filter(pair -> Math.abs(pair.correlation()) > CORRELATION && pair.weakerScore() < CLEAR)
                .map(pair -> Names.quote(pair.first()) + " and " + Names.quote(pair.second()) + " (correlation "
                        + correlation(pair.correlation()) + ")")
                .toList();
        return phrases.isEmpty()
                ? Optional.empty()
                : Optional.of("Near copies are in the model together, and hide each other's effect: "
                        + Names.join(phrases) + ". Exclude one column of "
                        + (phrases.size() == 1 ? "the" : "each") + " pair.");
    }

    /** Cut off, so that it never reads as 1. */
    private static String correlation(double value) {
        return String.format(Locale.ROOT, "%.3f", Math.copySign(Math.min(Math.abs(value), 0.999), value));
    }
}
