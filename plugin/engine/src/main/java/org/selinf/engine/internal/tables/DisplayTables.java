package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.DisplayTable.figures;
import static org.selinf.engine.internal.tables.DisplayTable.words;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.tables.DisplayTable.Column;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.Verdict;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;

/** The tables of the pages and the terminal. */
public final class DisplayTables {
    private static final Column<Effect> VARIABLE = words("Variable", Effect::label);
    private static final Column<Effect> ESTIMATE = figures("Estimate", r -> Figures.value(r.selective()));
    private static final Column<Effect> NAIVE_ESTIMATE = figures("Naive est.", r -> Figures.value(r.naive()));
    private static final Column<Effect> ODDS_RATIO = figures("Odds ratio", r -> oddsRatio(r, r.selective()));
    private static final Column<Effect> VERDICT =
            words("Verdict", r -> r.verdict().label());

    private DisplayTables() {}

    public static DisplayTable<SelectedVariable> selected(SelectionSummary summary) {
        List<Column<SelectedVariable>> columns = new ArrayList<>();
        columns.add(words("Variable", SelectedVariable::name));
        columns.add(figures(
                summary.tuning().steps().isPresent() ? "Step" : "Rank",
                v -> v.role() == Role.ALWAYS ? Figures.MISSING : Integer.toString(v.order())));
        columns.add(words("Selected as", DisplayTables::direction));
        if (summary.tuning().lambda().isPresent()) {
            columns.add(figures("Penalised coefficient", v -> Figures.number(v.penalisedCoefficient(), 3)));
        }
        return new DisplayTable<>(columns, summary.variables());
    }

    private static String direction(SelectedVariable variable) {
        if (variable.role() == Role.ALWAYS) {
            return "always in";
        }
        return variable.sign() > 0 ? "positive" : "negative";
    }

    /** Narrow enough for a terminal. */
    public static DisplayTable<Effect> overview(InferenceResult result) {
        List<Effect> rows = Effect.of(result);
        double level = result.options().level();
        List<Column<Effect>> columns = new ArrayList<>(List.of(VARIABLE, ESTIMATE, interval(level), pValue(level)));
        if (result.selection().data().event().isPresent()) {
            columns.add(ODDS_RATIO);
        }
        columns.addAll(List.of(NAIVE_ESTIMATE, naivePValue(level), VERDICT));
        return new DisplayTable<>(columns, rows);
    }

    public static DisplayTable<Effect> intervals(InferenceResult result) {
        double level = result.options().level();
        return new DisplayTable<>(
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
                Effect.of(result),
                r -> r.verdict() == Verdict.LOST);
    }

    public static DisplayTable<Effect> oddsRatios(InferenceResult result) {
        return new DisplayTable<>(
                List.of(
                        VARIABLE,
                        ODDS_RATIO,
                        figures(
                                Figures.level(result.options().level()) + " interval",
                                r -> oddsInterval(r, r.selective())),
                        figures("Naive odds ratio", r -> oddsRatio(r, r.naive())),
                        figures("Naive interval", r -> oddsInterval(r, r.naive()))),
                Effect.of(result));
    }

    public static DisplayTable<Effect> estimates(InferenceResult result) {
        List<Column<Effect>> columns = new ArrayList<>(List.of(VARIABLE, ESTIMATE));
        columns.add(figures("Std. error", r -> Figures.stdError(r.selective())));
        if (result.selection().data().event().isPresent()) {
            columns.add(ODDS_RATIO);
        }
        columns.add(NAIVE_ESTIMATE);
        columns.add(figures("Naive std. error", r -> Figures.stdError(r.naive())));
        columns.add(words("Change", EffectWording::change));
        return new DisplayTable<>(columns, Effect.of(result), Effect::losesHalf);
    }

    public static DisplayTable<Method> coverage(CoverageResult result) {
        return new DisplayTable<>(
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

    private static Column<Effect> interval(double level) {
        return figures(Figures.level(level) + " interval", r -> Figures.interval(r.selective()));
    }

    private static Column<Effect> pValue(double level) {
        return figures("p-value", r -> Figures.pValue(r.selective().pValue(), level));
    }

    private static Column<Effect> naivePValue(double level) {
        return figures("Naive p", r -> Figures.pValue(r.naive().pValue(), level));
    }

    private static String oddsRatio(Effect row, Estimate estimate) {
        double ratio = row.oddsRatio(estimate.value());
        return Figures.number(
                ratio, Figures.digits(ratio, row.oddsRatio(estimate.upper()) - row.oddsRatio(estimate.lower())));
    }

    private static String oddsInterval(Effect row, Estimate estimate) {
        return Figures.interval(row.oddsRatio(estimate.lower()), row.oddsRatio(estimate.upper()));
    }
}
