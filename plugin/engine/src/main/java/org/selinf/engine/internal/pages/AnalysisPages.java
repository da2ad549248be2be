package org.selinf.engine.internal.pages;

import java.util.List;
import java.util.stream.Stream;
import org.selinf.engine.internal.plots.ForestPlot;
import org.selinf.engine.internal.plots.PivotPlot;
import org.selinf.engine.internal.plots.RowChart;
import org.selinf.engine.internal.plots.ShrinkagePlot;
import org.selinf.engine.internal.plots.StabilityPlot;
import org.selinf.engine.internal.tables.DisplayTables;
import org.selinf.engine.internal.wording.Definition;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.ReadingGuide;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.SettingsWording;
import org.selinf.engine.internal.wording.StabilityWording;
import org.selinf.engine.internal.wording.Surprises;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/** The pages about a selection, its inference and its coverage. */
public final class AnalysisPages {
    private AnalysisPages() {}

    public static String selection(SelectionSummary summary) {
        Html page = new Html("Variables selected for " + ResponseWording.target(summary)).warnings(summary.warnings());
        chosen(page, summary);
        return stability(page, summary).closing(summary, SettingsWording.of(summary));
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
            estimates(page, result, ReadingGuide.basics(result));
            surprises(page, result);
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
        Html page = new Html("Coverage check").warnings(EffectWording.warnings(result.selection(), result.warnings()));
        page.figure(PivotPlot.draw(result)).table(DisplayTables.coverage(result));
        page.heading("How to read this")
                .terms(ReadingGuide.coverage(result.inference()))
                .paragraph(ReadingGuide.COVERAGE_LIMITS);
        return page.closing(result.selection(), SettingsWording.of(result.selection(), result.inference()));
    }

    private static Html start(String title, InferenceResult result) {
        Html page = new Html(title).warnings(EffectWording.warnings(result.selection(), result.warnings()));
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
        surprises(page, result);
        page.heading("How to read the intervals")
                .terms(both(ReadingGuide.basics(result), ReadingGuide.intervals(result.options())));
        page.heading("Selective beside naive").table(DisplayTables.intervals(result));
        EffectWording.columnTest(result).ifPresent(page::paragraph);
        ResponseWording.ratio(result.selection())
                .ifPresent(ratio -> page.heading("As " + ratio + "s")
                        .paragraph(ResponseWording.ratios(result.selection()).orElseThrow())
                        .table(DisplayTables.ratios(result, ratio)));
    }

    /** A plot has room for the first few only. */
    private static void surprises(Html page, InferenceResult result) {
        List<String> reasons = Surprises.explain(result);
        if (reasons.size() > RowChart.MOST_REASONS) {
            page.heading("More reasons").list(reasons.subList(RowChart.MOST_REASONS, reasons.size()));
        }
    }

    private static Html stability(Html page, SelectionSummary summary) {
        return StabilityWording.wasAskedFor(summary) ? page.figure(StabilityPlot.draw(summary)) : page;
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
        SelectionSummary selection = result.selection();
        return stability(page, selection).closing(selection, SettingsWording.of(selection, result.options()));
    }
}
