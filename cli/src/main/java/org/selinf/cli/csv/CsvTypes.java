package org.selinf.cli.csv;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/**
 * What the head of a table settles for all its rows.
 *
 * @param declaredText the columns that the user says are text
 * @param certain whether the decimal mark was given or shown
 */
public record CsvTypes(
        List<String> names, List<ColumnType> types, Set<String> declaredText, DecimalMark mark, boolean certain)
        implements Serializable {
    public List<Column> columns() {
        return IntStream.range(0, names.size())
                .mapToObj(c -> new Column(names.get(c), types.get(c)))
                .toList();
    }
}
