package org.selinf.engine.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.selinf.engine.run.Limits;

/**
 * The one declaration of a selection's setting.
 *
 * @param key its name in a saved model
 * @param initial its value until another is set; empty for "automatic"
 * @param check refuses a value outside the range, and returns the one to keep
 */
record Setting<T>(String key, Optional<T> initial, UnaryOperator<T> check, StoredForm<T> form) {
    private static final List<Setting<?>> DECLARED = new ArrayList<>();

    static final Setting<String> RESPONSE = automatic("response", StoredForm.TEXT);
    static final Setting<Defaults> DEFAULTS = preset("defaults", Defaults.ONE, StoredForm.choice(Defaults.class));
    static final Setting<Family> FAMILY = automatic("family", StoredForm.choice(Family.class));
    static final Setting<String> EVENT = automatic("event", StoredForm.TEXT);
    static final Setting<String> EXPOSURE = automatic("exposure", StoredForm.TEXT);
    static final Setting<String> OFFSET = automatic("offset", StoredForm.TEXT);
    static final Setting<String> STATUS = automatic("status", StoredForm.TEXT);
    static final Setting<String> WEIGHTS = automatic("weights", StoredForm.TEXT);
    static final Setting<String> CLUSTER = automatic("cluster", StoredForm.TEXT);
    static final Setting<List<String>> EXCLUDED = columns("excluded");
    static final Setting<List<String>> ALWAYS = columns("always");
    static final Setting<MissingValues> MISSING_VALUES =
            preset("missing_values", MissingValues.FAIL, StoredForm.choice(MissingValues.class));
    static final Setting<Factors> FACTORS = automatic("factors", StoredForm.choice(Factors.class));
    static final Setting<Map<String, String>> REFERENCES =
            named("references", StoredForm.TEXT, (column, level) -> level);

    static final Setting<Selector> SELECTOR = preset("selector", Selector.LASSO, StoredForm.choice(Selector.class));
    static final Setting<Double> LAMBDA = positive("lambda", "Lambda");
    static final Setting<Double> LAMBDA_FACTOR = positive("lambda_factor", "The lambda factor");
    static final Setting<Double> RIDGE = number("ridge", value -> Checks.notNegative("The ridge", value));
    static final Setting<Map<String, Double>> PENALTY_WEIGHTS =
            named("penalty_weights", StoredForm.NUMBER, Checks::penaltyWeight);
    static final Setting<Boolean> NON_NEGATIVE = preset("non_negative", false, StoredForm.FLAG);
    static final Setting<Long> STEPS = count("steps", Optional.empty(), "The number of steps", 1, Limits.SELECTED);
    static final Setting<StopRule> STOP = automatic("stop", StoredForm.choice(StopRule.class));
    static final Setting<Double> THRESHOLD = positive("threshold", "The threshold");

    static final Setting<Double> SIGMA = positive("sigma", "Sigma");
    static final Setting<Randomizer> RANDOMIZER =
            preset("randomizer", Randomizer.GAUSSIAN, StoredForm.choice(Randomizer.class));
    static final Setting<NoiseShape> NOISE_SHAPE = automatic("noise_shape", StoredForm.choice(NoiseShape.class));
    static final Setting<Double> RANDOMIZER_SCALE = positive("randomizer_scale", "The randomizer scale");
    static final Setting<Double> SELECTION_SHARE =
            number("selection_share", value -> Checks.fraction("The selection share", value));
    static final Setting<Long> SEED = preset("seed", SelectionOptions.DEFAULT_SEED, StoredForm.WHOLE);
    static final Setting<Perturbation> PERTURBATION = automatic("perturbation", StoredForm.PERTURBATION);
    static final Setting<Covariance> COVARIANCE =
            preset("covariance", Covariance.MODEL, StoredForm.choice(Covariance.class));
    static final Setting<Distribution> DISTRIBUTION = automatic("distribution", StoredForm.choice(Distribution.class));
    static final Setting<Long> STABILITY =
            count("stability", Optional.of(0L), "The number of stability draws", 0, Limits.STABILITY_DRAWS);

    static final List<Setting<String>> ROLES = List.of(RESPONSE, EXPOSURE, OFFSET, STATUS, WEIGHTS, CLUSTER);

    static final List<Setting<?>> ALL = List.copyOf(DECLARED);

    private static <T> Setting<T> declare(String key, Optional<T> initial, UnaryOperator<T> check, StoredForm<T> form) {
        Setting<T> setting = new Setting<>(key, initial, check, form);
        DECLARED.add(setting);
        return setting;
    }

    private static <T> Setting<T> automatic(String key, StoredForm<T> form) {
        return declare(key, Optional.empty(), UnaryOperator.identity(), form);
    }

    private static <T> Setting<T> preset(String key, T initial, StoredForm<T> form) {
        return declare(key, Optional.of(initial), UnaryOperator.identity(), form);
    }

    private static Setting<Double> number(String key, UnaryOperator<Double> check) {
        return declare(key, Optional.empty(), check, StoredForm.NUMBER);
    }

    private static Setting<Double> positive(String key, String what) {
        return number(key, value -> Checks.positive(what, value));
    }

    private static Setting<Long> count(String key, Optional<Long> initial, String what, int least, int most) {
        return declare(
                key,
                initial,
                value -> (long) Checks.require(
                        value >= least && value <= most, what + " must be from " + least + " to " + most, value),
                StoredForm.WHOLE);
    }

    private static Setting<List<String>> columns(String key) {
        return declare(
                key,
                Optional.of(List.of()),
                names -> List.copyOf(new LinkedHashSet<>(names)),
                StoredForm.list(StoredForm.TEXT));
    }

    private static <V> Setting<Map<String, V>> named(String key, StoredForm<V> form, BiFunction<String, V, V> check) {
        UnaryOperator<Map<String, V>> checked = given -> {
            Map<String, V> sorted = new TreeMap<>(Map.copyOf(given));
            sorted.replaceAll(check);
            return Collections.unmodifiableMap(sorted);
        };
        return declare(key, Optional.of(checked.apply(Map.of())), checked, StoredForm.map(form));
    }
}
