package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.internal.tables.DisplayTables;
import org.selinf.engine.internal.terminal.Terminal;
import org.selinf.engine.internal.wording.CoverageWording;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.PredictionWording;
import org.selinf.engine.internal.wording.ReadingGuide;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.SettingsWording;
import org.selinf.engine.internal.wording.StabilityWording;
import org.selinf.engine.internal.wording.Surprises;
import org.selinf.engine.internal.wording.TextWidth;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.SelectionSummary;

/**
 * Results as plain text for a terminal about 100 columns wide: ASCII apart from users' names, each line ended by
 * {@code \n}. Warnings are left to the caller.
 */
public final class TextReport {
    private static final int FIGURE_DIGITS = 5;

    private TextReport() {}

    /** The variables that were chosen, and how often, if that was asked for. */
    public static String selection(SelectionSummary summary) {
        Terminal text = new Terminal().paragraph("Variables selected for " + ResponseWording.target(summary));
        text.blank().table(DisplayTables.selected(summary)).blank().paragraph(EffectWording.chosen(summary));
        if (EffectWording.selectedCount(summary) > 0) {
            text.paragraph(ReadingGuide.SELECTION);
        }
        return stability(text, summary).finish();
    }

    /** A line and a verdict for each variable, the reason for any surprise, and how to read them. */
    public static String analysis(InferenceResult result) {
        Terminal text = new Terminal()
                .paragraph("Effects on " + ResponseWording.target(result.selection()) + ", adjusted for selection");
        text.blank().table(DisplayTables.overview(result)).blank().paragraph(EffectWording.findings(result));
        Surprises.explain(result).forEach(reason -> text.blank().paragraph(reason));
        if (!result.variables().isEmpty()) {
            text.blank()
                    .paragraph(EffectWording.estimate(result) + " " + EffectWording.test(result.options())
                            + EffectWording.columnTest(result)
                                    .map(test -> " " + test)
                                    .orElse("")
                            + " Naive figures ignore that the same data chose the variables.");
        }
        return stability(text, result.selection()).finish();
    }

    private static Terminal stability(Terminal text, SelectionSummary summary) {
        if (!StabilityWording.wasAskedFor(summary)) {
            return text;
        }
        String lead = StabilityWording.lead(summary);
        return text.blank()
                .paragraph(
                        summary.stability().isEmpty()
                                ? lead
                                : StabilityWording.CHOSEN + " " + lead + " " + StabilityWording.unselected(summary));
    }

    /** How many rows were predicted, and how well where the target is known. */
    public static String prediction(PredictionSummary summary) {
        Terminal text = new Terminal().paragraph(PredictionWording.outcome(summary));
        summary.fit()
                .ifPresent(fit -> text.blank()
                        .paragraph(PredictionWording.checked(summary))
                        .terms(PredictionWording.figures(summary, fit))
                        .paragraph(PredictionWording.FLATTERY));
        return text.finish();
    }

    /** The terms of the prediction equation, and how to calculate with them. */
    public static String equation(PredictionSpec spec, List<EquationTerm> terms) {
        Terminal text = new Terminal().paragraph("The equation for " + SafeText.quoted(spec.target()));
        text.blank().table(DisplayTables.equation(terms)).blank();
        return text.paragraph(PredictionWording.recipe(spec) + " " + PredictionWording.JOINT)
                .finish();
    }

    /** Each method's coverage, and whether the selective one is as promised. */
    public static String coverage(CoverageResult result) {
        Terminal text = new Terminal().paragraph(CoverageWording.title(result));
        text.blank().table(DisplayTables.coverage(result)).blank().paragraph(CoverageWording.outcome(result));
        return text.blank()
                .paragraph(CoverageWording.design(result)
                        + " 'Too low' and 'too high' are intervals wholly below or above the truth."
                        + " SE is the naive standard error.")
                .finish();
    }

    /** The data and the settings of a run in a few lines, automatic values resolved. */
    public static String settings(SelectionSummary summary) {
        return new Terminal().terms(SettingsWording.of(summary)).finish();
    }

    /** A computed number with five significant digits, or a dash if it is not finite. */
    public static String figure(double value) {
        return Figures.number(value, FIGURE_DIGITS);
    }

    /** The terminal columns that a {@link #printable} text takes: two for a wide character, none for an accent. */
    public static int width(String text) {
        return (int) TextWidth.COLUMNS.of(text);
    }

    /** The text on one line and without control characters, for a message that may quote a user's names. */
    public static String printable(String text) {
        return SafeText.printable(text);
    }
}
