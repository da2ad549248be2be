package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.internal.plots.FitPlot;
import org.selinf.engine.internal.plots.ForestPlot;
import org.selinf.engine.internal.plots.PivotPlot;
import org.selinf.engine.internal.plots.ShrinkagePlot;
import org.selinf.engine.internal.plots.StabilityPlot;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.SelectionSummary;

/**
 * Results as pictures. A result with nothing to draw gives a picture that says so. A picture shows its result's
 * warnings, since it may be seen without them.
 */
public final class Plots {
    private Plots() {}

    /** Each variable's selective and naive interval, with the findings that do not survive the adjustment marked. */
    public static Plot forest(InferenceResult result) {
        return new Plot(ForestPlot.draw(result), result.selection(), result.warnings());
    }

    /** How far each estimate moves from the naive one to the selective MLE. */
    public static Plot shrinkage(InferenceResult result) {
        return new Plot(ShrinkagePlot.draw(result), result.selection(), result.warnings());
    }

    /** The empirical distribution of the simulated pivots, selective and naive, against the diagonal. */
    public static Plot pivots(CoverageResult result) {
        return new Plot(PivotPlot.draw(result), result.selection(), result.warnings());
    }

    /** How often each predictor, selected or not, is chosen under other draws of the noise. */
    public static Plot stability(SelectionSummary summary) {
        return new Plot(StabilityPlot.draw(summary), summary, List.of());
    }

    /** The checks of the fit that suit the kind of prediction, side by side. */
    public static Plot fit(PredictionSummary summary) {
        return new Plot(FitPlot.draw(summary), summary.selection(), summary.warnings());
    }
}
