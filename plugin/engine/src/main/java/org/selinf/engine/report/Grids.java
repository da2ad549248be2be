package org.selinf.engine.report;

import static org.selinf.engine.report.Grid.figures;
import static org.selinf.engine.report.Grid.words;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.report.Grid.Column;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;

/** The tables of the pages and the terminal. */
final class Grids {
    private static final Column<Row> VARIABLE = words("Variable", Row::label);
    private static final Column<Row> ESTIMATE = figures("Estimate", r -> Figures.value(r.selective()));
    private static final Column<Row> NAIVE_ESTIMATE = figures("Naive est.", r -> Figures.value(r.naive()));
    private static final Column<Row> ODDS_RATIO = figures("Odds ratio", r -> oddsRatio(r, r.selective()));
    private static final Column<Row> VERDICT = words("Verdict", r -> r.verdict().label());

    private Grids() {}

    static Grid<SelectedVariable> selected(SelectionSummary summary) {
        List<Column<SelectedVariable>> columns = new ArrayList<>();
        columns.add(words("Variable", SelectedVariable::name));
        columns.add(figures(
                summary.tuning().steps().isPresent() ? "Step" : "Rank",
                v -> v.role() == Role.ALWAYS ? Figures.MISSING : Integer.toString(v.order())));
        columns.add(words("Selected as", Grids::direction));
        if (summary.tuning().lambda().isPresent()) {
            columns.add(figures("Penalised coefficient", v -> Figures.number(v.penalisedCoefficient(), 3)));
        }
        return new Grid<>(columns, summary.variables());
    }

    private static String direction(SelectedVariable variable) {
        if (variable.role() == Role.ALWAYS) {
            return "always in";
        }
        return variable.sign() > 0 ? "positive" : "negative";
    }

    /** Narrow enough for a terminal. */
    static Grid<Row> overview(InferenceResult result) {
        List<Row> rows = Row.of(result);
        double level = result.options().level();
        List<Column<Row>> columns = new ArrayList<>(List.of(VARIABLE, ESTIMATE, interval(level), pValue(level)));
        if (result.selection().data().event().isPresent()) {
            columns.add(ODDS_RATIO);
        }
        columns.addAll(List.of(NAIVE_ESTIMATE, naivePValue(level), VERDICT));
        return new Grid<>(columns, rows);
    }

    static Grid<Row> intervals(InferenceResult result) {
        double level = result.options().level();
        return new Grid<>(
                List.of(
                        VARIABLE,
                        ESTIMATE,
                        interval(level),
                        pValue(level),
                        VERDICT,
                        figures("Holm p", r -> Figures.pValue(r.selective().holmPValue(), level)),
                        NAIVE_ESTIMATE,
                        figures("Naive interval", r -> Figures.interval(r.naive())),
                        naivePValue(level)),
                Row.of(result),
                r -> r.verdict() == Verdict.LOST);
    }

    static Grid<Row> oddsRatios(InferenceResult result) {
        return new Grid<>(
                List.of(
                        VARIABLE,
                        ODDS_RATIO,
                        figures(
                                Figures.level(result.options().level()) + " interval",
                                r -> oddsInterval(r, r.selective())),
                        figures("Naive odds ratio", r -> oddsRatio(r, r.naive())),
                        figures("Naive interval", r -> oddsInterval(r, r.naive()))),
                Row.of(result));
    }

    static Grid<Row> estimates(InferenceResult result) {
        List<Column<Row>> columns = new ArrayList<>(List.of(VARIABLE, ESTIMATE));
        columns.add(figures("Std. error", r -> Figures.stdError(r.selective())));
        if (result.selection().data().event().isPresent()) {
            columns.add(ODDS_RATIO);
        }
        columns.add(NAIVE_ESTIMATE);
        columns.add(figures("Naive std. error", r -> Figures.stdError(r.naive())));
        columns.add(words("Change", Wording::change));
        return new Grid<>(columns, Row.of(result), Row::losesHalf);
    }

    static Grid<Method> coverage(CoverageResult result) {
        return new Grid<>(
                List.of(
                        words("Method", Method::label),
                        figures("Coverage", m -> Figures.percent(m.of(result).coverage(), 1)),
                        figures("Sim. error", m -> Figures.percent(m.of(result).simulationError(), 1)),
                        figures("Too low", m -> Figures.percent(m.of(result).missedBelow(), 1)),
                        figures("Too high", m -> Figures.percent(m.of(result).missedAbove(), 1)),
                        figures("Mean length", m -> Figures.number(m.of(result).meanLength(), 3)),
                        figures("Length (SE)", m -> Figures.fixed(m.of(result).meanLengthInStdErrors(), 2)),
                        figures("Bias (SE)", m -> Figures.fixed(m.of(result).bias(), 2)),
                        figures("Intervals", m -> Integer.toString(m.of(result).intervals()))),
                List.of(Method.values()));
    }

    private static Column<Row> interval(double level) {
        return figures(Figures.level(level) + " interval", r -> Figures.interval(r.selective()));
    }

    private static Column<Row> pValue(double level) {
        return figures("p-value", r -> Figures.pValue(r.selective().pValue(), level));
    }

    private static Column<Row> naivePValue(double level) {
        return figures("Naive p", r -> Figures.pValue(r.naive().pValue(), level));
    }

    private static String oddsRatio(Row row, Estimate estimate) {
        double ratio = row.oddsRatio(estimate.value());
        return Figures.number(
                ratio, Figures.digits(ratio, row.oddsRatio(estimate.upper()) - row.oddsRatio(estimate.lower())));
    }

    private static String oddsInterval(Row row, Estimate estimate) {
        return Figures.interval(row.oddsRatio(estimate.lower()), row.oddsRatio(estimate.upper()));
    }
}
