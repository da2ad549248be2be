package org.selinf.engine.internal.plots;

import static org.selinf.engine.internal.plots.Canvas.MARGIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.Surprises;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;

/** The frame of a plot with a row per variable: names on the left, marks on a common axis, figures on the right. */
public final class RowChart {
    /** The most paragraphs of {@link Surprises} under a plot. */
    public static final int MOST_REASONS = 3;

    static final int MOST_ROWS = 100;

    private static final int ROW_HEIGHT = 28;
    private static final int AXIS_WIDTH = 360;
    private static final int NARROWEST_AXIS = 260;
    private static final int WIDEST_CHART = 1200;
    static final int WIDEST_NAME = 280;
    private static final int UNIT_LINE = 15;
    private static final int GAP = 18;
    private static final int INDENT = 14;
    private static final int EMPTY_WIDTH = 720;

    /** What sets one kind of plot apart. */
    interface Kind {
        String title();

        String lead();

        /** The coefficient that the vertical line stands for. */
        double reference();

        /** The figures of an estimate that the axis must hold. */
        DoubleStream drawn(Estimate estimate);

        List<TextColumn> columns();

        boolean highlights(Effect row);

        /** Draws a row that is at least partly on the scale. */
        void mark(Canvas canvas, Axis axis, double y, Span selective, Span naive);

        /** Draws the method's key, centred on (x, y). */
        void key(Canvas canvas, double x, double y, Method method);

        String note();
    }

    /** An estimate's places on the axis; NaN where there is none. */
    record Span(double lower, double value, double upper) {}

    /** A line of the chart: a variable, or the heading above the first level of its column. */
    private record Entry(Effect row, boolean heading) {
        String name() {
            return heading ? row.heading().orElseThrow() : row.label();
        }

        TextStyle style() {
            return heading ? TextStyle.STRONG : TextStyle.BODY;
        }

        double indent() {
            return row.grouped() && !heading ? INDENT : 0;
        }
    }

    private final Kind kind;
    private final List<Entry> entries = new ArrayList<>();
    private final List<TextColumn> columns = new ArrayList<>();
    private final List<Effect> rows;
    private final EffectScale scale;
    private final Axis axis;
    private final double nameWidth;
    private final Canvas canvas;

    private RowChart(Kind kind, List<Effect> rows) {
        this.kind = kind;
        this.rows = rows;
        double widest = TextStyle.STRONG.width("Variable");
        Optional<String> group = Optional.empty();
        for (Effect row : rows) {
            if (row.grouped() && !row.heading().equals(group)) {
                entries.add(new Entry(row, true));
            }
            group = row.heading();
            entries.add(new Entry(row, false));
        }
        for (Entry entry : entries) {
            widest = Math.max(widest, entry.indent() + entry.style().width(entry.name()));
        }
        nameWidth = Math.min(WIDEST_NAME, Math.ceil(widest) + 1);
        scale = EffectScale.of(rows, kind.reference());
        if (scale.standardised()) {
            columns.add(TextColumn.figures(
                            "As drawn",
                            TextStyle.BODY,
                            r -> Figures.number(scale.place(r, r.selective().value()), 3))
                    .in("per SD"));
        }
        columns.addAll(kind.columns());
        double left = MARGIN + nameWidth + GAP;
        double figures = columns.stream().mapToDouble(c -> GAP + c.width(rows)).sum();
        double room = WIDEST_CHART - left - figures - MARGIN;
        axis = scale.axis(rows, kind::drawn, left, left + Math.max(NARROWEST_AXIS, Math.min(AXIS_WIDTH, room)));
        canvas = new Canvas((int) Math.ceil(axis.right() + figures + MARGIN), kind.title(), kind.lead());
    }

    static Scene draw(InferenceResult result, Kind kind) {
        List<Effect> all = Effect.of(result);
        if (all.isEmpty()) {
            return new Canvas(EMPTY_WIDTH, kind.title(), EffectWording.NOTHING_SELECTED).finish();
        }
        RowChart chart = new RowChart(kind, shown(all));
        chart.legend();
        chart.body();
        chart.footer(result);
        return chart.canvas.finish();
    }

    /** Where there are too many, those with a finding of either kind go first. The order is kept. */
    private static List<Effect> shown(List<Effect> all) {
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
            kind.key(canvas, x + 16, y, method);
            canvas.label(x + 40, y, method.legend(), TextStyle.BODY, Anchor.START);
            x += 60 + TextStyle.BODY.width(method.legend());
        }
    }

    private void body() {
        double heading = headings();
        double top = canvas.reserve(entries.size() * ROW_HEIGHT);
        for (int i = 0; i < entries.size(); i++) {
            if (!entries.get(i).heading() && kind.highlights(entries.get(i).row())) {
                canvas.band(top + i * ROW_HEIGHT + 0.5, ROW_HEIGHT - 1, Ink.HIGHLIGHT);
            } else if (i % 2 == 0) {
                canvas.band(top + i * ROW_HEIGHT, ROW_HEIGHT, Ink.STRIPE);
            }
        }
        grid(heading, top, top + entries.size() * ROW_HEIGHT);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            canvas.name(
                    MARGIN + entry.indent(), middle(top, i), entry.name(), entry.style(), nameWidth - entry.indent());
            if (!entry.heading()) {
                mark(entry.row(), middle(top, i));
            }
        }
        double left = axis.right();
        for (TextColumn column : columns) {
            double right = left + GAP + column.width(rows);
            double x = column.anchor() == Anchor.END ? right : left + GAP;
            canvas.label(x, heading, column.heading(), TextStyle.STRONG, column.anchor());
            if (scale.standardised() && !column.unit().isEmpty()) {
                canvas.label(x, heading - UNIT_LINE, column.unit(), TextStyle.NOTE, column.anchor());
            }
            for (int i = 0; i < entries.size(); i++) {
                Effect row = entries.get(i).row();
                if (!entries.get(i).heading()) {
                    canvas.label(
                            x,
                            middle(top, i),
                            column.text().apply(row),
                            column.style().apply(row),
                            column.anchor());
                } else if (!column.groupText().apply(row).isEmpty()) {
                    canvas.label(x, middle(top, i), column.groupText().apply(row), TextStyle.BODY, column.anchor());
                }
            }
            left = right;
        }
    }

    /** Makes room for the columns' headings, and their units where there are two scales; returns the headings' y. */
    private double headings() {
        canvas.reserve(scale.standardised() ? UNIT_LINE : 0);
        double y = canvas.reserve(ROW_HEIGHT) + ROW_HEIGHT / 2.0;
        canvas.label(MARGIN, y, "Variable", TextStyle.STRONG, Anchor.START);
        return y;
    }

    private static double middle(double top, int row) {
        return top + (row + 0.5) * ROW_HEIGHT;
    }

    /** A tall chart has the scale above it too. */
    private void grid(double heading, double top, double bottom) {
        double below = canvas.reserve(22) + 13;
        for (Axis.Tick tick : axis.ticks()) {
            canvas.line(tick.x(), top, tick.x(), bottom + 4, Ink.GRID, 1);
            canvas.label(tick.x(), below, tick.label(), TextStyle.NOTE, Anchor.MIDDLE);
            if (entries.size() > 15) {
                canvas.label(tick.x(), heading, tick.label(), TextStyle.NOTE, Anchor.MIDDLE);
            }
        }
        canvas.line(axis.left(), bottom, axis.right(), bottom, Ink.MUTED, 1);
        canvas.line(axis.x(scale.origin()), top, axis.x(scale.origin()), bottom + 4, Ink.TEXT, 1);
    }

    private void mark(Effect row, double y) {
        int side = side(row);
        if (side == 0) {
            kind.mark(canvas, axis, y, span(row, row.selective()), span(row, row.naive()));
            return;
        }
        double edge = side > 0 ? axis.right() : axis.left();
        canvas.arrowhead(edge, y, 9 * side, Ink.SELECTIVE);
        canvas.arrowhead(edge - 8 * side, y, 9 * side, Ink.SELECTIVE);
        canvas.label(edge - 22 * side, y, "off the scale", TextStyle.SELECTIVE, side > 0 ? Anchor.END : Anchor.START);
    }

    /** 1 or −1 if all that would be drawn lies beyond that end of the axis, else 0. */
    private int side(Effect row) {
        DoubleSummaryStatistics places = scale.places(row, kind::drawn).summaryStatistics();
        if (places.getCount() == 0) {
            return 0;
        }
        if (places.getMin() > axis.high()) {
            return 1;
        }
        return places.getMax() < axis.low() ? -1 : 0;
    }

    private Span span(Effect row, Estimate estimate) {
        return new Span(
                scale.place(row, estimate.lower()),
                scale.place(row, estimate.value()),
                scale.place(row, estimate.upper()));
    }

    private void footer(InferenceResult result) {
        String title = "Change in the " + ResponseWording.scale(result.selection());
        boolean levels = rows.stream().anyMatch(EffectScale::isLevel);
        if (scale.standardised() && scale.reference() != 0) {
            title = "Distance from the null value,";
        }
        if (levels) {
            title += (scale.standardised() ? " per SD" : " per unit") + ", or against the reference";
        } else {
            title += (scale.standardised() ? " per standard deviation" : " per unit") + " of the variable";
        }
        canvas.label((axis.left() + axis.right()) / 2, canvas.reserve(32) + 11, title, TextStyle.BODY, Anchor.MIDDLE);
        List<String> reasons = Surprises.explain(result);
        reasons.stream().limit(MOST_REASONS).forEach(reason -> {
            canvas.paragraph(reason, TextStyle.BODY);
            canvas.reserve(6);
        });
        if (reasons.size() > MOST_REASONS) {
            canvas.paragraph("The page and the printed report give more such reasons.", TextStyle.BODY);
        }
        canvas.paragraph(kind.note(), TextStyle.NOTE);
        if (scale.standardised()) {
            canvas.paragraph(
                    "The variables differ in scale, so each is drawn per standard deviation (SD)"
                            + (levels ? ", and a level as its whole difference from the reference" : "")
                            + ". 'As drawn' is the place of the blue mark.",
                    TextStyle.NOTE);
        }
        if (rows.size() < result.variables().size()) {
            canvas.paragraph(
                    "Only " + rows.size() + " of the " + result.variables().size()
                            + " variables are drawn, findings first. The table has them all.",
                    TextStyle.STRONG);
        }
    }
}
