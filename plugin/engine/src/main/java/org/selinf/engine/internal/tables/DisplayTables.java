package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.DisplayTable.figures;
import static org.selinf.engine.internal.tables.DisplayTable.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.selinf.engine.internal.tables.DisplayTable.Column;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.PredictionWording;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.StabilityWording;
import org.selinf.engine.internal.wording.Verdict;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;

/** The tables of the pages and the terminal. */
public final class DisplayTables {
    private static final Column<Effect> VARIABLE = words("Variable", Effect::label);
    private static final Column<Effect> ESTIMATE = figures("Estimate", r -> Figures.value(r.selective()));
    private static final Column<Effect> NAIVE_ESTIMATE = figures("Naive est.", r -> Figures.value(r.naive()));
    private static final Column<Effect> VERDICT =
            words("Verdict", r -> r.verdict().label());

    private static final String CHOSEN = "Chosen";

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
        if (StabilityWording.wasAskedFor(summary)) {
            ToDoubleFunction<SelectedVariable> frequency = StabilityWording.frequencies(summary);
            columns.add(figures(CHOSEN, v -> StabilityWording.share(frequency.applyAsDouble(v))));
        }
        return new DisplayTable<>(columns, summary.variables());
    }

    private static String direction(SelectedVariable variable) {
        if (variable.role() == Role.ALWAYS) {
            return "always in";
        }
        return variable.sign() > 0 ? "positive" : "negative";
    }

    /** Narrow enough for a terminal: with both a ratio and a frequency, the naive estimate gives way. */
    public static DisplayTable<Effect> overview(InferenceResult result) {
        double level = result.options().level();
        List<Column<Effect>> columns = new ArrayList<>(List.of(VARIABLE, ESTIMATE, interval(level), pValue(level)));
        ratio(result).ifPresent(columns::add);
        if (ratio(result).isEmpty() || frequency(result).isEmpty()) {
            columns.add(NAIVE_ESTIMATE);
        }
        columns.addAll(List.of(naivePValue(level), VERDICT));
        frequency(result).ifPresent(columns::add);
        return new DisplayTable<>(columns, Effect.of(result), r -> false, r -> testedHeading(r, level));
    }

    public static DisplayTable<Effect> intervals(InferenceResult result) {
        double level = result.options().level();
        List<Column<Effect>> columns = new ArrayList<>(List.of(
                VARIABLE,
                ESTIMATE,
                interval(level),
                pValue(level),
                VERDICT,
                figures("Holm p", r -> Figures.pValue(r.selective().holmPValue(), level)),
                NAIVE_ESTIMATE,
                figures("Naive interval", r -> Figures.interval(r.naive())),
                naivePValue(level)));
        frequency(result).ifPresent(columns::add);
        return new DisplayTable<>(
                columns, Effect.of(result), r -> r.verdict() == Verdict.LOST, r -> testedHeading(r, level));
    }

    /** @param name such as "odds ratio" */
    public static DisplayTable<Effect> ratios(InferenceResult result, String name) {
        return new DisplayTable<>(
                List.of(
                        VARIABLE,
                        ratio(name),
                        figures(
                                Figures.level(result.options().level()) + " interval",
                                r -> r.ratioInterval(r.selective())),
                        figures("Naive " + name, r -> r.ratioText(r.naive())),
                        figures("Naive interval", r -> r.ratioInterval(r.naive()))),
                Effect.of(result),
                r -> false,
                Effect::heading);
    }

    public static DisplayTable<Effect> estimates(InferenceResult result) {
        List<Column<Effect>> columns = new ArrayList<>(List.of(VARIABLE, ESTIMATE));
        columns.add(figures("Std. error", r -> Figures.stdError(r.selective())));
        ratio(result).ifPresent(columns::add);
        columns.add(NAIVE_ESTIMATE);
        columns.add(figures("Naive std. error", r -> Figures.stdError(r.naive())));
        columns.add(words("Change", EffectWording::change));
        return new DisplayTable<>(columns, Effect.of(result), Effect::losesHalf, Effect::heading);
    }

    public static DisplayTable<EquationTerm> equation(List<EquationTerm> terms) {
        return new DisplayTable<>(
                List.of(
                        words("Variable", EquationTerm::name),
                        figures("Coefficient", t -> Figures.number(t.estimate(), PredictionWording.EQUATION_DIGITS)),
                        figures("Std. error", t -> Figures.number(t.stdError(), 3))),
                terms);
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

    private static Optional<Column<Effect>> ratio(InferenceResult result) {
        return ResponseWording.ratio(result.selection()).map(DisplayTables::ratio);
    }

    private static Column<Effect> ratio(String name) {
        return figures(SafeText.capitalised(name), r -> r.ratioText(r.selective()));
    }

    private static Optional<Column<Effect>> frequency(InferenceResult result) {
        return StabilityWording.wasAskedFor(result.selection())
                ? Optional.of(
                        figures(CHOSEN, r -> StabilityWording.share(r.variable().selectionFrequency())))
                : Optional.empty();
    }

    private static Optional<String> testedHeading(Effect row, double level) {
        double p = row.variable().columnPValue();
        return row.heading()
                .map(heading ->
                        heading + (Double.isNaN(p) ? "" : ", whole column: p-value " + Figures.pValue(p, level)));
    }
}
