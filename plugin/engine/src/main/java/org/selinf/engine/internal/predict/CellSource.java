package org.selinf.engine.internal.predict;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Spelling;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;

/**
 * One column of a table that is being predicted.
 *
 * @param type {@link ColumnType#EMPTY} for a column that is not there
 */
record CellSource(String name, int position, ColumnType type) {
    static CellSource find(List<Column> table, String name) {
        return IntStream.range(0, table.size())
                .filter(c -> table.get(c).name().equals(name))
                .mapToObj(c -> new CellSource(name, c, table.get(c).type()))
                .findFirst()
                .orElse(new CellSource(name, -1, ColumnType.EMPTY));
    }

    /** NaN unless the cell holds a number. */
    double number(RowCursor row) {
        return type == ColumnType.NUMBER ? row.number(position) : Double.NaN;
    }

    /**
     * The cell as text, whichever type it has; empty if it is missing. Readers differ in how they spell a boolean or an
     * accent, so such a cell takes the spelling that the model knows.
     */
    Optional<String> label(RowCursor row, List<String> known) {
        return label(row).map(label -> Spelling.FOLDED.among(label, known));
    }

    private Optional<String> label(RowCursor row) {
        if (type == ColumnType.TEXT) {
            return Optional.ofNullable(row.text(position));
        }
        double value = number(row);
        return Double.isNaN(value) ? Optional.empty() : Optional.of(Names.number(value));
    }
}
