package org.selinf.engine.internal.data;

import java.util.Map;
import java.util.Optional;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Factors;
import org.selinf.engine.run.InputException;

/** Picks the level that a whole text column's others are compared with. */
record ReferenceRule(Factors factors, Map<String, String> given) {
    /** Empty where text columns are taken by levels. */
    Optional<String> of(String column, Levels levels) {
        if (factors == Factors.LEVELS) {
            return Optional.empty();
        }
        String reference = Spelling.FOLDED.among(given.getOrDefault(column, levels.commonest()), levels.sorted());
        if (!levels.sorted().contains(reference)) {
            throw new InputException("Column " + Names.quote(column) + " has no level " + Names.quote(reference)
                    + " in the rows used, so that cannot be its reference."
                    + Names.suggest(reference, levels.sorted()));
        }
        return Optional.of(reference);
    }
}
