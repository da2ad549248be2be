package org.knime.core.data.container.filter;

public final class TableFilter {
    private TableFilter() {}

    public static TableFilter materializeCols(int... columns) {
        throw new UnsupportedOperationException();
    }
}
