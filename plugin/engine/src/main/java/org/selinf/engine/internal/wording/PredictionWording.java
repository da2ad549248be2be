package org.selinf.engine.internal.wording;

import static org.selinf.engine.internal.wording.Figures.count;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;

/** The sentences about predictions that their plot, page and text share. */
public final class PredictionWording {
    public static final String FLATTERY =
            "Rows that the model was fitted on flatter it. Judge it on rows that were held out.";

    public static final String JOINT = "These are joint estimates that allow for the selection. They differ a little"
            + " from the selective estimate of each effect on its own.";

    /** The significant digits of a coefficient that someone may calculate with. */
    public static final int EQUATION_DIGITS = 6;

    private PredictionWording() {}

    public static String title(PredictionSpec spec) {
        return "Predictions of " + SafeText.quoted(spec.target());
    }

    /** What a prediction is, as a noun phrase. */
    private static String quantity(PredictionSpec spec) {
        String target = SafeText.quoted(spec.target());
        return switch (spec.kind()) {
            case NUMBER -> "the mean of " + target;
            case PROBABILITY ->
                "the probability that " + target + " is "
                        + SafeText.quoted(spec.event().orElseThrow());
            case COUNT -> "the expected count of " + target;
            case HAZARD_RATIO -> "the hazard ratio against the average row";
        };
    }

    /** How many rows were predicted, and what their figures are. */
    public static String outcome(PredictionSummary summary) {
        String rows = summary.missing() == 0
                ? count(summary.rows(), "row")
                : summary.rows() - summary.missing() + " of " + count(summary.rows(), "row");
        return "Predicted " + rows + ". A prediction is " + quantity(summary.spec()) + ". Its "
                + Figures.level(summary.level())
                + " interval allows for the selection, and is about the selected model."
                + switch (summary.spec().kind()) {
                    case NUMBER -> " A second, wider interval is for a single new observation.";
                    case PROBABILITY, COUNT, HAZARD_RATIO -> "";
                };
    }

    /** What the fit was checked on, or why it was not. */
    public static String checked(PredictionSummary summary) {
        String known = SafeText.quoted(summary.spec().target())
                + summary.selection()
                        .options()
                        .status()
                        .map(s -> " and " + SafeText.quoted(s))
                        .orElse("");
        return summary.fit()
                .map(fit -> "Checked on " + count(fit.rows(), "row") + " with a prediction and a known " + known + ".")
                .orElse("The fit is not checked, since no row has both a prediction and a known " + known + ".");
    }

    /** Each figure of the fit that exists, with its meaning. */
    public static List<Definition> figures(PredictionSummary summary, FitCheck fit) {
        List<Definition> figures = new ArrayList<>();
        add(
                figures,
                "Inside intervals",
                fit.shareInside(),
                Figures.percent(fit.shareInside(), 1)
                        + " of the observations lie in their " + Figures.level(summary.level())
                        + " interval for a new observation.");
        add(
                figures,
                "Accuracy",
                fit.accuracy(),
                Figures.percent(fit.accuracy(), 1) + " of the classes are predicted rightly.");
        add(
                figures,
                "Concordance",
                fit.concordance(),
                Figures.fixed(fit.concordance(), 3)
                        + " is the share of comparable pairs of rows that the model ranks rightly. Guessing gives 0.5.");
        add(
                figures,
                "Typical error",
                fit.rootMeanSquaredError(),
                Figures.number(fit.rootMeanSquaredError(), 3)
                        + " is the root of the mean squared error"
                        + (summary.spec().event().isPresent()
                                ? ", with the event as 1 and the other class as 0."
                                : "."));
        add(
                figures,
                "Explained",
                fit.explained(),
                Figures.percent(fit.explained(), 1)
                        + " of the target's variation in these rows (R squared)."
                        + (fit.explained() < 0 ? " Below 0, the rows' own mean would do better." : ""));
        return figures;
    }

    private static void add(List<Definition> figures, String name, double value, String text) {
        if (Double.isFinite(value)) {
            figures.add(new Definition(name, text));
        }
    }

    /** How to get from the equation's terms to a prediction. */
    public static String recipe(PredictionSpec spec) {
        return "Let s be the intercept plus each coefficient times its variable, where column=value is 1 in rows with"
                + " that value and 0 in others. Then " + quantity(spec) + " is "
                + switch (spec.kind()) {
                    case NUMBER -> "s.";
                    case PROBABILITY -> "1 / (1 + exp(-s)).";
                    case COUNT -> "exp(s + any offset), times any exposure.";
                    case HAZARD_RATIO -> "exp(s).";
                };
    }

    /** The sum s written out, a term to a line; no lines if a term has no estimate. */
    public static List<String> formula(List<EquationTerm> equation) {
        List<String> lines = new ArrayList<>();
        for (EquationTerm term : equation) {
            if (!Double.isFinite(term.estimate())) {
                return List.of();
            }
            lines.add(
                    lines.isEmpty()
                            ? "s = " + Figures.brief(term.estimate(), EQUATION_DIGITS)
                            : (term.estimate() < 0 ? "  - " : "  + ")
                                    + Figures.brief(Math.abs(term.estimate()), EQUATION_DIGITS) + " * [" + term.name()
                                    + "]");
        }
        return lines;
    }
}
