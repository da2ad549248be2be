package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;

public class ColumnRearranger {
    public ColumnRearranger(DataTableSpec spec) {
        throw new UnsupportedOperationException();
    }

    public final void keepOnly(String... columns) {
        throw new UnsupportedOperationException();
    }
}
