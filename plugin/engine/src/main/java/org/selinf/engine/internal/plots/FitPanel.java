package org.selinf.engine.internal.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.plots.Panel.Range;
import org.selinf.engine.internal.plots.Panel.Slot;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.PredictionKind;

/** One check of a fit, as a picture and the sentence on how to read it. */
enum FitPanel {
    OBSERVED("Observed against predicted", "The closer the points are to the line, the better the model predicts.") {
        @Override
        void draw(Slot slot, FitCheck fit) {
            Range range = Range.of(
                    "Predicted",
                    fit.points().stream().flatMapToDouble(p -> DoubleStream.of(p.predicted(), p.observed())));
            Panel panel = new Panel(slot, heading(), range, range.titled("Observed"));
            fit.points()
                    .forEach(p ->
                            panel.dot(p.predicted(), p.observed(), fit.points().size()));
            panel.diagonal();
        }
    },
    RESIDUALS(
            "Residuals against fitted values",
            "Look for an even band, about 95% of it between the dashes. A funnel is unequal variance. With enough"
                    + " rows an orange line joins group means, and a clear bend in it is a missed curve.") {
        @Override
        void draw(Slot slot, FitCheck fit) {
            List<FitCheck.Point> points = fit.points().stream()
                    .filter(p -> Double.isFinite(p.predicted()) && Double.isFinite(p.residual()))
                    .sorted(Comparator.comparingDouble(FitCheck.Point::predicted))
                    .toList();
            Panel panel = new Panel(
                    slot,
                    heading(),
                    Range.of("Predicted", points.stream().mapToDouble(FitCheck.Point::predicted)),
                    Range.of(
                            RESIDUAL,
                            DoubleStream.concat(
                                    points.stream().mapToDouble(FitCheck.Point::residual),
                                    DoubleStream.of(-2.5, 2.5))));
            points.forEach(p -> panel.dot(p.predicted(), p.residual(), points.size()));
            panel.level(0, 0);
            panel.level(-2, 4);
            panel.level(2, 4);
            List<Shape.Point> means = groupMeans(points, panel);
            if (means.size() > 1) {
                slot.canvas().path(means, Ink.NAIVE, 2.2, 0);
            }
        }
    },
    COUNT_RESIDUALS(
            RESIDUALS.heading(),
            "Whole numbers make stripes, and small counts a long upper tail. Far more than 5% beyond the dashes is"
                    + " overdispersion. A clear bend in any orange line of group means is a missed curve.") {
        @Override
        void draw(Slot slot, FitCheck fit) {
            RESIDUALS.draw(slot, fit);
        }
    },
    QUANTILES(
            "Normal quantile plot",
            "Normal errors follow the line. Ends that bend away are skew or heavy tails, which spoil the intervals"
                    + " for new observations first.") {
        @Override
        void draw(Slot slot, FitCheck fit) {
            double[] residuals = fit.points().stream()
                    .mapToDouble(FitCheck.Point::residual)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            int count = residuals.length;
            double reach = Math.max(2, -Normal.quantile(0.5 / Math.max(1, count)));
            Panel panel = new Panel(
                    slot,
                    heading(),
                    new Range("Normal quantile", -reach, reach),
                    Range.of(
                            RESIDUAL, DoubleStream.concat(DoubleStream.of(residuals), DoubleStream.of(-reach, reach))));
            for (int i = 0; i < count; i++) {
                panel.dot(Normal.quantile((i + 0.5) / count), residuals[i], count);
            }
            panel.diagonal();
        }
    },
    CALIBRATION(
            "Calibration",
            "Each mark is a group of rows with similar predictions. If those are right, about 95% of the bars (two"
                    + " standard errors each way) cross the line.") {
        @Override
        void draw(Slot slot, FitCheck fit) {
            double most = Double.isNaN(fit.accuracy()) ? Double.POSITIVE_INFINITY : 1;
            Function<FitCheck.Bin, double[]> bar = b -> new double[] {
                Math.max(0, b.observed() - 2 * b.stdError()), Math.min(most, b.observed() + 2 * b.stdError())
            };
            Range range = Range.of(
                    "Mean prediction",
                    fit.calibration().stream()
                            .flatMapToDouble(b -> DoubleStream.concat(
                                    DoubleStream.of(0, b.predicted()), DoubleStream.of(bar.apply(b)))));
            Panel panel = new Panel(slot, heading(), range, range.titled("Mean observation"));
            panel.diagonal();
            for (FitCheck.Bin bin : fit.calibration()) {
                double[] ends = bar.apply(bin);
                slot.canvas()
                        .path(
                                List.of(panel.at(bin.predicted(), ends[0]), panel.at(bin.predicted(), ends[1])),
                                Ink.SELECTIVE,
                                1.5,
                                0);
                slot.canvas().disc(panel.at(bin.predicted(), bin.observed()), 3.8, Ink.SELECTIVE);
            }
        }
    },
    CLASSES(
            "Predictions by observed class",
            "Rows with the event are solid and blue, the others dashed and orange. The less the two overlap, the"
                    + " better the model tells the classes apart.") {
        @Override
        void draw(Slot slot, FitCheck fit) {
            double[] events = histogram(fit, 1);
            double[] others = histogram(fit, 0);
            Panel panel = new Panel(
                    slot,
                    heading(),
                    new Range("Predicted probability", 0, 1),
                    Range.of(
                            "Share of the class's rows",
                            Stream.of(new double[1], events, others).flatMapToDouble(DoubleStream::of)));
            slot.canvas().path(outline(others, panel), Ink.NAIVE, 2.2, 5);
            slot.canvas().path(outline(events, panel), Ink.SELECTIVE, 2.2, 0);
        }
    };

    private static final String RESIDUAL = "Residual, in expected standard deviations";
    private static final int GROUPS = 10;
    private static final int SMALLEST_GROUP = 50;

    private final String heading;
    private final String reading;

    FitPanel(String heading, String reading) {
        this.heading = heading;
        this.reading = reading;
    }

    abstract void draw(Slot slot, FitCheck fit);

    String heading() {
        return heading;
    }

    String reading() {
        return reading;
    }

    static List<FitPanel> suiting(PredictionKind kind) {
        return switch (kind) {
            case NUMBER -> List.of(OBSERVED, RESIDUALS, QUANTILES);
            case PROBABILITY -> List.of(CALIBRATION, CLASSES);
            case COUNT -> List.of(OBSERVED, COUNT_RESIDUALS, CALIBRATION);
            case HAZARD_RATIO -> List.of();
        };
    }

    /**
     * Of groups of about equal size, from points in ascending order of their prediction. Equal predictions stay
     * together, or the order of the table's rows would draw a trend.
     */
    private static List<Shape.Point> groupMeans(List<FitCheck.Point> points, Panel panel) {
        int size = Math.max(SMALLEST_GROUP, points.size() / GROUPS);
        List<Shape.Point> means = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= points.size(); end++) {
            boolean full = end - start >= size && points.size() - end >= size / 2;
            if (end == points.size()
                    || full && points.get(end).predicted() > points.get(end - 1).predicted()) {
                List<FitCheck.Point> group = points.subList(start, end);
                means.add(panel.at(mean(group, FitCheck.Point::predicted), mean(group, FitCheck.Point::residual)));
                start = end;
            }
        }
        return means;
    }

    private static double mean(List<FitCheck.Point> points, ToDoubleFunction<FitCheck.Point> figure) {
        return points.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** The share of one class's rows in each tenth of the probabilities. */
    private static double[] histogram(FitCheck fit, double observed) {
        List<FitCheck.Point> rows =
                fit.points().stream().filter(p -> p.observed() == observed).toList();
        double[] shares = new double[GROUPS];
        rows.forEach(p -> shares[Math.min(GROUPS - 1, (int) (p.predicted() * GROUPS))] += 1.0 / rows.size());
        return shares;
    }

    private static List<Shape.Point> outline(double[] shares, Panel panel) {
        List<Shape.Point> points = new ArrayList<>();
        for (int g = 0; g < GROUPS; g++) {
            points.add(panel.at((double) g / GROUPS, shares[g]));
            points.add(panel.at((g + 1.0) / GROUPS, shares[g]));
        }
        return points;
    }
}
