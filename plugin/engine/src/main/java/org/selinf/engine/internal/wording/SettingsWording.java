package org.selinf.engine.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;

/** The settings of a run, as a reader would want them listed. */
public final class SettingsWording {
    private static final int DIGITS = 4;

    private SettingsWording() {}

    public static List<Definition> of(SelectionSummary summary) {
        Tuning tuning = summary.tuning();
        SelectionOptions options = summary.options();
        return List.of(
                new Definition("Target", target(summary)),
                new Definition("Data", data(summary.data())),
                new Definition("Selection", selector(summary) + tuning(summary)),
                new Definition(
                        "Sigma",
                        Figures.brief(tuning.sigma(), DIGITS) + " ("
                                + tuning.sigmaMethod().label() + ")"),
                new Definition("Added noise", noise(summary)),
                new Definition("Covariance", covariance(options)),
                new Definition(
                        "Seed",
                        options.seed()
                                + (options.perturbation().isPresent()
                                        ? " (the added noise was given, not drawn)"
                                        : "")));
    }

    /** Those of the selection, then those of the inference. */
    public static List<Definition> of(SelectionSummary summary, InferenceOptions options) {
        List<Definition> all = new ArrayList<>(of(summary));
        all.add(new Definition("Confidence level", Figures.level(options.level())));
        all.add(new Definition(
                "Test", SafeText.of(options.alternative()) + ", against " + Figures.given(options.nullValue())));
        all.add(new Definition("Approximation", SafeText.of(options.approximation())));
        return all;
    }

    public static String selector(SelectionSummary summary) {
        return switch (summary.options().selector()) {
            case LASSO -> "randomized lasso";
            case STEPWISE -> "randomized forward stepwise";
            case SCREENING -> "randomized screening";
        };
    }

    private static String target(SelectionSummary summary) {
        DataSummary data = summary.data();
        String family = SafeText.quoted(summary.options().response()) + ", " + SafeText.of(data.family());
        return data.event()
                .map(event -> family + "; the event is " + SafeText.quoted(event) + " ("
                        + Figures.count(data.events(), "row") + ")")
                .orElse(family);
    }

    private static String data(DataSummary data) {
        String dropped = data.rowsDropped() == 0 ? "" : " (" + data.rowsDropped() + " more left out for missing cells)";
        return Figures.count(data.rowsUsed(), "row") + dropped + ", "
                + Figures.count(data.candidates(), "candidate predictor");
    }

    private static String tuning(SelectionSummary summary) {
        Tuning tuning = summary.tuning();
        StringBuilder text = new StringBuilder();
        tuning.lambda()
                .ifPresent(v -> text.append(", lambda ")
                        .append(Figures.brief(v, DIGITS))
                        .append(lambdaSource(summary.options())));
        tuning.ridge().ifPresent(v -> text.append(", ridge ").append(Figures.brief(v, DIGITS)));
        tuning.steps().ifPresent(v -> text.append(", ").append(Figures.count(v, "step")));
        tuning.threshold().ifPresent(v -> text.append(", threshold ").append(Figures.brief(v, DIGITS)));
        return text.toString();
    }

    private static String lambdaSource(SelectionOptions options) {
        if (options.lambda().isPresent()) {
            return " (given)";
        }
        return options.lambdaFactor().isPresent()
                ? " (" + Figures.given(options.lambdaFactor().getAsDouble()) + " times the automatic value)"
                : " (automatic)";
    }

    private static String noise(SelectionSummary summary) {
        Tuning tuning = summary.tuning();
        return SafeText.of(summary.options().randomizer()) + ", scale "
                + Figures.brief(tuning.randomizerScale(), DIGITS) + " (" + Figures.percent(tuning.selectionShare(), 0)
                + " of the information goes to selection)";
    }

    private static String covariance(SelectionOptions options) {
        return switch (options.covariance()) {
            case MODEL -> "from the model";
            case SANDWICH -> "sandwich (HC3)";
            case BOOTSTRAP -> "pairs bootstrap";
        };
    }
}
