package org.selinf.engine.report;

import java.util.List;
import java.util.stream.Stream;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/** Results as whole HTML documents, to be stored as UTF-8. They have no script and load nothing. */
public final class Pages {
    private Pages() {}

    /** What was chosen, and with which settings. */
    public static String selection(SelectionSummary summary) {
        Html page = new Html("Variables selected for " + Wording.target(summary)).warnings(summary.warnings());
        chosen(page, summary);
        return finish(page, Settings.of(summary));
    }

    /** The forest plot, intervals and p-values. */
    public static String pivot(InferenceResult result) {
        Html page = start("Intervals and p-values after selection", result);
        if (!result.variables().isEmpty()) {
            intervals(page, result);
        }
        return finish(page, result);
    }

    /** The shrinkage plot, estimates and standard errors. */
    public static String mle(InferenceResult result) {
        Html page = start("Estimates after selection", result);
        if (!result.variables().isEmpty()) {
            estimates(page, result, Guide.basics(result.selection()));
        }
        return finish(page, result);
    }

    /** {@link #pivot}, {@link #mle} and {@link #selection} on one page. */
    public static String analysis(InferenceResult result) {
        Html page = start(
                "Selective inference for "
                        + Names.quoted(result.selection().options().response()),
                result);
        if (!result.variables().isEmpty()) {
            intervals(page, result);
            estimates(page.heading("How the adjustment moves the estimates"), result, List.of());
            chosen(page.heading("What was selected"), result.selection());
        }
        return finish(page, result);
    }

    /** The plot of the pivots, and each method's coverage. */
    public static String coverage(CoverageResult result) {
        Html page = new Html("Coverage check").warnings(both(result.selection().warnings(), result.warnings()));
        page.figure(Plots.pivots(result)).table(Grids.coverage(result));
        page.heading("How to read this")
                .terms(Guide.coverage(result.inference()))
                .paragraph(Guide.COVERAGE_LIMITS);
        return finish(page, Settings.of(result.selection(), result.inference()));
    }

    private static Html start(String title, InferenceResult result) {
        Html page = new Html(title).warnings(both(result.selection().warnings(), result.warnings()));
        return result.variables().isEmpty() ? page.paragraph(Wording.NOTHING_SELECTED) : page;
    }

    private static void chosen(Html page, SelectionSummary summary) {
        page.paragraph(Wording.chosen(summary));
        if (!summary.variables().isEmpty()) {
            boolean lasso = summary.tuning().lambda().isPresent();
            page.table(Grids.selected(summary)).paragraph(Guide.SELECTION + (lasso ? " " + Guide.PENALISED : ""));
        }
    }

    private static void intervals(Html page, InferenceResult result) {
        page.figure(Plots.forest(result));
        page.heading("How to read the intervals")
                .terms(both(Guide.basics(result.selection()), Guide.intervals(result.options())));
        page.heading("Selective beside naive").table(Grids.intervals(result));
        if (result.selection().data().event().isPresent()) {
            page.heading("As odds ratios").paragraph(Guide.ODDS_RATIOS).table(Grids.oddsRatios(result));
        }
    }

    private static void estimates(Html page, InferenceResult result, List<Term> unexplained) {
        page.figure(Plots.shrinkage(result));
        page.heading("How to read the estimates").terms(both(unexplained, Guide.ESTIMATES));
        page.heading("Estimates and standard errors").table(Grids.estimates(result));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private static String finish(Html page, InferenceResult result) {
        return finish(page, Settings.of(result.selection(), result.options()));
    }

    private static String finish(Html page, List<Term> settings) {
        page.heading("Settings").terms(settings).paragraph(Guide.NOISE);
        return page.heading("What voids the guarantee").list(Guide.VOIDS).finish();
    }
}
