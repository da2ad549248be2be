package org.selinf.engine.internal.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionFrequency;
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
        json.add("stability", Fields.array(summary.stability(), SummaryJson::write));
        summary.note().ifPresent(note -> json.addProperty("note", note));
        return json;
    }

    static SelectionSummary read(Fields json) {
        SelectionOptions options = OptionsJson.read(json.object("options"));
        return new SelectionSummary(
                options,
                data(json.object("data")),
                tuning(json.object("tuning"), options),
                json.objects("variables").stream().map(SummaryJson::variable).toList(),
                json.optional("intercept").orElse(Double.NaN),
                json.texts("warnings"),
                json.anyObjects("stability").stream()
                        .map(each ->
                                new SelectionFrequency(each.text("name"), each.number("share"), each.flag("selected")))
                        .toList(),
                json.optionalText("note"));
    }

    private static JsonElement write(SelectionFrequency frequency) {
        JsonObject json = new JsonObject();
        json.addProperty("name", frequency.name());
        json.addProperty("share", frequency.share());
        json.addProperty("selected", frequency.selected());
        return json;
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
        data.nonEvent().ifPresent(other -> json.addProperty("non_event", other));
        json.addProperty("clusters", data.clusters());
        json.addProperty("rows_without_weight", data.rowsWithoutWeight());
        return json;
    }

    private static DataSummary data(Fields json) {
        Family family = json.choice("family", Family.class);
        return new DataSummary(
                family,
                Families.of(family).predicts() == PredictionKind.PROBABILITY
                        ? Optional.of(json.text("event"))
                        : json.optionalText("event"),
                json.whole("events", 0, Long.MAX_VALUE),
                json.whole("rows_used", 2, Long.MAX_VALUE),
                json.whole("rows_dropped", 0, Long.MAX_VALUE),
                json.integer("candidates", 1, Limits.COLUMNS),
                json.text("fingerprint"),
                json.optionalText("non_event"),
                json.has("clusters") ? json.whole("clusters", 0, Long.MAX_VALUE) : 0,
                json.has("rows_without_weight") ? json.whole("rows_without_weight", 0, Long.MAX_VALUE) : 0);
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
        json.addProperty("score_noise", tuning.scoreNoise());
        json.add("conventions", write(tuning.conventions()));
        return json;
    }

    private static JsonObject write(Conventions conventions) {
        JsonObject json = new JsonObject();
        json.addProperty("defaults", Fields.spelling(conventions.defaults()));
        json.addProperty("noise_shape", Fields.spelling(conventions.noiseShape()));
        json.addProperty("factors", Fields.spelling(conventions.factors()));
        json.addProperty("covariance", Fields.spelling(conventions.covariance()));
        conventions.degreesOfFreedom().ifPresent(value -> json.addProperty("degrees_of_freedom", value));
        return json;
    }

    private static Conventions conventions(Fields json) {
        return new Conventions(
                json.choice("defaults", Defaults.class),
                json.choice("noise_shape", NoiseShape.class),
                json.choice("factors", Factors.class),
                json.choice("covariance", Covariance.class),
                json.has("degrees_of_freedom")
                        ? OptionalLong.of(json.whole("degrees_of_freedom", 1, Long.MAX_VALUE))
                        : OptionalLong.empty());
    }

    /** Format version 1 has no conventions, and only those of defaults 1. */
    private static Tuning tuning(Fields json, SelectionOptions options) {
        Selector selector = options.selector();
        boolean stated = json.has("conventions");
        boolean lasso = selector == Selector.LASSO;
        return new Tuning(
                json.positive("sigma"),
                json.choice("sigma_method", SigmaMethod.class),
                json.positive("randomizer_scale"),
                json.number("selection_share"),
                lasso ? OptionalDouble.of(json.positive("lambda")) : OptionalDouble.empty(),
                lasso ? OptionalDouble.of(json.number("ridge")) : OptionalDouble.empty(),
                selector == Selector.STEPWISE
                        ? OptionalInt.of(json.integer("steps", 0, Limits.SELECTED))
                        : OptionalInt.empty(),
                selector == Selector.SCREENING || options.stop().isPresent()
                        ? OptionalDouble.of(json.positive("threshold"))
                        : OptionalDouble.empty(),
                json.positive(stated ? "score_noise" : "sigma"),
                stated
                        ? conventions(json.object("conventions"))
                        : new Conventions(
                                Defaults.ONE,
                                NoiseShape.INDEPENDENT,
                                Factors.LEVELS,
                                options.covariance(),
                                OptionalLong.empty()));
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
