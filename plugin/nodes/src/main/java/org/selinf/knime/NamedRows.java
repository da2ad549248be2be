package org.selinf.knime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.selinf.engine.run.InputException;

/** A dialog's list whose rows each give a value to a name. */
final class NamedRows {
    private NamedRows() {}

    /** Refuses a row without a name, and a name in two rows. */
    static <R, V> Map<String, V> toMap(String list, R[] rows, Function<R, String> name, Function<R, V> value) {
        Map<String, V> values = new LinkedHashMap<>();
        for (R row : rows) {
            String key = name.apply(row);
            if (TargetColumn.isUnset(key)) {
                throw new InputException("Row " + (values.size() + 1) + " of the " + list
                        + " names no column. Choose one, or remove the row.");
            }
            if (values.put(key, value.apply(row)) != null) {
                throw new InputException("The " + list + " name '" + key + "' twice. Remove one of the rows.");
            }
        }
        return values;
    }
}
