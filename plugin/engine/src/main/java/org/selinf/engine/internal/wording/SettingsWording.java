package org.selinf.engine.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;

/** The settings of a run, as a reader would want them listed. */
public final class SettingsWording {
    private static final int DIGITS = 4;

    private SettingsWording() {}

    public static List<Definition> of(SelectionSummary summary) {
        SelectionOptions options = summary.options();
        List<Definition> all = new ArrayList<>();
        all.add(new Definition("Target", target(summary)));
        options.exposure().ifPresent(column -> all.add(new Definition("Exposure", SafeText.quoted(column))));
        options.offset().ifPresent(column -> all.add(new Definition("Offset", SafeText.quoted(column))));
        all.add(new Definition("Data", data(summary.data())));
        options.weights().ifPresent(column -> all.add(new Definition("Weights", weights(column, summary.data()))));
        options.cluster()
                .ifPresent(column -> all.add(
                        new Definition("Clusters", summary.data().clusters() + ", by " + SafeText.quoted(column))));
        all.add(new Definition("Selection", selector(summary) + tuning(summary)));
        if (!options.penaltyWeights().isEmpty()) {
            all.add(new Definition("Penalties", penalties(options.penaltyWeights())));
        }
        all.add(new Definition("Sigma", sigma(summary.tuning())));
        all.add(new Definition("Added noise", noise(summary)));
        all.add(new Definition(
                "Covariance",
                summary.tuning().conventions().covariance() == Covariance.MODEL
                        ? "from the model"
                        : covarianceName(summary)));
        all.add(new Definition("Conventions", conventions(summary.tuning().conventions())));
        all.add(new Definition(
                "Seed",
                options.seed()
                        + (options.perturbation().isPresent() ? " (the added noise was given, not drawn)" : "")));
        if (StabilityWording.wasAskedFor(summary)) {
            all.add(new Definition("Stability", Figures.count(options.stability(), "other draw") + " of the noise"));
        }
        return all;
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
        String family = SafeText.quoted(summary.options().response()) + ", " + ResponseWording.family(summary);
        if (data.event().isEmpty()) {
            return family;
        }
        String event = SafeText.quoted(data.event().get()) + " (" + Figures.count(data.events(), "row") + ")";
        return summary.options()
                .status()
                .map(status -> family + "; the event is " + SafeText.quoted(status) + " = " + event
                        + data.nonEvent()
                                .map(other -> ", and " + SafeText.quoted(other) + " is censored")
                                .orElse(""))
                .orElse(family + "; the event is " + event);
    }

    private static String weights(String column, DataSummary data) {
        return SafeText.quoted(column)
                + (data.rowsWithoutWeight() == 0
                        ? ""
                        : " (" + Figures.count(data.rowsWithoutWeight(), "row") + " left out for a weight of 0)");
    }

    private static String penalties(Map<String, Double> weights) {
        List<String> each = weights.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(weight -> Figures.given(weight.getValue()) + " for " + SafeText.quoted(weight.getKey()))
                .toList();
        return "weights of " + SafeText.list(each) + ". Weights computed from the same response void the guarantee.";
    }

    private static String sigma(Tuning tuning) {
        return Figures.brief(tuning.sigma(), DIGITS) + " ("
                + tuning.sigmaMethod().label() + ")"
                + (tuning.scoreNoise() == tuning.sigma()
                        ? ""
                        : "; the selection used the robust " + Figures.brief(tuning.scoreNoise(), DIGITS));
    }

    private static String conventions(Conventions conventions) {
        String factors =
                switch (conventions.factors()) {
                    case LEVELS -> "text columns level by level";
                    case WHOLE -> "text columns whole";
                };
        OptionalLong degrees = conventions.degreesOfFreedom();
        return "defaults " + conventions.defaults().number() + "; " + factors + "; "
                + (degrees.isPresent()
                        ? "Student's t on " + Figures.count(degrees.getAsLong(), "degree") + " of freedom"
                        : "normal distribution");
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
        summary.options().stop().ifPresent(rule -> text.append(", stop rule ").append(rule.name()));
        tuning.threshold().ifPresent(v -> text.append(", threshold ").append(Figures.brief(v, DIGITS)));
        return text + (summary.options().nonNegative() ? ", positive effects only" : "");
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
        return SafeText.of(summary.options().randomizer()) + ", "
                + SafeText.of(tuning.conventions().noiseShape()) + ", scale "
                + Figures.brief(tuning.randomizerScale(), DIGITS) + " (" + Figures.percent(tuning.selectionShare(), 0)
                + " of the information goes to selection)";
    }

    static String covarianceName(SelectionSummary summary) {
        boolean clustered = summary.options().cluster().isPresent();
        return switch (summary.tuning().conventions().covariance()) {
            case MODEL -> "model";
            case SANDWICH -> clustered ? "leave-one-cluster-out sandwich" : "sandwich (HC3)";
            case BOOTSTRAP -> clustered ? "bootstrap of whole clusters" : "pairs bootstrap";
        };
    }
}
