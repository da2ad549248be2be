package org.selinf.knime;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.table.RowCursor;

/** One pass over some columns of a KNIME table. They keep their indices, and no other may be asked for. */
final class TableCursor implements RowCursor {
    private final CloseableRowIterator rows;
    private final long size;
    private DataRow row;
    private long read;

    TableCursor(BufferedDataTable table, int... columns) {
        rows = table.filter(TableFilter.materializeCols(columns)).iterator();
        size = table.size();
    }

    @Override
    public boolean next() {
        if (!rows.hasNext()) {
            return false;
        }
        row = rows.next();
        read++;
        return true;
    }

    @Override
    public double number(int column) {
        DataCell cell = row.getCell(column);
        return cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
    }

    @Override
    public String text(int column) {
        DataCell cell = row.getCell(column);
        return cell.isMissing() ? null : Columns.text(cell);
    }

    RowKey key() {
        return row.getKey();
    }

    @Override
    public String location() {
        return "row " + read + " (row ID '" + key().getString() + "')";
    }

    @Override
    public double fractionRead() {
        return size == 0 ? 1 : (double) read / size;
    }

    @Override
    public void close() {
        rows.close();
    }
}
