package org.knime.core.data;

public final class RowKey {
    public RowKey(String key) {
        throw new UnsupportedOperationException();
    }

    public static RowKey createRowKey(long index) {
        throw new UnsupportedOperationException();
    }
}
