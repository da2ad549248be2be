package org.selinf.engine.result;

import java.util.Optional;
import org.selinf.engine.options.Family;

/**
 * The table as the analysis used it.
 *
 * @param event the class whose odds are modelled, or the status that marks an event; else empty
 * @param events the rows of that class or status; else 0
 * @param rowsDropped the rows left out for missing cells
 * @param candidates the predictors that could be selected, indicators counted singly
 * @param fingerprint a hash of the cells used, whatever the order of rows and columns
 * @param nonEvent the other class or status, where there is one
 * @param clusters 0 where rows are not clustered
 * @param rowsWithoutWeight the rows left out for a weight of zero
 */
public record DataSummary(
        Family family,
        Optional<String> event,
        long events,
        long rowsUsed,
        long rowsDropped,
        int candidates,
        String fingerprint,
        Optional<String> nonEvent,
        long clusters,
        long rowsWithoutWeight) {

    /** With no clusters or weights, and the other class unknown. */
    public DataSummary(
            Family family,
            Optional<String> event,
            long events,
            long rowsUsed,
            long rowsDropped,
            int candidates,
            String fingerprint) {
        this(family, event, events, rowsUsed, rowsDropped, candidates, fingerprint, Optional.empty(), 0, 0);
    }
}
