package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.DataContainerSettings;

public class ExecutionContext extends ExecutionMonitor {
    private ExecutionContext() {}

    public BufferedDataContainer createDataContainer(DataTableSpec spec) {
        throw new UnsupportedOperationException();
    }

    public BufferedDataContainer createDataContainer(DataTableSpec spec, DataContainerSettings settings) {
        throw new UnsupportedOperationException();
    }

    public BufferedDataTable createColumnRearrangeTable(
            BufferedDataTable table, ColumnRearranger rearranger, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        throw new UnsupportedOperationException();
    }

    public BufferedDataTable createJoinedTable(
            BufferedDataTable left, BufferedDataTable right, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        throw new UnsupportedOperationException();
    }
}
