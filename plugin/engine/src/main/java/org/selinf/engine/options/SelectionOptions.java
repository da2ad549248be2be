package org.selinf.engine.options;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.ColumnNames;

/**
 * The settings of a randomized selection. An empty optional means "automatic". λ, σ and the randomizer's scale are on
 * the standardised scale: predictors centred and of unit length, the response in its own units.
 *
 * <p>Each {@code with…} method throws an {@link InputException} for a value that is impossible in itself. Settings that
 * contradict each other or the table are refused when the selection is checked or run.
 */
public final class SelectionOptions {
    /** The seed unless another is set. */
    public static final long DEFAULT_SEED = 1;

    /** The share of the information that goes to selection unless another is set. */
    public static final double DEFAULT_SELECTION_SHARE = 2.0 / 3;

    /** The number of stepwise steps unless another is set, or the table allows fewer. */
    public static final int DEFAULT_STEPS = 5;

    /** The screening threshold, in standard errors, unless another is set. */
    public static final double DEFAULT_THRESHOLD = 3;

    /** The most stepwise steps under a stop rule unless another number is set, or the table allows fewer. */
    public static final int DEFAULT_MOST_STEPS = 30;

    /** By each {@link Setting}'s key; an automatic one is absent. */
    private final Map<String, Object> values;

    private SelectionOptions(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * {@link Defaults#ONE} for the given response column: the lasso with Gaussian noise, on every other column. New
     * programs should go on with {@code withDefaults(Defaults.TWO)}.
     */
    public static SelectionOptions forResponse(String response) {
        Map<String, Object> values = new HashMap<>();
        Setting.ALL.forEach(setting -> setting.initial().ifPresent(value -> values.put(setting.key(), value)));
        return new SelectionOptions(values).with(Setting.RESPONSE, response);
    }

    /**
     * The settings that {@link #toMap} gave. An absent key keeps its default.
     *
     * @throws InputException if a key is unknown, or a value cannot be its setting's
     */
    public static SelectionOptions fromMap(Map<String, ?> stored) {
        SelectionOptions options = forResponse("").restored(Setting.RESPONSE, stored.get(Setting.RESPONSE.key()));
        for (Map.Entry<String, ?> entry : stored.entrySet()) {
            Setting<?> known = Setting.ALL.stream()
                    .filter(setting -> setting.key().equals(entry.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("There is no setting '" + entry.getKey() + "'."));
            options = options.restored(known, entry.getValue());
        }
        return options;
    }

    private <T> SelectionOptions restored(Setting<T> setting, Object stored) {
        try {
            return with(setting, setting.form().read().apply(stored));
        } catch (IllegalArgumentException e) {
            throw new InputException("The setting '" + setting.key() + "' is missing or wrong.", e);
        }
    }

    /** The settings as text, numbers, booleans, lists and maps, by their keys in a saved model. Automatic ones are absent. */
    public Map<String, Object> toMap() {
        Map<String, Object> stored = new LinkedHashMap<>();
        Setting.ALL.forEach(setting -> stored(setting).ifPresent(value -> stored.put(setting.key(), value)));
        return stored;
    }

    private <T> Optional<Object> stored(Setting<T> setting) {
        return get(setting).map(setting.form().write());
    }

    private <T> SelectionOptions with(Setting<T> setting, T value) {
        Map<String, Object> copy = new HashMap<>(values);
        copy.put(setting.key(), setting.check().apply(Objects.requireNonNull(value)));
        return new SelectionOptions(copy);
    }

    @SuppressWarnings("unchecked") // Only with() and forResponse() store values, each under its own setting's key.
    private <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting.key()));
    }

    private OptionalDouble number(Setting<Double> setting) {
        return get(setting).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /**
     * Picks the automatic noise shape, treatment of text columns and distribution. The Poisson and Cox families always
     * use {@link Defaults#TWO}.
     */
    public SelectionOptions withDefaults(Defaults defaults) {
        return with(Setting.DEFAULTS, defaults);
    }

    /** Automatic: logistic for a response with two values, else Gaussian. */
    public SelectionOptions withFamily(Family family) {
        return with(Setting.FAMILY, family);
    }

    /**
     * The class of a two-class response whose odds are modelled, or the status that marks an event. Automatic: the last
     * in sorted order.
     */
    public SelectionOptions withEvent(String event) {
        return with(Setting.EVENT, event);
    }

    /** Columns that are not predictors. */
    public SelectionOptions withExcluded(List<String> columns) {
        return with(Setting.EXCLUDED, columns);
    }

    /** Columns that are in the model whatever is selected; they are neither penalised nor randomised. */
    public SelectionOptions withAlways(List<String> columns) {
        return with(Setting.ALWAYS, columns);
    }

    public SelectionOptions withMissingValues(MissingValues policy) {
        return with(Setting.MISSING_VALUES, policy);
    }

    public SelectionOptions withSelector(Selector selector) {
        return with(Setting.SELECTOR, selector);
    }

    /** The lasso's penalty λ. Automatic: the factor times the expected largest score of pure noise. */
    public SelectionOptions withLambda(double lambda) {
        return with(Setting.LAMBDA, lambda);
    }

    /** The multiplier c of the automatic λ. Automatic: 1. */
    public SelectionOptions withLambdaFactor(double factor) {
        return with(Setting.LAMBDA_FACTOR, factor);
    }

    /** The lasso's ridge ε. Automatic: 1/√n, or 0 with matched noise. */
    public SelectionOptions withRidge(double ridge) {
        return with(Setting.RIDGE, ridge);
    }

    /** The number of stepwise steps. Automatic: {@link #DEFAULT_STEPS}. With a stop rule, the most it may take. */
    public SelectionOptions withSteps(int steps) {
        return with(Setting.STEPS, (long) steps);
    }

    /** The screening threshold, in standard errors of a score. Automatic: {@link #DEFAULT_THRESHOLD}. */
    public SelectionOptions withThreshold(double threshold) {
        return with(Setting.THRESHOLD, threshold);
    }

    /** The standard deviation σ of a Gaussian response's errors. Automatic: estimated. */
    public SelectionOptions withSigma(double sigma) {
        return with(Setting.SIGMA, sigma);
    }

    public SelectionOptions withRandomizer(Randomizer randomizer) {
        return with(Setting.RANDOMIZER, randomizer);
    }

    /** The scale parameter τ of the noise ω. Automatic: from the selection share. */
    public SelectionOptions withRandomizerScale(double scale) {
        return with(Setting.RANDOMIZER_SCALE, scale);
    }

    /**
     * The share f of the information that goes to choosing variables: ω has variance s²(1 − f)/f, where s is the noise
     * in one score. Automatic: {@link #DEFAULT_SELECTION_SHARE}.
     */
    public SelectionOptions withSelectionShare(double share) {
        return with(Setting.SELECTION_SHARE, share);
    }

    public SelectionOptions withSeed(long seed) {
        return with(Setting.SEED, seed);
    }

    /** Replays the given ω. The seed then serves only the automatic λ and the bootstrap. */
    public SelectionOptions withPerturbation(Perturbation perturbation) {
        return with(Setting.PERTURBATION, perturbation);
    }

    /** The covariance needs the rows, so it is computed with the selection and stored in the model. */
    public SelectionOptions withCovariance(Covariance covariance) {
        return with(Setting.COVARIANCE, covariance);
    }

    /** Automatic: matched for the lasso with Gaussian noise under defaults 2, else independent. */
    public SelectionOptions withNoiseShape(NoiseShape shape) {
        return with(Setting.NOISE_SHAPE, shape);
    }

    /** Automatic: whole under defaults 2, else by levels. */
    public SelectionOptions withFactors(Factors factors) {
        return with(Setting.FACTORS, factors);
    }

    /** The reference level of whole text columns, by column. Automatic: the commonest, or the first met among equals. */
    public SelectionOptions withReferences(Map<String, String> levels) {
        return with(Setting.REFERENCES, levels);
    }

    /** Automatic: Student's under defaults 2 and with clusters, else the normal. */
    public SelectionOptions withDistribution(Distribution distribution) {
        return with(Setting.DISTRIBUTION, distribution);
    }

    /** Repeats the selection under this many other draws of the noise, and counts what is chosen. 0, the default, is off. */
    public SelectionOptions withStability(int draws) {
        return with(Setting.STABILITY, (long) draws);
    }

    /** For counts: the column with each row's positive time or size at risk. */
    public SelectionOptions withExposure(String column) {
        return with(Setting.EXPOSURE, column);
    }

    /** For counts: a column that is added to the log of the expected count. */
    public SelectionOptions withOffset(String column) {
        return with(Setting.OFFSET, column);
    }

    /** For survival times: the column that tells events from censored times. */
    public SelectionOptions withStatus(String column) {
        return with(Setting.STATUS, column);
    }

    /** The column of row weights, as in R's {@code lm} and {@code glm}. A zero leaves the row out. */
    public SelectionOptions withWeights(String column) {
        return with(Setting.WEIGHTS, column);
    }

    /** The column that says which rows belong together. The model's covariance then gives way to the sandwich. */
    public SelectionOptions withCluster(String column) {
        return with(Setting.CLUSTER, column);
    }

    /** Multipliers of the lasso's λ, by column or {@code column=value}; the rest keep 1. They must not come from this response. */
    public SelectionOptions withPenaltyWeights(Map<String, Double> weights) {
        return with(Setting.PENALTY_WEIGHTS, weights);
    }

    /** Whether the lasso selects only positive effects. */
    public SelectionOptions withNonNegative(boolean nonNegative) {
        return with(Setting.NON_NEGATIVE, nonNegative);
    }

    /** Lets stepwise stop by itself. Automatic: it takes all its steps. */
    public SelectionOptions withStop(StopRule rule) {
        return with(Setting.STOP, rule);
    }

    /**
     * These options with each column as a table spells it, where only one of its names differs in letter case alone. A
     * selection does this itself.
     */
    public SelectionOptions forColumns(Collection<String> names) {
        ColumnNames table = new ColumnNames(names);
        SelectionOptions matched = this;
        for (Setting<String> role : Setting.ROLES) {
            Optional<String> column = get(role).map(table::match);
            matched = column.isPresent() ? matched.with(role, column.get()) : matched;
        }
        return matched.withExcluded(excluded().stream().map(table::match).toList())
                .withAlways(always().stream().map(table::match).toList())
                .withReferences(rekeyed(references(), table::match))
                .withPenaltyWeights(rekeyed(penaltyWeights(), table::matchVariable));
    }

    private static <V> Map<String, V> rekeyed(Map<String, V> given, UnaryOperator<String> match) {
        Map<String, V> matched = new HashMap<>();
        given.forEach((name, value) -> {
            if (matched.put(match.apply(name), value) != null) {
                throw new InputException("'" + match.apply(name) + "' is named twice, in different letter cases.");
            }
        });
        return matched;
    }

    /** The columns that are no predictors but are read: the response, the weights and the like. */
    public List<String> roleColumns() {
        return Setting.ROLES.stream().flatMap(role -> get(role).stream()).toList();
    }

    public String response() {
        return get(Setting.RESPONSE).orElseThrow();
    }

    public Optional<Family> family() {
        return get(Setting.FAMILY);
    }

    public Optional<String> event() {
        return get(Setting.EVENT);
    }

    public List<String> excluded() {
        return get(Setting.EXCLUDED).orElseThrow();
    }

    public List<String> always() {
        return get(Setting.ALWAYS).orElseThrow();
    }

    public MissingValues missingValues() {
        return get(Setting.MISSING_VALUES).orElseThrow();
    }

    public Selector selector() {
        return get(Setting.SELECTOR).orElseThrow();
    }

    public OptionalDouble lambda() {
        return number(Setting.LAMBDA);
    }

    public OptionalDouble lambdaFactor() {
        return number(Setting.LAMBDA_FACTOR);
    }

    public OptionalDouble ridge() {
        return number(Setting.RIDGE);
    }

    public OptionalInt steps() {
        return get(Setting.STEPS).stream().mapToInt(Long::intValue).findFirst();
    }

    public OptionalDouble threshold() {
        return number(Setting.THRESHOLD);
    }

    public OptionalDouble sigma() {
        return number(Setting.SIGMA);
    }

    public Randomizer randomizer() {
        return get(Setting.RANDOMIZER).orElseThrow();
    }

    public OptionalDouble randomizerScale() {
        return number(Setting.RANDOMIZER_SCALE);
    }

    public OptionalDouble selectionShare() {
        return number(Setting.SELECTION_SHARE);
    }

    public long seed() {
        return get(Setting.SEED).orElseThrow();
    }

    public Optional<Perturbation> perturbation() {
        return get(Setting.PERTURBATION);
    }

    public Covariance covariance() {
        return get(Setting.COVARIANCE).orElseThrow();
    }

    /** As set; {@code Tuning.conventions()} has what an analysis ran with. */
    public Defaults defaults() {
        return get(Setting.DEFAULTS).orElseThrow();
    }

    public Optional<NoiseShape> noiseShape() {
        return get(Setting.NOISE_SHAPE);
    }

    public Optional<Factors> factors() {
        return get(Setting.FACTORS);
    }

    public Map<String, String> references() {
        return get(Setting.REFERENCES).orElseThrow();
    }

    public Optional<Distribution> distribution() {
        return get(Setting.DISTRIBUTION);
    }

    public int stability() {
        return get(Setting.STABILITY).orElseThrow().intValue();
    }

    public Optional<String> exposure() {
        return get(Setting.EXPOSURE);
    }

    public Optional<String> offset() {
        return get(Setting.OFFSET);
    }

    public Optional<String> status() {
        return get(Setting.STATUS);
    }

    public Optional<String> weights() {
        return get(Setting.WEIGHTS);
    }

    public Optional<String> cluster() {
        return get(Setting.CLUSTER);
    }

    public Map<String, Double> penaltyWeights() {
        return get(Setting.PENALTY_WEIGHTS).orElseThrow();
    }

    public boolean nonNegative() {
        return get(Setting.NON_NEGATIVE).orElseThrow();
    }

    public Optional<StopRule> stop() {
        return get(Setting.STOP);
    }
}
