package org.selinf.knime;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.selinf.engine.report.Plot;
import org.selinf.engine.report.PlotException;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;

/** Puts the engine's results on a node's ports and into its view, and collects the warnings. */
final class NodeResults {
    private final ExecutionContext context;
    private final ExecuteOutput output;
    private final List<String> warnings = new ArrayList<>();

    NodeResults(ExecutionContext context, ExecuteOutput output) {
        this.context = context;
        this.output = output;
    }

    static DataTableSpec tableSpec(List<ResultColumn> columns) {
        return new DataTableSpec(
                columns.stream().map(ResultColumn::label).toArray(String[]::new),
                columns.stream().map(NodeResults::type).toArray(DataType[]::new));
    }

    static ImagePortObjectSpec imageSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    void set(int port, PortObject object) {
        output.setOutData(port, object);
    }

    void table(int port, ResultTable table) throws CanceledExecutionException {
        BufferedDataContainer container = context.createDataContainer(tableSpec(table.columns()));
        try {
            for (int row = 0; row < table.rowCount(); row++) {
                context.checkCanceled();
                DataCell[] cells = new DataCell[table.columns().size()];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = cell(table, row, column);
                }
                container.addRowToTable(new DefaultRow(RowKey.createRowKey((long) row), cells));
            }
        } finally {
            container.close();
        }
        set(port, container.getTable());
    }

    /** A server without fonts still gets its numbers: only this port is switched off. */
    void image(int port, Plot plot) {
        try {
            set(port, new ImagePortObject(new PNGImageContent(plot.png()), imageSpec()));
        } catch (PlotException e) {
            warnings.add(e.getMessage());
            set(port, InactiveBranchPortObject.INSTANCE);
        }
    }

    void view(String html) {
        output.setInternalData(HtmlView.store(html, context));
    }

    void warn(List<String> more) {
        warnings.addAll(more);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    static DataType type(ResultColumn column) {
        return switch (column.type()) {
            case TEXT -> StringCell.TYPE;
            case NUMBER -> DoubleCell.TYPE;
            case INT -> IntCell.TYPE;
            case LONG -> LongCell.TYPE;
        };
    }

    static DataCell cell(ResultTable table, int row, int column) {
        if (table.isMissing(row, column)) {
            return DataType.getMissingCell();
        }
        return switch (table.columns().get(column).type()) {
            case TEXT -> new StringCell(table.text(row, column));
            case NUMBER -> new DoubleCell(table.number(row, column));
            case INT -> new IntCell(table.intValue(row, column));
            case LONG -> new LongCell(table.longValue(row, column));
        };
    }
}
