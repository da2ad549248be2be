package org.selinf.engine.result;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.table.Column;

/**
 * What a model needs of a table, and what it gives back.
 *
 * @param event the class whose probability is predicted; empty for other kinds
 * @param nonEvent the other class
 * @param inputs the columns that a table must have
 */
public record PredictionSpec(
        String target, PredictionKind kind, Optional<String> event, Optional<String> nonEvent, List<Column> inputs) {
    public PredictionSpec {
        inputs = List.copyOf(inputs);
    }
}
