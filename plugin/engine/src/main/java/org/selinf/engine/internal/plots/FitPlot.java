package org.selinf.engine.internal.plots;

import static org.selinf.engine.internal.plots.Canvas.MARGIN;

import java.util.List;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.PredictionWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.PredictionSummary;

/** How a model does on rows whose target is known: its panels side by side, over a gauge for each share. */
public final class FitPlot {
    private static final int GAUGE_LEFT = MARGIN + 190;
    private static final int GAUGE_WIDTH = 380;

    private FitPlot() {}

    public static Scene draw(PredictionSummary summary) {
        List<FitPanel> panels =
                summary.fit().isPresent() ? FitPanel.suiting(summary.spec().kind()) : List.of();
        Canvas canvas = new Canvas(
                2 * MARGIN + Math.max(2, panels.size()) * Panel.WIDTH,
                "How well " + SafeText.quoted(summary.spec().target()) + " is predicted",
                PredictionWording.checked(summary));
        summary.fit().ifPresent(fit -> {
            panels(canvas, panels, fit);
            gauge(
                    canvas,
                    "Inside their intervals",
                    fit.shareInside(),
                    Figures.percent(fit.shareInside(), 1),
                    summary.level(),
                    "promised " + Figures.level(summary.level()));
            gauge(canvas, "Concordance", fit.concordance(), Figures.fixed(fit.concordance(), 3), 0.5, "guessing 0.5");
            canvas.reserve(8);
            boolean thinned = !panels.isEmpty() && fit.points().size() < fit.rows();
            canvas.paragraph(
                    PredictionWording.FLATTERY
                            + (thinned ? " The points are " + fit.points().size() + " of the rows, taken evenly." : ""),
                    TextStyle.NOTE);
        });
        return canvas.finish();
    }

    private static void panels(Canvas canvas, List<FitPanel> panels, FitCheck fit) {
        if (panels.isEmpty()) {
            return;
        }
        double top = canvas.reserve(Panel.HEIGHT + 8) + 8;
        double readings = 0;
        for (int i = 0; i < panels.size(); i++) {
            FitPanel panel = panels.get(i);
            double left = MARGIN + i * Panel.WIDTH;
            panel.draw(new Panel.Slot(canvas, left, top), fit);
            readings = Math.max(
                    readings,
                    canvas.block(left, top + Panel.HEIGHT, Panel.WIDTH - 20, panel.reading(), TextStyle.NOTE));
        }
        canvas.reserve(readings);
    }

    /** A bar from 0 to the share, on a track up to 1, with a mark to compare it with. Nothing if there is no share. */
    private static void gauge(Canvas canvas, String name, double share, String figure, double mark, String markLabel) {
        if (Double.isNaN(share)) {
            return;
        }
        Axis axis = new Axis(0, 1, GAUGE_LEFT, GAUGE_LEFT + GAUGE_WIDTH);
        double y = canvas.reserve(56) + 24;
        canvas.label(MARGIN, y, name, TextStyle.STRONG, Anchor.START);
        canvas.box(axis.left(), y - 7, GAUGE_WIDTH, 14, Ink.GRID);
        canvas.box(axis.left(), y - 7, axis.x(share) - axis.left(), 14, Ink.SELECTIVE);
        canvas.line(axis.x(mark), y - 12, axis.x(mark), y + 12, Ink.TEXT, 1.5);
        canvas.label(axis.x(mark), y + 22, markLabel, TextStyle.NOTE, Anchor.MIDDLE);
        canvas.label(axis.right() + 12, y, figure, TextStyle.SELECTIVE, Anchor.START);
    }
}
