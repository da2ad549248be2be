package org.selinf.engine.report;

import static org.selinf.engine.report.Canvas.MARGIN;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.selinf.engine.report.Shape.Anchor;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;

/** The frame of a plot with a row per variable: names on the left, marks on a common axis, figures on the right. */
final class RowChart {
    static final int MOST_ROWS = 100;

    private static final int ROW_HEIGHT = 28;
    private static final int AXIS_WIDTH = 360;
    private static final int WIDEST_NAME = 280;
    private static final int GAP = 18;
    private static final int EMPTY_WIDTH = 720;

    /** A column of text. */
    record Column(String heading, Anchor anchor, Function<Row, String> text, Function<Row, Type> type) {
        static Column figures(String heading, Type type, Function<Row, String> text) {
            return new Column(heading, Anchor.END, text, row -> type);
        }

        double width(List<Row> rows) {
            double width = Type.STRONG.width(heading);
            for (Row row : rows) {
                width = Math.max(width, type.apply(row).width(text.apply(row)));
            }
            return Math.ceil(width);
        }
    }

    /** What sets one kind of plot apart. */
    interface Design {
        String title();

        String lead();

        /** The coefficient that the vertical line stands for. */
        double reference();

        /** The figures of an estimate that the axis must hold. */
        DoubleStream drawn(Estimate estimate);

        List<Column> columns();

        boolean highlights(Row row);

        /** Draws a row that is at least partly on the scale. */
        void mark(Canvas canvas, Axis axis, double y, Span selective, Span naive);

        /** Draws the method's key, centred on (x, y). */
        void key(Canvas canvas, double x, double y, Method method);

        String note();
    }

    /** An estimate's places on the axis; NaN where there is none. */
    record Span(double lower, double value, double upper) {}

    private final Design design;
    private final List<Row> rows;
    private final EffectScale scale;
    private final Axis axis;
    private final double nameWidth;
    private final Canvas canvas;

    private RowChart(Design design, List<Row> rows) {
        this.design = design;
        this.rows = rows;
        nameWidth = Math.min(
                WIDEST_NAME, new Column("Variable", Anchor.START, Row::label, row -> Type.BODY).width(rows) + 1);
        scale = EffectScale.of(rows, design.reference());
        double left = MARGIN + nameWidth + GAP;
        axis = scale.axis(rows, design::drawn, left, left + AXIS_WIDTH);
        double figures =
                design.columns().stream().mapToDouble(c -> GAP + c.width(rows)).sum();
        canvas = new Canvas((int) Math.ceil(axis.right() + figures + MARGIN), design.title(), design.lead());
    }

    static Scene draw(InferenceResult result, Design design) {
        List<Row> all = Row.of(result);
        if (all.isEmpty()) {
            return new Canvas(EMPTY_WIDTH, design.title(), Wording.NOTHING_SELECTED).finish();
        }
        RowChart chart = new RowChart(design, shown(all));
        chart.legend();
        chart.body();
        chart.footer(result);
        return chart.canvas.finish();
    }

    /** Where there are too many, those with a finding of either kind go first. The order is kept. */
    private static List<Row> shown(List<Row> all) {
        if (all.size() <= MOST_ROWS) {
            return all;
        }
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(i -> all.get(i).verdict()))
                .limit(MOST_ROWS)
                .sorted()
                .map(all::get)
                .toList();
    }

    private void legend() {
        double y = canvas.reserve(38) + 21;
        double x = MARGIN;
        for (Method method : Method.values()) {
            design.key(canvas, x + 16, y, method);
            canvas.label(x + 40, y, method.legend(), Type.BODY, Anchor.START);
            x += 60 + Type.BODY.width(method.legend());
        }
    }

    private void body() {
        double heading = canvas.reserve(ROW_HEIGHT) + ROW_HEIGHT / 2.0;
        double top = canvas.reserve(rows.size() * ROW_HEIGHT);
        double bottom = top + rows.size() * ROW_HEIGHT;
        for (int i = 0; i < rows.size(); i++) {
            if (design.highlights(rows.get(i))) {
                canvas.band(top + i * ROW_HEIGHT + 0.5, ROW_HEIGHT - 1, Ink.HIGHLIGHT);
            } else if (i % 2 == 0) {
                canvas.band(top + i * ROW_HEIGHT, ROW_HEIGHT, Ink.STRIPE);
            }
        }
        grid(heading, top, bottom);
        canvas.label(MARGIN, heading, "Variable", Type.STRONG, Anchor.START);
        for (int i = 0; i < rows.size(); i++) {
            canvas.name(MARGIN, middle(top, i), rows.get(i).label(), Type.BODY, nameWidth);
            mark(rows.get(i), middle(top, i));
        }
        double left = axis.right();
        for (Column column : design.columns()) {
            double right = left + GAP + column.width(rows);
            double x = column.anchor() == Anchor.END ? right : left + GAP;
            canvas.label(x, heading, column.heading(), Type.STRONG, column.anchor());
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                canvas.label(
                        x,
                        middle(top, i),
                        column.text().apply(row),
                        column.type().apply(row),
                        column.anchor());
            }
            left = right;
        }
    }

    private static double middle(double top, int row) {
        return top + (row + 0.5) * ROW_HEIGHT;
    }

    /** A tall chart has the scale above it too. */
    private void grid(double heading, double top, double bottom) {
        double below = canvas.reserve(22) + 13;
        for (Axis.Tick tick : axis.ticks()) {
            canvas.line(tick.x(), top, tick.x(), bottom + 4, Ink.GRID, 1);
            canvas.label(tick.x(), below, tick.label(), Type.NOTE, Anchor.MIDDLE);
            if (rows.size() > 15) {
                canvas.label(tick.x(), heading, tick.label(), Type.NOTE, Anchor.MIDDLE);
            }
        }
        canvas.line(axis.left(), bottom, axis.right(), bottom, Ink.MUTED, 1);
        canvas.line(axis.x(scale.origin()), top, axis.x(scale.origin()), bottom + 4, Ink.TEXT, 1);
    }

    private void mark(Row row, double y) {
        int side = side(row);
        if (side == 0) {
            design.mark(canvas, axis, y, span(row, row.selective()), span(row, row.naive()));
            return;
        }
        double edge = side > 0 ? axis.right() : axis.left();
        canvas.arrowhead(edge, y, 9 * side, Ink.SELECTIVE);
        canvas.arrowhead(edge - 8 * side, y, 9 * side, Ink.SELECTIVE);
        canvas.label(edge - 22 * side, y, "off the scale", Type.SELECTIVE, side > 0 ? Anchor.END : Anchor.START);
    }

    /** 1 or −1 if all that would be drawn lies beyond that end of the axis, else 0. */
    private int side(Row row) {
        DoubleSummaryStatistics places = scale.places(row, design::drawn).summaryStatistics();
        if (places.getCount() == 0) {
            return 0;
        }
        if (places.getMin() > axis.high()) {
            return 1;
        }
        return places.getMax() < axis.low() ? -1 : 0;
    }

    private Span span(Row row, Estimate estimate) {
        return new Span(
                scale.place(row, estimate.lower()),
                scale.place(row, estimate.value()),
                scale.place(row, estimate.upper()));
    }

    private void footer(InferenceResult result) {
        String title = rows.get(0).logistic() ? "Change in the log odds" : "Change in the target";
        title += scale.standardised() ? " per standard deviation of the variable" : " per unit of the variable";
        if (scale.standardised() && scale.reference() != 0) {
            title = "Distance from the null value, per standard deviation of the variable";
        }
        canvas.label((axis.left() + axis.right()) / 2, canvas.reserve(32) + 11, title, Type.BODY, Anchor.MIDDLE);
        canvas.paragraph(design.note(), Type.NOTE);
        if (scale.standardised()) {
            canvas.paragraph(
                    "The variables differ in scale, so each is drawn per standard deviation. The printed numbers are per unit.",
                    Type.NOTE);
        }
        if (rows.size() < result.variables().size()) {
            canvas.paragraph(
                    "Only " + rows.size() + " of the " + result.variables().size()
                            + " variables are drawn, findings first. The table has them all.",
                    Type.STRONG);
        }
    }
}
