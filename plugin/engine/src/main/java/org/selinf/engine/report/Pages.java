package org.selinf.engine.report;

import org.selinf.engine.internal.pages.AnalysisPages;
import org.selinf.engine.internal.pages.PredictionPage;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.SelectionSummary;

/** Results as whole HTML documents, to be stored as UTF-8. They have no script and load nothing. */
public final class Pages {
    private Pages() {}

    /** What was chosen, and with which settings. */
    public static String selection(SelectionSummary summary) {
        return AnalysisPages.selection(summary);
    }

    /** The forest plot, intervals and p-values. */
    public static String pivot(InferenceResult result) {
        return AnalysisPages.pivot(result);
    }

    /** The shrinkage plot, estimates and standard errors. */
    public static String mle(InferenceResult result) {
        return AnalysisPages.mle(result);
    }

    /** {@link #pivot}, {@link #mle} and {@link #selection} on one page. */
    public static String analysis(InferenceResult result) {
        return AnalysisPages.analysis(result);
    }

    /** The plot of the pivots, and each method's coverage. */
    public static String coverage(CoverageResult result) {
        return AnalysisPages.coverage(result);
    }

    /** The checks of the fit, where the table held the target, and the equation. */
    public static String prediction(PredictionSummary summary) {
        return PredictionPage.of(summary);
    }
}
