package org.selinf.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.result.VariableResult;

/** Made-up results, so that each report meets cases that no single table gives. */
public final class Results {
    private Results() {}

    public static Estimate wald(double value, double stdError) {
        double p = Erfc.value(Math.abs(value / stdError) / Math.sqrt(2));
        return new Estimate(
                value,
                stdError,
                value - 1.96 * stdError,
                value + 1.96 * stdError,
                p,
                Math.min(1, 3 * p),
                Math.min(1, 2 * p));
    }

    /** A variable z standard errors from 0: supported at 6, lost at 2.5, inconclusive at 1. */
    public static VariableResult variable(String name, double z, double predictorSd) {
        double stdError = 0.1 / predictorSd;
        double pull = 1.6 * Math.exp(-z * z / 18);
        Estimate selective = wald((z - Math.signum(z) * pull) * stdError, stdError * (1 + pull / 3));
        return new VariableResult(name, Role.SELECTED, predictorSd, wald(z * stdError, stdError), selective, List.of());
    }

    public static VariableResult missing(String name) {
        return new VariableResult(name, Role.SELECTED, 1, Estimate.MISSING, Estimate.MISSING, List.of());
    }

    public static VariableResult withRole(Role role, VariableResult v) {
        return new VariableResult(v.name(), role, v.predictorSd(), v.naive(), v.selective(), v.curve());
    }

    public static List<VariableResult> typical() {
        return List.of(variable("dose", 6, 1), variable("age", -2.5, 1), variable("site=B", 1, 1), missing("rare"));
    }

    /** Every awkward name, unit and estimate at once. */
    public static List<VariableResult> awkward() {
        Estimate barelySelected = new Estimate(-9, 6, -40, 0.3, 0.4, 1, 1);
        return List.of(
                withRole(Role.ALWAYS, variable("treatment", 3.9, 0.5)),
                variable("giant", 840, 1),
                variable("Systolic blood pressure at the second follow-up visit, seated, left arm=very high", 5, 1e12),
                variable("収縮期血圧（ミリメートル水銀柱）二回目の測定値と平均値", -2.5, 1e-8),
                variable("ضغط الدم", 3, 30),
                variable("<b>&\"\u001b[31m\u0000\ud800", 6, 1),
                variable("W".repeat(10_000), -4, 1),
                variable("", 4, 1),
                new VariableResult("by a hair", Role.SELECTED, 1, wald(0.3, 0.1), barelySelected, List.of()),
                withRole(Role.ADDED, variable("sex", 0.3, 0.5)),
                missing("rare"));
    }

    public static List<InferenceResult> hardCases() {
        InferenceOptions oneSided =
                InferenceOptions.withDefaults().withNullValue(0.25).withAlternative(Alternative.LESS);
        return List.of(
                gaussian(List.of()),
                gaussian(many(1)),
                logistic(List.of(missing("rare"))),
                logistic(typical()),
                gaussian(many(60)),
                gaussian(many(1000)),
                gaussian(List.of(variable("tiny", 3, 1e12), variable("tinier", -5, 2e12))),
                logistic(awkward()),
                gaussian(awkward(), oneSided),
                Studies.result(Family.POISSON, Studies.mixed(1)),
                Studies.result(Family.COX, Studies.options(Family.COX).withStability(1000), Studies.mixed(30)),
                Studies.result(
                        Family.GAUSSIAN,
                        List.of(
                                Studies.level("W".repeat(500), "M".repeat(500), "<&>".repeat(99), 3, 1e-40, 1),
                                Studies.level("W".repeat(500), "", "<&>".repeat(99), -3, 1e-40, 1))));
    }

    public static List<VariableResult> many(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> variable("gene_" + (i + 1), (i % 3 == 0 ? -1 : 1) * (9 - 8.0 * i / count), 1))
                .toList();
    }

    public static SelectionSummary summary(
            String response, Optional<String> event, List<VariableResult> variables, List<String> warnings) {
        List<SelectedVariable> selected = new ArrayList<>();
        int order = 0;
        for (VariableResult v : variables) {
            String column = v.name().replaceAll("=.*", "");
            int sign = v.naive().value() < 0 ? -1 : 1;
            if (v.role() == Role.SELECTED) {
                selected.add(new SelectedVariable(
                        v.name(), column, v.role(), ++order, sign, v.naive().value() / 2));
            } else if (v.role() == Role.ALWAYS) {
                selected.add(new SelectedVariable(v.name(), column, v.role(), 0, 0, Double.NaN));
            }
        }
        Family family = event.isPresent() ? Family.LOGISTIC : Family.GAUSSIAN;
        SigmaMethod method = event.isPresent() ? SigmaMethod.BINOMIAL : SigmaMethod.FULL_LEAST_SQUARES;
        return new SelectionSummary(
                SelectionOptions.forResponse(response).withSeed(9_007_199_254_740_993L),
                new DataSummary(family, event, event.isPresent() ? 160 : 0, 1462, 7, 1200, "c0ffee"),
                new Tuning(
                        1.25,
                        method,
                        0.875,
                        2.0 / 3,
                        OptionalDouble.of(3.5),
                        OptionalDouble.of(0.025),
                        OptionalInt.empty(),
                        OptionalDouble.empty()),
                selected,
                0.5,
                warnings);
    }

    public static InferenceResult gaussian(List<VariableResult> variables) {
        return gaussian(variables, InferenceOptions.withDefaults());
    }

    public static InferenceResult gaussian(List<VariableResult> variables, InferenceOptions options) {
        return new InferenceResult(
                summary("yield", Optional.empty(), variables, List.of()), options, variables, List.of());
    }

    public static InferenceResult logistic(List<VariableResult> variables) {
        SelectionSummary summary =
                summary("relapse", Optional.of("yes"), variables, List.of("Column 'id' was left out."));
        return new InferenceResult(
                summary, InferenceOptions.withDefaults(), variables, List.of("'rare' separates the classes."));
    }

    /** Selective pivots that are uniform, and naive ones that crowd at both ends. */
    public static CoverageResult coverage(int intervals, double selectiveCoverage) {
        List<Double> uniform = IntStream.range(0, intervals)
                .mapToObj(i -> (i + 0.5) / intervals)
                .toList();
        List<Double> crowded =
                uniform.stream().map(u -> 1 / (1 + Math.pow((1 - u) / u, 5))).toList();
        return new CoverageResult(
                gaussian(typical()).selection(),
                InferenceOptions.withDefaults(),
                CoverageOptions.withDefaults(),
                figures(selectiveCoverage, 5.5, 0.02, uniform),
                figures(0.35, 3.92, 2.1, crowded),
                List.of());
    }

    private static Coverage figures(double coverage, double length, double bias, List<Double> pivots) {
        if (pivots.isEmpty()) {
            double none = Double.NaN;
            return new Coverage(0, none, none, none, none, none, none, none, pivots);
        }
        double error = Math.sqrt(coverage * (1 - coverage) / pivots.size());
        return new Coverage(
                pivots.size(),
                coverage,
                error,
                0.4 * (1 - coverage),
                0.6 * (1 - coverage),
                length / 10,
                length,
                bias,
                pivots);
    }
}
