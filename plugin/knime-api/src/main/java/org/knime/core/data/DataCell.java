package org.knime.core.data;

public abstract class DataCell implements DataValue {
    public DataCell() {
        throw new UnsupportedOperationException();
    }

    public boolean isMissing() {
        throw new UnsupportedOperationException();
    }

    public final DataType getType() {
        throw new UnsupportedOperationException();
    }
}
