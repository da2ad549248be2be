package org.selinf.engine.internal.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.run.Limits;

/** The readable part of a model: what was selected, from what, and how. */
final class SummaryJson {
    private SummaryJson() {}

    static JsonObject write(SelectionSummary summary) {
        JsonObject json = new JsonObject();
        json.add("options", OptionsJson.write(summary.options()));
        json.add("data", write(summary.data()));
        json.add("tuning", write(summary.tuning()));
        json.add("variables", Fields.array(summary.variables(), SummaryJson::write));
        Fields.put(json, "intercept", summary.intercept());
        json.add("warnings", Fields.array(summary.warnings()));
        return json;
    }

    static SelectionSummary read(Fields json) {
        SelectionOptions options = OptionsJson.read(json.object("options"));
        return new SelectionSummary(
                options,
                data(json.object("data")),
                tuning(json.object("tuning"), options.selector()),
                json.objects("variables").stream().map(SummaryJson::variable).toList(),
                json.optional("intercept").orElse(Double.NaN),
                json.texts("warnings"));
    }

    private static JsonObject write(DataSummary data) {
        JsonObject json = new JsonObject();
        json.addProperty("family", Fields.spelling(data.family()));
        data.event().ifPresent(event -> json.addProperty("event", event));
        json.addProperty("events", data.events());
        json.addProperty("rows_used", data.rowsUsed());
        json.addProperty("rows_dropped", data.rowsDropped());
        json.addProperty("candidates", data.candidates());
        json.addProperty("fingerprint", data.fingerprint());
        return json;
    }

    private static DataSummary data(Fields json) {
        Family family = json.choice("family", Family.class);
        return new DataSummary(
                family,
                family == Family.LOGISTIC ? Optional.of(json.text("event")) : Optional.empty(),
                json.whole("events", 0, Long.MAX_VALUE),
                json.whole("rows_used", 2, Long.MAX_VALUE),
                json.whole("rows_dropped", 0, Long.MAX_VALUE),
                json.integer("candidates", 1, Limits.COLUMNS),
                json.text("fingerprint"));
    }

    private static JsonObject write(Tuning tuning) {
        JsonObject json = new JsonObject();
        json.addProperty("sigma", tuning.sigma());
        json.addProperty("sigma_method", Fields.spelling(tuning.sigmaMethod()));
        json.addProperty("randomizer_scale", tuning.randomizerScale());
        json.addProperty("selection_share", tuning.selectionShare());
        tuning.lambda().ifPresent(value -> json.addProperty("lambda", value));
        tuning.ridge().ifPresent(value -> json.addProperty("ridge", value));
        tuning.steps().ifPresent(value -> json.addProperty("steps", value));
        tuning.threshold().ifPresent(value -> json.addProperty("threshold", value));
        return json;
    }

    private static Tuning tuning(Fields json, Selector selector) {
        boolean lasso = selector == Selector.LASSO;
        return new Tuning(
                json.positive("sigma"),
                json.choice("sigma_method", SigmaMethod.class),
                json.positive("randomizer_scale"),
                json.number("selection_share"),
                lasso ? OptionalDouble.of(json.positive("lambda")) : OptionalDouble.empty(),
                lasso ? OptionalDouble.of(json.number("ridge")) : OptionalDouble.empty(),
                selector == Selector.STEPWISE
                        ? OptionalInt.of(json.integer("steps", 1, Limits.SELECTED))
                        : OptionalInt.empty(),
                selector == Selector.SCREENING
                        ? OptionalDouble.of(json.positive("threshold"))
                        : OptionalDouble.empty());
    }

    private static JsonElement write(SelectedVariable variable) {
        JsonObject json = new JsonObject();
        json.addProperty("name", variable.name());
        json.addProperty("column", variable.column());
        json.addProperty("role", Fields.spelling(variable.role()));
        json.addProperty("order", variable.order());
        json.addProperty("sign", variable.sign());
        Fields.put(json, "penalised_coefficient", variable.penalisedCoefficient());
        return json;
    }

    private static SelectedVariable variable(Fields json) {
        return new SelectedVariable(
                json.text("name"),
                json.text("column"),
                json.choice("role", Role.class),
                json.integer("order", 0, Limits.SELECTED),
                json.integer("sign", -1, 1),
                json.optional("penalised_coefficient").orElse(Double.NaN));
    }
}
