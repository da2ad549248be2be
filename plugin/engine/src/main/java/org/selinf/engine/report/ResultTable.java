package org.selinf.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.tables.Cell;
import org.selinf.engine.internal.tables.Field;
import org.selinf.engine.internal.tables.ReleasedColumns;

/**
 * An immutable table of results. Rows and columns count from 0. Ask {@link #isMissing} first, then read a cell with the
 * method for its column's {@link CellType}; any other read is an {@link IllegalStateException}.
 */
public final class ResultTable {
    private final List<ResultColumn> columns;
    private final List<List<Cell>> rows;

    <R> ResultTable(List<Field<R>> fields, List<R> sources) {
        columns = Field.columns(fields);
        rows = new ArrayList<>(sources.size());
        for (R source : sources) {
            List<Cell> cells = new ArrayList<>(fields.size());
            fields.forEach(field -> cells.add(field.cell().apply(source)));
            rows.add(cells);
        }
    }

    private ResultTable(ResultTable whole, List<ResultColumn> first) {
        columns = first;
        rows = whole.rows.stream().map(row -> row.subList(0, first.size())).toList();
    }

    /** This table as release 1.0.0 gave it, without the columns that were added since. */
    public ResultTable releasedColumnsOnly() {
        return new ResultTable(this, ReleasedColumns.of(columns));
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
