package org.selinf.engine.report;

import org.selinf.engine.internal.tables.DisplayTables;
import org.selinf.engine.internal.terminal.Terminal;
import org.selinf.engine.internal.wording.CoverageWording;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.ReadingGuide;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.SettingsWording;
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
        Terminal text = new Terminal().paragraph("Variables selected for " + EffectWording.target(summary));
        text.blank().table(DisplayTables.selected(summary)).blank().paragraph(EffectWording.chosen(summary));
        return (EffectWording.selectedCount(summary) == 0 ? text : text.paragraph(ReadingGuide.SELECTION)).finish();
    }

    /** A line and a verdict for each variable, and how to read them. */
    public static String analysis(InferenceResult result) {
        Terminal text = new Terminal()
                .paragraph("Effects on " + EffectWording.target(result.selection()) + ", adjusted for selection");
        text.blank().table(DisplayTables.overview(result)).blank().paragraph(EffectWording.findings(result));
        if (!result.variables().isEmpty()) {
            text.blank()
                    .paragraph(EffectWording.estimate(result.selection()) + " " + EffectWording.test(result.options())
                            + " Naive figures ignore that the same data chose the variables.");
        }
        return text.finish();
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

    /** The text on one line and without control characters, for a message that may quote a user's names. */
    public static String printable(String text) {
        return SafeText.printable(text);
    }
}
