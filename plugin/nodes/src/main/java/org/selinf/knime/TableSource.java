package org.selinf.knime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** A KNIME table as the engine's row source. It keeps no rows of its own. */
record TableSource(BufferedDataTable table, List<Column> columns) implements RowSource {
    /** Most columns show a value within so many rows. Only the others are read further. */
    private static final int FIRST_ROWS = 100;

    /** Reads until every column that is not excluded has shown a value, to tell the engine which have none. */
    static TableSource of(BufferedDataTable table, Collection<String> excluded, Execution execution) {
        List<Column> columns = new ArrayList<>(Columns.of(table.getDataTableSpec()));
        Set<String> unread = Set.copyOf(excluded);
        int[] used = IntStream.range(0, columns.size())
                .filter(c -> columns.get(c).type() == ColumnType.NUMBER
                        || columns.get(c).type() == ColumnType.TEXT)
                .filter(c -> !unread.contains(columns.get(c).name()))
                .toArray();
        TableSource declared = new TableSource(table, List.copyOf(columns));
        for (int c : declared.empty(declared.empty(used, FIRST_ROWS, execution), Long.MAX_VALUE, execution)) {
            columns.set(c, new Column(columns.get(c).name(), ColumnType.EMPTY));
        }
        return new TableSource(table, List.copyOf(columns));
    }

    /** Those of the given columns that have no value in the first rows. */
    private int[] empty(int[] among, long rows, Execution execution) {
        int[] empty = among;
        if (empty.length > 0) {
            try (TableCursor cursor = new TableCursor(table, among)) {
                for (long row = 0; row < rows && empty.length > 0 && cursor.next(); row++) {
                    execution.checkCancelled();
                    empty = IntStream.of(empty)
                            .filter(c -> isMissing(cursor, c))
                            .toArray();
                }
            }
        }
        return empty;
    }

    private boolean isMissing(TableCursor cursor, int column) {
        return columns.get(column).type() == ColumnType.NUMBER
                ? Double.isNaN(cursor.number(column))
                : cursor.text(column) == null;
    }

    @Override
    public RowCursor open() {
        return open(IntStream.range(0, columns.size()).toArray());
    }

    @Override
    public RowCursor open(int[] read) {
        return new TableCursor(table, read);
    }
}
