package org.knime.core.data;

public final class RowKey {
    private RowKey() {}

    public String getString() {
        throw new UnsupportedOperationException();
    }

    public static RowKey createRowKey(long index) {
        throw new UnsupportedOperationException();
    }
}
