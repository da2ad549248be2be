package org.selinf.engine.internal.pages;

import org.selinf.engine.internal.plots.FitPlot;
import org.selinf.engine.internal.tables.DisplayTables;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.PredictionWording;
import org.selinf.engine.internal.wording.SettingsWording;
import org.selinf.engine.result.PredictionSummary;

/** The page about the predictions for one table. */
public final class PredictionPage {
    /** A longer equation is easier to read in its table alone. */
    private static final int MOST_TERMS_WRITTEN_OUT = 16;

    private PredictionPage() {}

    public static String of(PredictionSummary summary) {
        Html page = new Html(PredictionWording.title(summary.spec()))
                .warnings(EffectWording.warnings(summary.selection(), summary.warnings()))
                .paragraph(PredictionWording.outcome(summary));
        summary.fit()
                .ifPresentOrElse(
                        fit -> page.figure(FitPlot.draw(summary)).terms(PredictionWording.figures(summary, fit)),
                        () -> page.paragraph(PredictionWording.checked(summary)));
        page.heading("The equation").paragraph(PredictionWording.recipe(summary.spec()));
        if (summary.equation().size() <= MOST_TERMS_WRITTEN_OUT) {
            page.formula(PredictionWording.formula(summary.equation()));
        }
        page.table(DisplayTables.equation(summary.equation())).paragraph(PredictionWording.JOINT);
        return page.closing(summary.selection(), SettingsWording.of(summary.selection()));
    }
}
