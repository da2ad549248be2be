package org.selinf.engine.internal.plots;

import static org.selinf.engine.internal.plots.Canvas.MARGIN;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.StabilityWording;
import org.selinf.engine.result.SelectionFrequency;
import org.selinf.engine.result.SelectionSummary;

/** A bar for each predictor: the share of other draws of the noise under which it is chosen. */
public final class StabilityPlot {
    private static final int MOST_UNSELECTED = 20;
    private static final int ROW_HEIGHT = 22;
    private static final int BAR_HEIGHT = 13;
    private static final int AXIS_WIDTH = 440;
    private static final int GAP = 18;
    private static final int FIGURES_WIDTH = 186;

    private final List<SelectionFrequency> rows;
    private final double nameWidth;
    private final Axis axis;
    private final Canvas canvas;

    private StabilityPlot(SelectionSummary summary) {
        rows = shown(summary.stability());
        double widest = rows.stream()
                .mapToDouble(row -> TextStyle.BODY.width(row.name()))
                .max()
                .orElse(0);
        nameWidth = Math.min(RowChart.WIDEST_NAME, Math.max(70, widest + 1));
        axis = new Axis(0, 1, MARGIN + nameWidth + GAP, MARGIN + nameWidth + GAP + AXIS_WIDTH);
        canvas = new Canvas(
                (int) Math.ceil(axis.right() + FIGURES_WIDTH), StabilityWording.TITLE, StabilityWording.lead(summary));
    }

    public static Scene draw(SelectionSummary summary) {
        StabilityPlot plot = new StabilityPlot(summary);
        if (!plot.rows.isEmpty()) {
            plot.body();
            plot.canvas.paragraph(StabilityWording.STAND_INS, TextStyle.NOTE);
        }
        if (plot.rows.size() < summary.stability().size()) {
            plot.canvas.paragraph(
                    "Only " + plot.rows.size() + " of the "
                            + summary.stability().size() + " predictors are drawn: of those not selected, the "
                            + MOST_UNSELECTED + " chosen most often.",
                    TextStyle.STRONG);
        }
        return plot.canvas.finish();
    }

    /** In their order, which is the most frequent first. */
    private static List<SelectionFrequency> shown(List<SelectionFrequency> all) {
        List<SelectionFrequency> shown = new ArrayList<>();
        int selected = 0;
        int unselected = 0;
        for (SelectionFrequency row : all) {
            if (row.selected() ? ++selected <= RowChart.MOST_ROWS : ++unselected <= MOST_UNSELECTED) {
                shown.add(row);
            }
        }
        return shown;
    }

    private void body() {
        double heading = canvas.reserve(36) + 24;
        double top = canvas.reserve(rows.size() * ROW_HEIGHT);
        double bottom = top + rows.size() * ROW_HEIGHT;
        double shares = axis.right() + GAP + 50;
        canvas.label(MARGIN, heading, "Predictor", TextStyle.STRONG, Anchor.START);
        canvas.label(shares, heading, "Chosen", TextStyle.STRONG, Anchor.END);
        canvas.label(shares + GAP, heading, "This run", TextStyle.STRONG, Anchor.START);
        for (int i = 0; i < rows.size(); i += 2) {
            canvas.band(top + i * ROW_HEIGHT, ROW_HEIGHT, Ink.STRIPE);
        }
        double below = canvas.reserve(22) + 13;
        for (int quarter = 0; quarter <= 4; quarter++) {
            double x = axis.x(quarter / 4.0);
            canvas.line(x, top, x, bottom + 4, quarter == 0 ? Ink.MUTED : Ink.GRID, 1);
            canvas.label(x, below, Figures.percent(quarter / 4.0, 0), TextStyle.NOTE, Anchor.MIDDLE);
        }
        for (int i = 0; i < rows.size(); i++) {
            SelectionFrequency row = rows.get(i);
            double y = top + (i + 0.5) * ROW_HEIGHT;
            TextStyle style = row.selected() ? TextStyle.BODY : TextStyle.QUIET;
            canvas.name(MARGIN, y, row.name(), style, nameWidth);
            canvas.box(
                    axis.left(),
                    y - BAR_HEIGHT / 2.0,
                    axis.x(row.share()) - axis.left(),
                    BAR_HEIGHT,
                    row.selected() ? Ink.SELECTIVE : Ink.UNSELECTED);
            canvas.label(shares, y, StabilityWording.share(row.share()), style, Anchor.END);
            canvas.label(
                    shares + GAP,
                    y,
                    row.selected() ? "selected" : "not selected",
                    row.selected() ? TextStyle.SELECTIVE : style,
                    Anchor.START);
        }
        canvas.label(
                axis.x(0.5),
                canvas.reserve(32) + 11,
                "Share of the other draws that chose it",
                TextStyle.BODY,
                Anchor.MIDDLE);
    }
}
