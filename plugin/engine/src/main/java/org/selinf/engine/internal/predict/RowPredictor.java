package org.selinf.engine.internal.predict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.selinf.engine.internal.check.PredictionChecks;
import org.selinf.engine.internal.data.CellRule;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.support.Student;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;

/**
 * Predicts the rows of one table. The interval for the mean is the family's mean at η ± q·sd(η), with q from the
 * selection's distribution. Not thread-safe.
 */
public final class RowPredictor {
    private static final CellRule FINITE =
            new CellRule(Double::isFinite, "a number must be finite", "Correct it, or make it a missing cell.");

    private final Equation equation;
    private final PredictionSpec spec;
    private final double level;
    private final ResponseFamily family;
    private final List<ColumnCoding> codings;
    private final List<CellSource> cells;

    /** For each member of the equation, the position of its column among the codings. */
    private final int[] sources;

    private final Map<RowRole, CellSource> offsets = new EnumMap<>(RowRole.class);
    private final Optional<CellSource> precision;
    private final boolean imputes;
    private final double reach;
    private final double newReach;
    private final PredictionChecks checks = new PredictionChecks();
    private final FitAssessment assessment;
    private long rows;

    public RowPredictor(Equation equation, PredictionSpec spec, double level, List<Column> table) {
        PredictionInputs.check(spec, table);
        this.equation = equation;
        this.spec = spec;
        this.level = level;
        SelectionSummary summary = equation.model().summary();
        Conventions conventions = summary.tuning().conventions();
        family = Families.of(summary.data().family());
        codings = PredictionInputs.codings(equation.model(), equation.fit());
        List<String> names = codings.stream().map(ColumnCoding::name).toList();
        cells = names.stream().map(name -> CellSource.find(table, name)).toList();
        sources = equation.fit().members().stream()
                .mapToInt(member -> names.indexOf(member.predictor().column()))
                .toArray();
        RowRole.OFFSETS.forEach(role ->
                role.column(summary.options()).ifPresent(name -> offsets.put(role, CellSource.find(table, name))));
        precision = summary.options()
                .weights()
                .filter(name -> !family.weightsAreCounts() && conventions.covariance() == Covariance.MODEL)
                .map(name -> CellSource.find(table, name));
        imputes = summary.options().missingValues() == MissingValues.IMPUTE;
        OptionalLong freedom = conventions.degreesOfFreedom();
        reach = new Student(freedom).reach((1 - level) / 2);
        // The residual spread is estimated even where σ was given.
        newReach = new Student(OptionalLong.of(Math.min(equation.residualFreedom(), freedom.orElse(Long.MAX_VALUE))))
                .reach((1 - level) / 2);
        assessment = new FitAssessment(summary, family, table);
    }

    public Prediction predict(RowCursor row) {
        rows++;
        List<String> far = new ArrayList<>();
        List<String> imputed = new ArrayList<>();
        double[] numbers = new double[codings.size()];
        String[] labels = new String[codings.size()];
        for (int c = 0; c < numbers.length; c++) {
            String name = codings.get(c).name();
            if (codings.get(c) instanceof ColumnCoding.Numbers range) {
                numbers[c] = cells.get(c).number(row);
                if (Double.isNaN(numbers[c])) {
                    if (!imputes) {
                        return missing(() -> checks.missingCell(name));
                    }
                    labels[c] = Predictor.MISSING;
                    imputed.add(name);
                    continue;
                }
                FINITE.check(numbers[c], name, row);
                if (PredictionChecks.isFarOutside(numbers[c], range.low(), range.high())) {
                    far.add(name);
                }
            } else if (codings.get(c) instanceof ColumnCoding.Text text) {
                labels[c] = cells.get(c).label(row, text.levels()).orElse(null);
                if (labels[c] == null) {
                    if (!imputes || !text.levels().contains(Predictor.MISSING)) {
                        return missing(() -> checks.missingCell(name));
                    }
                    labels[c] = Predictor.MISSING;
                    imputed.add(name);
                }
                if (Collections.binarySearch(text.levels(), labels[c]) < 0) {
                    return missing(() -> checks.unseenLevel(name));
                }
            }
        }
        double offset = 0;
        for (Map.Entry<RowRole, CellSource> each : offsets.entrySet()) {
            CellSource source = each.getValue();
            double value = source.number(row);
            if (Double.isNaN(value)) {
                return missing(() -> checks.missingCell(source.name()));
            }
            FINITE.check(value, source.name(), row);
            each.getKey().rule().orElseThrow().check(value, source.name(), row);
            offset += each.getKey().offset(value);
        }
        double[] x = equation.standardise(
                m -> value(equation.fit().members().get(m).predictor(), numbers[sources[m]], labels[sources[m]]));
        Prediction prediction = equation.diverges(x) ? missing(checks::noFiniteEstimate) : predict(row, x, offset);
        if (prediction != Prediction.MISSING) {
            checks.extrapolated(far);
            checks.imputed(imputed);
        }
        return prediction;
    }

    /** Filling a column with its mean leaves that mean as it was, so the predictor's mean is the one to impute. */
    private static double value(Predictor predictor, double number, String label) {
        return predictor
                .level()
                .map(marked -> marked.value().equals(label) ? 1.0 : 0.0)
                .orElse(Double.isNaN(number) ? predictor.mean() : number);
    }

    private Prediction predict(RowCursor row, double[] x, double offset) {
        double linear = equation.linear(x) + offset;
        double variance = equation.variance(x);
        double margin = reach * Math.sqrt(variance);
        double value = family.mean(linear);
        if (!Double.isFinite(linear + margin + family.mean(linear + margin))) {
            return missing(checks::overflow);
        }
        boolean numeric = spec.kind() == PredictionKind.NUMBER;
        double ownVariance = numeric ? equation.residualVariance() / weight(row) : family.variance(value);
        double newMargin = numeric ? newReach * Math.sqrt(variance + ownVariance) : Double.NaN;
        Prediction prediction = new Prediction(
                value,
                family.mean(linear - margin),
                family.mean(linear + margin),
                value - newMargin,
                value + newMargin,
                value > 0.5 ? spec.event() : spec.nonEvent());
        assessment.add(row, prediction, ownVariance);
        return prediction;
    }

    /** The row's own precision where the table gives one, and otherwise that of an average training row. */
    private double weight(RowCursor row) {
        double weight = precision.map(source -> source.number(row)).orElse(Double.NaN);
        if (Double.isNaN(weight) || weight == 0) {
            return equation.model().weight() / equation.model().summary().data().rowsUsed();
        }
        RowRole.WEIGHT
                .rule()
                .orElseThrow()
                .check(weight, precision.orElseThrow().name(), row);
        return weight;
    }

    private static Prediction missing(Runnable count) {
        count.run();
        return Prediction.MISSING;
    }

    public long rows() {
        return rows;
    }

    public PredictionChecks checks() {
        return checks;
    }

    public PredictionSummary finish() {
        return new PredictionSummary(
                equation.model().summary(),
                spec,
                level,
                equation.terms(),
                rows,
                checks.unpredicted(),
                assessment.result(),
                checks.warnings(rows));
    }
}
