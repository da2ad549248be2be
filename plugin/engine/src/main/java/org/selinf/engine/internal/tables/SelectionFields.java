package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.integer;
import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.optionalText;
import static org.selinf.engine.internal.tables.Field.text;
import static org.selinf.engine.internal.tables.Field.wide;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.StabilityWording;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionFrequency;
import org.selinf.engine.result.SelectionSummary;

/** The columns of the tables about a selection. */
public final class SelectionFields {
    /** A variable in the model, and how often it or its whole column is chosen. */
    public record Chosen(SelectedVariable variable, double frequency) {}

    public static final List<Field<Chosen>> VARIABLES = List.of(
            text("variable", "Variable", c -> c.variable().name()),
            text("column", "Column", c -> c.variable().column()),
            text("role", "Role", c -> SafeText.of(c.variable().role())),
            integer("sign", "Sign", c -> ifSelected(c.variable(), c.variable().sign())),
            integer("order", "Order", c -> ifSelected(c.variable(), c.variable().order())),
            number(
                    "penalised_coefficient",
                    "Penalised Coeff.",
                    c -> c.variable().penalisedCoefficient()),
            number("selection_frequency", "Selection Frequency", Chosen::frequency));

    public static final List<Field<SelectionFrequency>> STABILITY = List.of(
            text("variable", "Variable", SelectionFrequency::name),
            number("selection_frequency", "Selection Frequency", SelectionFrequency::share),
            Field.yesOrNo("selected", "Selected", SelectionFrequency::selected));

    public static final List<Field<SelectionSummary>> RUN = List.of(
            text("response", "Target", s -> s.options().response()),
            text("family", "Family", ResponseWording::family),
            optionalText("event", "Event", s -> s.data().event()),
            wide("events", "Events", s -> ifSet(s.data().event(), s.data().events())),
            wide("rows_used", "Rows Used", s -> OptionalLong.of(s.data().rowsUsed())),
            wide("rows_dropped", "Rows Dropped", s -> OptionalLong.of(s.data().rowsDropped())),
            integer("candidates", "Candidates", s -> OptionalInt.of(s.data().candidates())),
            integer("selected", "Selected", s -> OptionalInt.of(EffectWording.selectedCount(s))),
            text("selector", "Selector", s -> SafeText.of(s.options().selector())),
            number("lambda", "Lambda", s -> s.tuning().lambda().orElse(Double.NaN)),
            number("ridge", "Ridge", s -> s.tuning().ridge().orElse(Double.NaN)),
            integer("steps", "Steps", s -> s.tuning().steps()),
            number("threshold", "Threshold", s -> s.tuning().threshold().orElse(Double.NaN)),
            text("randomizer", "Randomizer", s -> SafeText.of(s.options().randomizer())),
            number("randomizer_scale", "Noise Scale", s -> s.tuning().randomizerScale()),
            number("selection_share", "Selection Share", s -> s.tuning().selectionShare()),
            number("sigma", "Sigma", s -> s.tuning().sigma()),
            text("sigma_method", "Sigma Method", s -> s.tuning().sigmaMethod().label()),
            text(
                    "covariance",
                    "Covariance",
                    s -> SafeText.of(s.tuning().conventions().covariance())),
            number("intercept", "Intercept", SelectionSummary::intercept),
            wide("seed", "Seed", s -> OptionalLong.of(s.options().seed())),
            text("fingerprint", "Fingerprint", s -> s.data().fingerprint()),
            integer(
                    "defaults",
                    "Defaults",
                    s -> OptionalInt.of(s.tuning().conventions().defaults().number())),
            text(
                    "noise_shape",
                    "Noise Shape",
                    s -> SafeText.of(s.tuning().conventions().noiseShape())),
            text("factors", "Factors", s -> SafeText.of(s.tuning().conventions().factors())),
            wide(
                    "degrees_of_freedom",
                    "Degrees of Freedom",
                    s -> s.tuning().conventions().degreesOfFreedom()),
            number("score_noise", "Score Noise", s -> s.tuning().scoreNoise()),
            optionalText("exposure", "Exposure", s -> s.options().exposure()),
            optionalText("offset", "Offset", s -> s.options().offset()),
            optionalText("status", "Status", s -> s.options().status()),
            optionalText("weights", "Weights", s -> s.options().weights()),
            wide(
                    "rows_without_weight",
                    "Rows Without Weight",
                    s -> ifSet(s.options().weights(), s.data().rowsWithoutWeight())),
            optionalText("cluster", "Cluster", s -> s.options().cluster()),
            wide(
                    "clusters",
                    "Clusters",
                    s -> ifSet(s.options().cluster(), s.data().clusters())),
            optionalText("stop_rule", "Stop Rule", s -> s.options().stop().map(SafeText::of)),
            Field.yesOrNo("non_negative", "Non-Negative", s -> s.options().nonNegative()),
            integer(
                    "penalty_weights",
                    "Penalty Weights",
                    s -> OptionalInt.of(s.options().penaltyWeights().size())),
            integer(
                    "stability_draws",
                    "Stability Draws",
                    s -> OptionalInt.of(s.options().stability())));

    private SelectionFields() {}

    public static List<Chosen> chosen(SelectionSummary summary) {
        ToDoubleFunction<SelectedVariable> frequency = StabilityWording.frequencies(summary);
        return summary.variables().stream()
                .map(v -> new Chosen(v, frequency.applyAsDouble(v)))
                .toList();
    }

    private static OptionalInt ifSelected(SelectedVariable variable, int value) {
        return variable.role() == Role.SELECTED ? OptionalInt.of(value) : OptionalInt.empty();
    }

    private static OptionalLong ifSet(Optional<String> setting, long count) {
        return setting.isPresent() ? OptionalLong.of(count) : OptionalLong.empty();
    }
}
