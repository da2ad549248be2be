package org.selinf.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** A KNIME table as the engine's row source. It keeps no rows of its own. */
record TableSource(BufferedDataTable table, List<Column> columns) implements RowSource {
    /** Reads until every column has shown a value, usually one row, to tell the engine which have none. */
    static TableSource of(BufferedDataTable table, Execution execution) {
        List<Column> columns = new ArrayList<>(Columns.of(table.getDataTableSpec()));
        List<Integer> empty = IntStream.range(0, columns.size())
                .filter(c -> columns.get(c).type() != ColumnType.OTHER)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        try (TableCursor cursor = new TableCursor(table)) {
            while (!empty.isEmpty() && cursor.next()) {
                execution.checkCancelled();
                empty.removeIf(c -> columns.get(c).type() == ColumnType.NUMBER
                        ? !Double.isNaN(cursor.number(c))
                        : !cursor.isMissing(c));
            }
        }
        empty.forEach(c -> columns.set(c, new Column(columns.get(c).name(), ColumnType.EMPTY)));
        return new TableSource(table, List.copyOf(columns));
    }

    @Override
    public RowCursor open() {
        return new TableCursor(table);
    }
}
