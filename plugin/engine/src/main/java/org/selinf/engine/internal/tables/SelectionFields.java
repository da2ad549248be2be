package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.integer;
import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.optionalText;
import static org.selinf.engine.internal.tables.Field.text;
import static org.selinf.engine.internal.tables.Field.wide;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;

/** The columns of the tables about a selection. */
public final class SelectionFields {
    public static final List<Field<SelectedVariable>> VARIABLES = List.of(
            text("variable", "Variable", SelectedVariable::name),
            text("column", "Column", SelectedVariable::column),
            text("role", "Role", v -> SafeText.of(v.role())),
            integer("sign", "Sign", v -> ifSelected(v, v.sign())),
            integer("order", "Order", v -> ifSelected(v, v.order())),
            number("penalised_coefficient", "Penalised Coeff.", SelectedVariable::penalisedCoefficient));

    public static final List<Field<SelectionSummary>> RUN = List.of(
            text("response", "Target", s -> s.options().response()),
            text("family", "Family", s -> SafeText.of(s.data().family())),
            optionalText("event", "Event", s -> s.data().event()),
            wide("events", "Events", SelectionFields::events),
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
            text("covariance", "Covariance", s -> SafeText.of(s.options().covariance())),
            number("intercept", "Intercept", SelectionSummary::intercept),
            wide("seed", "Seed", s -> OptionalLong.of(s.options().seed())),
            text("fingerprint", "Fingerprint", s -> s.data().fingerprint()));

    private SelectionFields() {}

    private static OptionalInt ifSelected(SelectedVariable variable, int value) {
        return variable.role() == Role.SELECTED ? OptionalInt.of(value) : OptionalInt.empty();
    }

    private static OptionalLong events(SelectionSummary summary) {
        return summary.data().event().isPresent()
                ? OptionalLong.of(summary.data().events())
                : OptionalLong.empty();
    }
}
