package org.selinf.engine.result;

import java.util.Optional;
import org.selinf.engine.options.Family;

/**
 * The table as the analysis used it.
 *
 * @param event the class whose odds are modelled; empty for a Gaussian response
 * @param events the rows of that class; 0 for a Gaussian response
 * @param rowsDropped the rows left out for missing cells
 * @param candidates the predictors that could be selected, indicators counted singly
 * @param fingerprint a hash of the cells used, whatever the order of rows and columns
 */
public record DataSummary(
        Family family,
        Optional<String> event,
        long events,
        long rowsUsed,
        long rowsDropped,
        int candidates,
        String fingerprint) {}
