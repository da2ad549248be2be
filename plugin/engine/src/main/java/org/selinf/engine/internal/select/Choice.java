package org.selinf.engine.internal.select;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.result.Tuning;

/**
 * What a selector returns.
 *
 * @param chosen the columns, in their order
 * @param start where the refit should begin
 * @param penalised the lasso's fit on the fixed columns and the chosen ones, if the selector has one
 * @param event says what the selector saw, given the refit of the model that the choice stands for
 */
record Choice(
        int[] chosen,
        Fit start,
        Optional<Fit> penalised,
        Tuned tuned,
        List<String> warnings,
        Function<RefitBasis, Event> event) {
    /** The selector's own part of the {@link Tuning}. */
    record Tuned(OptionalDouble lambda, OptionalDouble ridge, OptionalInt steps, OptionalDouble threshold) {}
}
