package org.knime.core.data;

import java.util.stream.Stream;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec(String[] names, DataType[] types) {
        throw new UnsupportedOperationException();
    }

    public DataTableSpec(DataColumnSpec... columns) {
        throw new UnsupportedOperationException();
    }

    public DataTableSpec(DataTableSpec left, DataTableSpec right) {
        throw new UnsupportedOperationException();
    }

    public static String getUniqueColumnName(DataTableSpec spec, String name) {
        throw new UnsupportedOperationException();
    }

    public int findColumnIndex(String name) {
        throw new UnsupportedOperationException();
    }

    public DataColumnSpec getColumnSpec(int index) {
        throw new UnsupportedOperationException();
    }

    public Stream<DataColumnSpec> stream() {
        throw new UnsupportedOperationException();
    }

    @Override
    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}
