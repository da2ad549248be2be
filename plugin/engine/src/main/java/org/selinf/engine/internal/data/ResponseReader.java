package org.selinf.engine.internal.data;

import java.util.Map;
import java.util.Optional;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;

/** A family's part in reading a table. */
public interface ResponseReader {
    /** What each number of the response must satisfy. */
    Optional<CellRule> rule();

    /**
     * Decides how the cells become the response, once all have been seen.
     *
     * @throws InputException if they do not suit the family
     */
    ResponseCoding code(SelectionOptions options, Map<RowRole, RoleCells> cells);
}
