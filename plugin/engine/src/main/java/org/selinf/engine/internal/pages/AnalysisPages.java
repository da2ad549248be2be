package org.selinf.engine.internal.pages;

import java.util.List;
import java.util.stream.Stream;
import org.selinf.engine.internal.plots.ForestPlot;
import org.selinf.engine.internal.plots.PivotPlot;
import org.selinf.engine.internal.plots.ShrinkagePlot;
import org.selinf.engine.internal.tables.DisplayTables;
import org.selinf.engine.internal.wording.Definition;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.ReadingGuide;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.SettingsWording;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/** The pages about a selection, its inference and its coverage. */
public final class AnalysisPages {
    private AnalysisPages() {}

    public static String selection(SelectionSummary summary) {
        Html page = new Html("Variables selected for " + EffectWording.target(summary)).warnings(summary.warnings());
        chosen(page, summary);
        return finish(page, SettingsWording.of(summary));
    }

    public static String pivot(InferenceResult result) {
        Html page = start("Intervals and p-values after selection", result);
        if (!result.variables().isEmpty()) {
            intervals(page, result);
        }
        return finish(page, result);
    }

    public static String mle(InferenceResult result) {
        Html page = start("Estimates after selection", result);
        if (!result.variables().isEmpty()) {
            estimates(page, result, ReadingGuide.basics(result.selection()));
        }
        return finish(page, result);
    }

    public static String analysis(InferenceResult result) {
        Html page = start(
                "Selective inference for "
                        + SafeText.quoted(result.selection().options().response()),
                result);
        if (!result.variables().isEmpty()) {
            intervals(page, result);
            estimates(page.heading("How the adjustment moves the estimates"), result, List.of());
            chosen(page.heading("What was selected"), result.selection());
        }
        return finish(page, result);
    }

    public static String coverage(CoverageResult result) {
        Html page = new Html("Coverage check").warnings(both(result.selection().warnings(), result.warnings()));
        page.figure(PivotPlot.draw(result)).table(DisplayTables.coverage(result));
        page.heading("How to read this")
                .terms(ReadingGuide.coverage(result.inference()))
                .paragraph(ReadingGuide.COVERAGE_LIMITS);
        return finish(page, SettingsWording.of(result.selection(), result.inference()));
    }

    private static Html start(String title, InferenceResult result) {
        Html page = new Html(title).warnings(both(result.selection().warnings(), result.warnings()));
        return result.variables().isEmpty() ? page.paragraph(EffectWording.NOTHING_SELECTED) : page;
    }

    private static void chosen(Html page, SelectionSummary summary) {
        page.paragraph(EffectWording.chosen(summary));
        if (!summary.variables().isEmpty()) {
            boolean lasso = summary.tuning().lambda().isPresent();
            page.table(DisplayTables.selected(summary))
                    .paragraph(ReadingGuide.SELECTION + (lasso ? " " + ReadingGuide.PENALISED : ""));
        }
    }

    private static void intervals(Html page, InferenceResult result) {
        page.figure(ForestPlot.draw(result));
        page.heading("How to read the intervals")
                .terms(both(ReadingGuide.basics(result.selection()), ReadingGuide.intervals(result.options())));
        page.heading("Selective beside naive").table(DisplayTables.intervals(result));
        if (result.selection().data().event().isPresent()) {
            page.heading("As odds ratios").paragraph(ReadingGuide.ODDS_RATIOS).table(DisplayTables.oddsRatios(result));
        }
    }

    private static void estimates(Html page, InferenceResult result, List<Definition> unexplained) {
        page.figure(ShrinkagePlot.draw(result));
        page.heading("How to read the estimates").terms(both(unexplained, ReadingGuide.ESTIMATES));
        page.heading("Estimates and standard errors").table(DisplayTables.estimates(result));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private static String finish(Html page, InferenceResult result) {
        return finish(page, SettingsWording.of(result.selection(), result.options()));
    }

    private static String finish(Html page, List<Definition> settings) {
        page.heading("Settings").terms(settings).paragraph(ReadingGuide.NOISE);
        return page.heading("What voids the guarantee").list(ReadingGuide.VOIDS).finish();
    }
}
