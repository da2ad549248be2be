package org.knime.node.parameters.widget.choices.filter;

import org.knime.core.data.DataTableSpec;

public final class ColumnFilter {
    public ColumnFilter() {
        throw new UnsupportedOperationException();
    }

    public ColumnFilter withIncludeUnknownColumns() {
        throw new UnsupportedOperationException();
    }

    public String[] filterFromFullSpec(DataTableSpec spec) {
        throw new UnsupportedOperationException();
    }

    public String[] getMissingSelectedFromFullSpec(DataTableSpec spec) {
        throw new UnsupportedOperationException();
    }
}
