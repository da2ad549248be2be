package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

public class DefaultRow implements DataRow {
    public DefaultRow(RowKey key, DataCell... cells) {
        throw new UnsupportedOperationException();
    }

    @Override
    public final RowKey getKey() {
        throw new UnsupportedOperationException();
    }

    @Override
    public final DataCell getCell(int index) {
        throw new UnsupportedOperationException();
    }
}
