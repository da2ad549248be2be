package org.selinf.engine.internal.predict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;

/**
 * Compares predictions with what was observed, in bounded memory. Means come from all the rows; pictures and the
 * concordance from an even sample of them (Vitter's 1985 reservoir, with a fixed seed). Not thread-safe.
 */
final class FitAssessment {
    private static final int MOST_KEPT = 100_000;
    private static final int MOST_POINTS = 2_000;
    private static final int BINS = 10;
    private static final int FEWEST_IN_BIN = 10;

    /** {@code event} is for survival times, whose {@code observed} is the time. */
    record Observation(double observed, boolean event, double predicted, double variance) {}

    private final DataSummary data;
    private final List<String> classes;
    private final ResponseFamily family;
    private final PredictionKind kind;
    private final CellSource target;
    private final Optional<CellSource> status;
    private final List<Observation> kept = new ArrayList<>();
    private final Draws draws = new Draws(0, "thinning");
    private final SummaryStatistics observed = new SummaryStatistics();
    private double squares;
    private long hits;

    FitAssessment(SelectionSummary summary, ResponseFamily family, List<Column> table) {
        this.family = family;
        data = summary.data();
        classes = Stream.concat(data.event().stream(), data.nonEvent().stream()).toList();
        kind = family.predicts();
        target = CellSource.find(table, summary.options().response());
        status = summary.options().status().map(name -> CellSource.find(table, name));
    }

    /** Passes over a row whose target is missing or cannot be one of this family. */
    void add(RowCursor row, Prediction prediction, double variance) {
        double y = kind == PredictionKind.PROBABILITY ? eventOrNot(target, row) : target.number(row);
        double event = status.map(source -> eventOrNot(source, row)).orElse(0.0);
        if (!Double.isFinite(y + event)
                || family.rule().filter(rule -> !rule.allows().test(y)).isPresent()) {
            return;
        }
        observed.addValue(y);
        squares += (y - prediction.value()) * (y - prediction.value());
        boolean hit = kind == PredictionKind.PROBABILITY
                ? y == 1 == prediction.value() > 0.5
                : y >= prediction.newLower() && y <= prediction.newUpper();
        hits += hit ? 1 : 0;
        // Each row takes a random place, so the kept rows are always an even sample in random order.
        Observation observation = new Observation(y, event == 1, prediction.value(), variance);
        long place = (long) (draws.uniform() * observed.getN());
        if (kept.size() < MOST_KEPT) {
            kept.add(observation);
            Collections.swap(kept, (int) place, kept.size() - 1);
        } else if (place < MOST_KEPT) {
            kept.set((int) place, observation);
        }
    }

    /** 1 or 0; NaN for a value that is neither. Where training saw only events, any other value is a censored time. */
    private double eventOrNot(CellSource source, RowCursor row) {
        return source.label(row, classes)
                .map(label -> {
                    if (data.event().equals(Optional.of(label))) {
                        return 1.0;
                    }
                    return data.nonEvent().map(label::equals).orElse(true) ? 0.0 : Double.NaN;
                })
                .orElse(Double.NaN);
    }

    Optional<FitCheck> result() {
        long rows = observed.getN();
        if (rows == 0) {
            return Optional.empty();
        }
        if (kind == PredictionKind.HAZARD_RATIO) {
            return Optional.of(new FitCheck(
                    rows, List.of(), List.of(), Double.NaN, Double.NaN, Double.NaN, Double.NaN, Concordance.of(kept)));
        }
        List<FitCheck.Point> points = kept.stream()
                .limit(MOST_POINTS)
                .map(each -> new FitCheck.Point(
                        each.observed,
                        each.predicted,
                        (each.observed - each.predicted) / Math.sqrt(Math.max(each.variance, Double.MIN_NORMAL))))
                .toList();
        double share = (double) hits / rows;
        double variation = observed.getSecondMoment();
        return Optional.of(new FitCheck(
                rows,
                points,
                kind == PredictionKind.NUMBER ? List.of() : calibration(),
                Math.sqrt(squares / rows),
                variation > 0 ? 1 - squares / variation : Double.NaN,
                kind == PredictionKind.NUMBER ? share : Double.NaN,
                kind == PredictionKind.PROBABILITY ? share : Double.NaN,
                Double.NaN));
    }

    /** Equal predictions stay in one group. */
    private List<FitCheck.Bin> calibration() {
        List<Observation> sorted = kept.stream()
                .sorted(Comparator.comparingDouble(Observation::predicted))
                .toList();
        int size = sorted.size();
        int count = Math.max(1, Math.min(BINS, size / FEWEST_IN_BIN));
        List<FitCheck.Bin> bins = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= size; to++) {
            if (to == size
                    || (long) to * count / size > (long) from * count / size
                            && sorted.get(to).predicted > sorted.get(to - 1).predicted) {
                List<Observation> group = sorted.subList(from, to);
                bins.add(new FitCheck.Bin(
                        group.size(),
                        mean(group, Observation::predicted),
                        mean(group, Observation::observed),
                        Math.sqrt(mean(group, Observation::variance) / group.size())));
                from = to;
            }
        }
        return bins;
    }

    private static double mean(List<Observation> group, ToDoubleFunction<Observation> figure) {
        return group.stream().mapToDouble(figure).average().orElseThrow();
    }
}
