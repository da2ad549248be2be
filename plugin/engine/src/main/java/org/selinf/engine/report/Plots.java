package org.selinf.engine.report;

import org.selinf.engine.internal.plots.ForestPlot;
import org.selinf.engine.internal.plots.PivotPlot;
import org.selinf.engine.internal.plots.ShrinkagePlot;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;

/** Results as pictures. A result with nothing to draw gives a picture that says so. */
public final class Plots {
    private Plots() {}

    /** Each variable's selective and naive interval, with the findings that do not survive the adjustment marked. */
    public static Plot forest(InferenceResult result) {
        return new Plot(ForestPlot.draw(result));
    }

    /** How far each estimate moves from the naive one to the selective MLE. */
    public static Plot shrinkage(InferenceResult result) {
        return new Plot(ShrinkagePlot.draw(result));
    }

    /** The empirical distribution of the simulated pivots, selective and naive, against the diagonal. */
    public static Plot pivots(CoverageResult result) {
        return new Plot(PivotPlot.draw(result));
    }
}
