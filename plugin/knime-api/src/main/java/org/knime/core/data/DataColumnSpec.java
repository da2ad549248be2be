package org.knime.core.data;

public final class DataColumnSpec {
    private DataColumnSpec() {}

    public String getName() {
        throw new UnsupportedOperationException();
    }

    public DataType getType() {
        throw new UnsupportedOperationException();
    }

    public DataColumnDomain getDomain() {
        throw new UnsupportedOperationException();
    }
}
