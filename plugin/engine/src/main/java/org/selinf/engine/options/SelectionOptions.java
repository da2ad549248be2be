package org.selinf.engine.options;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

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

    private final Values values;

    private SelectionOptions(Values values) {
        this.values = values;
    }

    /** The defaults, for the given response column: the lasso with Gaussian noise, on every other column. */
    public static SelectionOptions forResponse(String response) {
        Values values = new Values();
        values.response = Objects.requireNonNull(response);
        return new SelectionOptions(values);
    }

    private SelectionOptions with(Consumer<Values> change) {
        Values copy = values.clone();
        change.accept(copy);
        return new SelectionOptions(copy);
    }

    /** Automatic: logistic for a response with two values, else Gaussian. */
    public SelectionOptions withFamily(Family family) {
        return with(v -> v.family = Optional.of(family));
    }

    /** The class of a two-class response whose odds are modelled. Automatic: the last in sorted order. */
    public SelectionOptions withEvent(String event) {
        return with(v -> v.event = Optional.of(event));
    }

    /** Columns that are not predictors. */
    public SelectionOptions withExcluded(List<String> columns) {
        return with(v -> v.excluded = List.copyOf(new LinkedHashSet<>(columns)));
    }

    /** Columns that are in the model whatever is selected; they are neither penalised nor randomised. */
    public SelectionOptions withAlways(List<String> columns) {
        return with(v -> v.always = List.copyOf(new LinkedHashSet<>(columns)));
    }

    public SelectionOptions withMissingValues(MissingValues policy) {
        return with(v -> v.missingValues = Objects.requireNonNull(policy));
    }

    public SelectionOptions withSelector(Selector selector) {
        return with(v -> v.selector = Objects.requireNonNull(selector));
    }

    /** The lasso's penalty λ. Automatic: the factor times the expected largest score of pure noise. */
    public SelectionOptions withLambda(double lambda) {
        return with(v -> v.lambda = OptionalDouble.of(Checks.positive("Lambda", lambda)));
    }

    /** The multiplier c of the automatic λ. Automatic: 1. */
    public SelectionOptions withLambdaFactor(double factor) {
        return with(v -> v.lambdaFactor = OptionalDouble.of(Checks.positive("The lambda factor", factor)));
    }

    /** The lasso's ridge ε. Automatic: 1/√n. */
    public SelectionOptions withRidge(double ridge) {
        return with(v -> v.ridge = OptionalDouble.of(Checks.notNegative("The ridge", ridge)));
    }

    /** The number of stepwise steps. Automatic: {@link #DEFAULT_STEPS}. */
    public SelectionOptions withSteps(int steps) {
        Checks.require(
                steps >= 1 && steps <= Limits.SELECTED,
                "The number of steps must be from 1 to " + Limits.SELECTED,
                steps);
        return with(v -> v.steps = OptionalInt.of(steps));
    }

    /** The screening threshold, in standard errors of a score. Automatic: {@link #DEFAULT_THRESHOLD}. */
    public SelectionOptions withThreshold(double threshold) {
        return with(v -> v.threshold = OptionalDouble.of(Checks.positive("The threshold", threshold)));
    }

    /** The standard deviation σ of a Gaussian response's errors. Automatic: estimated. */
    public SelectionOptions withSigma(double sigma) {
        return with(v -> v.sigma = OptionalDouble.of(Checks.positive("Sigma", sigma)));
    }

    public SelectionOptions withRandomizer(Randomizer randomizer) {
        return with(v -> v.randomizer = Objects.requireNonNull(randomizer));
    }

    /** The scale parameter τ of the noise ω. Automatic: from the selection share. */
    public SelectionOptions withRandomizerScale(double scale) {
        return with(v -> v.randomizerScale = OptionalDouble.of(Checks.positive("The randomizer scale", scale)));
    }

    /**
     * The share f of the information that goes to choosing variables: ω has variance s²(1 − f)/f, where s is the noise
     * in one score. Automatic: {@link #DEFAULT_SELECTION_SHARE}.
     */
    public SelectionOptions withSelectionShare(double share) {
        return with(v -> v.selectionShare = OptionalDouble.of(Checks.fraction("The selection share", share)));
    }

    public SelectionOptions withSeed(long seed) {
        return with(v -> v.seed = seed);
    }

    /** Replays the given ω. The seed then serves only the automatic λ and the bootstrap. */
    public SelectionOptions withPerturbation(Perturbation perturbation) {
        return with(v -> v.perturbation = Optional.of(perturbation));
    }

    /** The covariance needs the rows, so it is computed with the selection and stored in the model. */
    public SelectionOptions withCovariance(Covariance covariance) {
        return with(v -> v.covariance = Objects.requireNonNull(covariance));
    }

    public String response() {
        return values.response;
    }

    public Optional<Family> family() {
        return values.family;
    }

    public Optional<String> event() {
        return values.event;
    }

    public List<String> excluded() {
        return values.excluded;
    }

    public List<String> always() {
        return values.always;
    }

    public MissingValues missingValues() {
        return values.missingValues;
    }

    public Selector selector() {
        return values.selector;
    }

    public OptionalDouble lambda() {
        return values.lambda;
    }

    public OptionalDouble lambdaFactor() {
        return values.lambdaFactor;
    }

    public OptionalDouble ridge() {
        return values.ridge;
    }

    public OptionalInt steps() {
        return values.steps;
    }

    public OptionalDouble threshold() {
        return values.threshold;
    }

    public OptionalDouble sigma() {
        return values.sigma;
    }

    public Randomizer randomizer() {
        return values.randomizer;
    }

    public OptionalDouble randomizerScale() {
        return values.randomizerScale;
    }

    public OptionalDouble selectionShare() {
        return values.selectionShare;
    }

    public long seed() {
        return values.seed;
    }

    public Optional<Perturbation> perturbation() {
        return values.perturbation;
    }

    public Covariance covariance() {
        return values.covariance;
    }

    /** Changed only between being copied and being wrapped. */
    private static final class Values implements Cloneable {
        String response;
        Optional<Family> family = Optional.empty();
        Optional<String> event = Optional.empty();
        List<String> excluded = List.of();
        List<String> always = List.of();
        MissingValues missingValues = MissingValues.FAIL;
        Selector selector = Selector.LASSO;
        OptionalDouble lambda = OptionalDouble.empty();
        OptionalDouble lambdaFactor = OptionalDouble.empty();
        OptionalDouble ridge = OptionalDouble.empty();
        OptionalInt steps = OptionalInt.empty();
        OptionalDouble threshold = OptionalDouble.empty();
        OptionalDouble sigma = OptionalDouble.empty();
        Randomizer randomizer = Randomizer.GAUSSIAN;
        OptionalDouble randomizerScale = OptionalDouble.empty();
        OptionalDouble selectionShare = OptionalDouble.empty();
        long seed = DEFAULT_SEED;
        Optional<Perturbation> perturbation = Optional.empty();
        Covariance covariance = Covariance.MODEL;

        @Override
        protected Values clone() {
            try {
                return (Values) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }
}
