package org.selinf.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;

/** The settings of a run, as a reader would want them listed. */
final class Settings {
    private static final int DIGITS = 4;

    private Settings() {}

    static List<Term> of(SelectionSummary summary) {
        Tuning tuning = summary.tuning();
        SelectionOptions options = summary.options();
        return List.of(
                new Term("Target", target(summary)),
                new Term("Data", data(summary.data())),
                new Term("Selection", selector(summary) + tuning(summary)),
                new Term(
                        "Sigma",
                        Figures.brief(tuning.sigma(), DIGITS) + " ("
                                + tuning.sigmaMethod().label() + ")"),
                new Term("Added noise", noise(summary)),
                new Term("Covariance", covariance(options)),
                new Term(
                        "Seed",
                        options.seed()
                                + (options.perturbation().isPresent()
                                        ? " (the added noise was given, not drawn)"
                                        : "")));
    }

    /** Those of the selection, then those of the inference. */
    static List<Term> of(SelectionSummary summary, InferenceOptions options) {
        List<Term> all = new ArrayList<>(of(summary));
        all.add(new Term("Confidence level", Figures.level(options.level())));
        all.add(new Term("Test", Names.of(options.alternative()) + ", against " + Figures.given(options.nullValue())));
        all.add(new Term("Approximation", Names.of(options.approximation())));
        return all;
    }

    static String selector(SelectionSummary summary) {
        return switch (summary.options().selector()) {
            case LASSO -> "randomized lasso";
            case STEPWISE -> "randomized forward stepwise";
            case SCREENING -> "randomized screening";
        };
    }

    private static String target(SelectionSummary summary) {
        DataSummary data = summary.data();
        String family = Names.quoted(summary.options().response()) + ", " + Names.of(data.family());
        return data.event()
                .map(event -> family + "; the event is " + Names.quoted(event) + " ("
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
        return Names.of(summary.options().randomizer()) + ", scale " + Figures.brief(tuning.randomizerScale(), DIGITS)
                + " (" + Figures.percent(tuning.selectionShare(), 0) + " of the information goes to selection)";
    }

    private static String covariance(SelectionOptions options) {
        return switch (options.covariance()) {
            case MODEL -> "from the model";
            case SANDWICH -> "sandwich (HC3)";
            case BOOTSTRAP -> "pairs bootstrap";
        };
    }
}
