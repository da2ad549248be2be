package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.internal.tables.Cell;
import org.selinf.engine.internal.tables.Field;

/**
 * An immutable table of results. Rows and columns count from 0. Ask {@link #isMissing} first, then read a cell with the
 * method for its column's {@link CellType}; any other read is an {@link IllegalStateException}.
 */
public final class ResultTable {
    private final List<ResultColumn> columns;
    private final List<List<Cell>> rows;

    <R> ResultTable(List<Field<R>> fields, List<R> sources) {
        columns = Field.columns(fields);
        rows = sources.stream()
                .map(source -> fields.stream().map(f -> f.cell().apply(source)).toList())
                .toList();
    }

    public List<ResultColumn> columns() {
        return columns;
    }

    public int rowCount() {
        return rows.size();
    }

    public boolean isMissing(int row, int column) {
        return rows.get(row).get(column) instanceof Cell.Missing;
    }

    /** The text as it is, a user's name included: whoever writes it to a file must escape it. */
    public String text(int row, int column) {
        return cell(row, column, Cell.Text.class).value();
    }

    /** Never NaN or infinite: such a figure is a missing cell. */
    public double number(int row, int column) {
        return cell(row, column, Cell.Real.class).value();
    }

    public int intValue(int row, int column) {
        return cell(row, column, Cell.Int.class).value();
    }

    public long longValue(int row, int column) {
        return cell(row, column, Cell.Wide.class).value();
    }

    private <C extends Cell> C cell(int row, int column, Class<C> kind) {
        Cell cell = rows.get(row).get(column);
        if (!kind.isInstance(cell)) {
            ResultColumn wanted = columns.get(column);
            throw new IllegalStateException("Row " + row + " of " + wanted.key() + " is "
                    + (isMissing(row, column) ? "missing" : "of type " + wanted.type()) + ".");
        }
        return kind.cast(cell);
    }
}
