package org.selinf.engine.internal.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.FamilyWords;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.SelectionSummary;

/** The words that depend on the kind of response. No other class of the reports looks at the family. */
public final class ResponseWording {
    private ResponseWording() {}

    /** Such as "odds ratio", where a coefficient is the logarithm of one. */
    public static Optional<String> ratio(SelectionSummary summary) {
        return words(summary).ratio();
    }

    private static FamilyWords words(SelectionSummary summary) {
        return Families.of(summary.data().family()).words();
    }

    /** The family, as it is typed. */
    public static String family(SelectionSummary summary) {
        return words(summary).name();
    }

    /** The ratio of every family that has one, the oldest first. */
    public static List<String> allRatios() {
        return Stream.of(Family.values())
                .flatMap(family -> Families.of(family).words().ratio().stream())
                .distinct()
                .toList();
    }

    /** What a ratio multiplies: "odds", "rate" or "hazard". */
    private static Optional<String> quantity(SelectionSummary summary) {
        return ratio(summary).map(ratio -> ratio.substring(0, ratio.lastIndexOf(' ')));
    }

    /** What a coefficient changes: "target", "log odds" and so on. */
    public static String scale(SelectionSummary summary) {
        return quantity(summary).map(quantity -> "log " + quantity).orElse("target");
    }

    /** What the effects are on, with the event or the exposure. */
    public static String target(SelectionSummary summary) {
        SelectionOptions options = summary.options();
        String response = SafeText.quoted(options.response());
        Optional<String> event = summary.data().event().map(SafeText::quoted);
        return quantity(summary)
                .map(quantity -> {
                    if (event.isEmpty()) {
                        return "the " + quantity + " of " + response
                                + options.exposure()
                                        .map(c -> " per unit of " + SafeText.quoted(c))
                                        .orElse("");
                    }
                    return options.status()
                            .map(status -> "the " + quantity + " of the event (" + SafeText.quoted(status) + " is "
                                    + event.get() + ")")
                            .orElse("the " + quantity + " that " + response + " is " + event.get());
                })
                .orElse(response);
    }

    /** How to read the ratios, where there are any. */
    public static Optional<String> ratios(SelectionSummary summary) {
        return quantity(summary)
                .map(q -> "One more unit of the variable, or having the level, multiplies the " + q + " by its " + q
                        + " ratio. 1 means no effect, 2 twice the " + q + ", and 0.5 half the " + q + ".");
    }

    /** What the naive figures are. They are called the ordinary fit's only where they equal it. */
    public static String naive(SelectionSummary summary) {
        String ordinary = "ordinary " + words(summary).regression();
        return standardErrors(summary)
                .map(errors -> "Naive estimates are those of " + ordinary + " on these variables, but their standard"
                        + " errors " + errors + ", so intervals and p-values differ from that fit's.")
                .orElse("Naive figures are what " + ordinary + " on these variables reports.");
    }

    /** How they differ from the ordinary fit's, if they do. */
    private static Optional<String> standardErrors(SelectionSummary summary) {
        if (summary.tuning().conventions().covariance() != Covariance.MODEL) {
            return Optional.of("come from the " + SettingsWording.covarianceName(summary));
        }
        return switch (summary.tuning().sigmaMethod()) {
            case GIVEN -> Optional.of("use the sigma that was given");
            case FULL_LEAST_SQUARES, SCALED_LASSO -> Optional.of("use the sigma estimated before the selection");
            case BINOMIAL, POISSON, SURVIVAL -> Optional.empty();
        };
    }
}
