package org.knime.core.node;

import org.knime.core.data.DataRow;

public class BufferedDataContainer {
    private BufferedDataContainer() {}

    public void addRowToTable(DataRow row) {
        throw new UnsupportedOperationException();
    }

    public void close() {
        throw new UnsupportedOperationException();
    }

    public BufferedDataTable getTable() {
        throw new UnsupportedOperationException();
    }
}
