package org.knime.core.data;

public final class DataType {
    private DataType() {}

    public static DataCell getMissingCell() {
        throw new UnsupportedOperationException();
    }

    public boolean isCompatible(Class<? extends DataValue> value) {
        throw new UnsupportedOperationException();
    }
}
