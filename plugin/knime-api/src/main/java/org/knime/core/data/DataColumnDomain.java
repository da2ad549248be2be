package org.knime.core.data;

import java.util.Set;

public final class DataColumnDomain {
    private DataColumnDomain() {}

    public boolean hasValues() {
        throw new UnsupportedOperationException();
    }

    public Set<DataCell> getValues() {
        throw new UnsupportedOperationException();
    }

    public boolean hasBounds() {
        throw new UnsupportedOperationException();
    }

    public DataCell getLowerBound() {
        throw new UnsupportedOperationException();
    }

    public DataCell getUpperBound() {
        throw new UnsupportedOperationException();
    }
}
