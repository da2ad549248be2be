package org.selinf.knime;

import org.knime.core.data.DoubleValue;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.table.RowCursor;

/** One pass over a KNIME table. */
final class TableCursor implements RowCursor {
    private final org.knime.core.data.v2.RowCursor rows;
    private final long size;
    private RowRead row;
    private long read;

    TableCursor(BufferedDataTable table) {
        rows = table.cursor();
        size = table.size();
    }

    @Override
    public boolean next() {
        if (!rows.canForward()) {
            return false;
        }
        row = rows.forward();
        read++;
        return true;
    }

    boolean isMissing(int column) {
        return row.isMissing(column);
    }

    @Override
    public double number(int column) {
        return row.isMissing(column)
                ? Double.NaN
                : row.<DoubleValue>getValue(column).getDoubleValue();
    }

    @Override
    public String text(int column) {
        return row.isMissing(column) ? null : Columns.text(row.getValue(column));
    }

    String key() {
        return row.getRowKey().getString();
    }

    @Override
    public String location() {
        return "row " + read + " (row ID '" + key() + "')";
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
