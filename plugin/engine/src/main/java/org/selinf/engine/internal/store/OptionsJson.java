package org.selinf.engine.internal.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.Limits;

/** The settings as the user gave them. An automatic one is left out. */
final class OptionsJson {
    /** A setting that is a number or automatic. */
    private record Setting(
            String name,
            Function<SelectionOptions, OptionalDouble> get,
            BiFunction<SelectionOptions, Double, SelectionOptions> set) {}

    private static final List<Setting> NUMBERS = List.of(
            new Setting("lambda", SelectionOptions::lambda, SelectionOptions::withLambda),
            new Setting("lambda_factor", SelectionOptions::lambdaFactor, SelectionOptions::withLambdaFactor),
            new Setting("ridge", SelectionOptions::ridge, SelectionOptions::withRidge),
            new Setting("threshold", SelectionOptions::threshold, SelectionOptions::withThreshold),
            new Setting("sigma", SelectionOptions::sigma, SelectionOptions::withSigma),
            new Setting("randomizer_scale", SelectionOptions::randomizerScale, SelectionOptions::withRandomizerScale),
            new Setting("selection_share", SelectionOptions::selectionShare, SelectionOptions::withSelectionShare));

    private OptionsJson() {}

    static JsonObject write(SelectionOptions options) {
        JsonObject json = new JsonObject();
        json.addProperty("response", options.response());
        options.family().ifPresent(family -> json.addProperty("family", Fields.spelling(family)));
        options.event().ifPresent(event -> json.addProperty("event", event));
        json.add("excluded", Fields.array(options.excluded()));
        json.add("always", Fields.array(options.always()));
        json.addProperty("missing_values", Fields.spelling(options.missingValues()));
        json.addProperty("selector", Fields.spelling(options.selector()));
        json.addProperty("randomizer", Fields.spelling(options.randomizer()));
        json.addProperty("covariance", Fields.spelling(options.covariance()));
        json.addProperty("seed", options.seed());
        options.steps().ifPresent(steps -> json.addProperty("steps", steps));
        NUMBERS.forEach(
                setting -> setting.get().apply(options).ifPresent(value -> json.addProperty(setting.name(), value)));
        options.perturbation().ifPresent(perturbation -> json.add("perturbation", write(perturbation)));
        return json;
    }

    private static JsonObject write(Perturbation perturbation) {
        JsonObject json = new JsonObject();
        json.add("names", Fields.array(perturbation.names()));
        json.add(
                "rows",
                Fields.array(IntStream.range(0, perturbation.rowCount()).boxed().toList(), row -> {
                    JsonObject values = new JsonObject();
                    values.add(
                            "values",
                            Fields.array(
                                    perturbation.names(), name -> new JsonPrimitive(perturbation.value(row, name))));
                    return values;
                }));
        return json;
    }

    static SelectionOptions read(Fields json) {
        SelectionOptions options = SelectionOptions.forResponse(json.text("response"))
                .withExcluded(json.texts("excluded"))
                .withAlways(json.texts("always"))
                .withMissingValues(json.choice("missing_values", MissingValues.class))
                .withSelector(json.choice("selector", Selector.class))
                .withRandomizer(json.choice("randomizer", Randomizer.class))
                .withCovariance(json.choice("covariance", Covariance.class))
                .withSeed(json.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE));
        options = json.has("family") ? options.withFamily(json.choice("family", Family.class)) : options;
        options = json.has("event") ? options.withEvent(json.text("event")) : options;
        options = json.has("steps") ? options.withSteps(json.integer("steps", 1, Limits.SELECTED)) : options;
        for (Setting setting : NUMBERS) {
            options = json.has(setting.name()) ? setting.set().apply(options, json.number(setting.name())) : options;
        }
        return json.has("perturbation") ? options.withPerturbation(perturbation(json.object("perturbation"))) : options;
    }

    private static Perturbation perturbation(Fields json) {
        return new Perturbation(
                json.texts("names"),
                json.objects("rows").stream()
                        .map(row -> row.list("values", value -> Fields.number(value, "values")).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .toArray(double[][]::new));
    }
}
