package org.knime.core.data;

public class DataColumnDomainCreator {
    public DataColumnDomainCreator(DataCell[] values) {
        throw new UnsupportedOperationException();
    }

    public DataColumnDomainCreator(DataCell lower, DataCell upper) {
        throw new UnsupportedOperationException();
    }

    public DataColumnDomain createDomain() {
        throw new UnsupportedOperationException();
    }
}
