package org.selinf.engine.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.ResponseReader;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/** All that depends on the kind of response. */
public interface ResponseFamily extends ResponseReader {
    FamilyWords words();

    /** The oldest defaults that have this family. */
    Defaults earliestDefaults();

    /** The roles that it reads beyond the response, the weights and the clusters. */
    Set<RowRole> ownRoles();

    /**
     * Checks the settings that need no rows.
     *
     * @throws InputException for one that the family cannot take
     */
    void check(SelectionOptions options, Column response);

    Loss loss(Dataset data, Outcome outcome, Work work);

    /** The noise in one score. */
    NoiseLevel noise(Loss loss, OptionalDouble givenSigma, Work work);

    /** The root of the dispersion φ in Cov(scores) = φXᵀWX, given that noise. */
    default double scale(double noise) {
        return 1;
    }

    /** The n of BIC's log n. */
    default double sampleSize(Loss loss) {
        return loss.data().design().rows();
    }

    /** Whether the model's covariance takes a weight for a count of identical rows, and not for a relative precision. */
    default boolean weightsAreCounts() {
        return true;
    }

    /** Whether its loss is no sum over the rows, so that it gathers them on one machine. */
    default boolean needsAllRows() {
        return false;
    }

    /** Without one, the design's intercept is held at zero. */
    default boolean hasIntercept() {
        return true;
    }

    /** Throws an {@link InputException} for a refit that leaves nothing to infer from. */
    default void requireUsable(Loss loss, Refit refit) {}

    /** The family's own warnings about a refit. */
    List<String> warnings(Loss loss, Refit refit, FitChecks checks, Work work);

    PredictionKind predicts();

    /** The effect scale: what is predicted at a linear predictor. It rises. */
    double mean(double linear);

    /** The variance of a response with this mean, up to the dispersion. */
    double variance(double mean);

    /** What its simulated responses cannot imitate about a selection's rows, as a warning. */
    default Optional<String> simulationWarning(SelectionSummary selection) {
        return Optional.empty();
    }

    /** Responses for the rows of a table, given each row's true linear predictor. */
    ResponseSimulator simulator(Dataset data, double[] linear, ResponseSimulator.Sampling sampling, Work work);
}
