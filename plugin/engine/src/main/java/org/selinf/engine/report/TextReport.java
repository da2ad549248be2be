package org.selinf.engine.report;

import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/**
 * Results as plain text for a terminal about 100 columns wide: ASCII apart from users' names, each line ended by
 * {@code \n}. Warnings are left to the caller.
 */
public final class TextReport {
    private TextReport() {}

    /** The variables that were chosen. */
    public static String selection(SelectionSummary summary) {
        Terminal text = new Terminal().paragraph("Variables selected for " + Wording.target(summary));
        text.blank().table(Grids.selected(summary)).blank().paragraph(Wording.chosen(summary));
        return (SelectionFields.selectedCount(summary) == 0 ? text : text.paragraph(Guide.SELECTION)).finish();
    }

    /** A line and a verdict for each variable, and how to read them. */
    public static String analysis(InferenceResult result) {
        Terminal text = new Terminal()
                .paragraph("Effects on " + Wording.target(result.selection()) + ", adjusted for selection");
        text.blank().table(Grids.overview(result)).blank().paragraph(Wording.findings(result));
        if (!result.variables().isEmpty()) {
            text.blank()
                    .paragraph(Wording.estimate(result.selection()) + " " + Wording.test(result.options())
                            + " Naive figures ignore that the same data chose the variables.");
        }
        return text.finish();
    }

    /** Each method's coverage, and whether the selective one is as promised. */
    public static String coverage(CoverageResult result) {
        Terminal text = new Terminal().paragraph(CoverageWording.title(result));
        text.blank().table(Grids.coverage(result)).blank().paragraph(CoverageWording.outcome(result));
        return text.blank()
                .paragraph(CoverageWording.design(result)
                        + " 'Too low' and 'too high' are intervals wholly below or above the truth."
                        + " SE is the naive standard error.")
                .finish();
    }

    /** The data and the settings of a run in a few lines, automatic values resolved. */
    public static String settings(SelectionSummary summary) {
        return new Terminal().terms(Settings.of(summary)).finish();
    }

    /** The text on one line and without control characters, for a message that may quote a user's names. */
    public static String printable(String text) {
        return Names.printable(text);
    }
}
