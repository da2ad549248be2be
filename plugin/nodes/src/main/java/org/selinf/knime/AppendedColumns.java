package org.selinf.knime;

import java.util.Optional;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.selinf.engine.report.CellType;
import org.selinf.engine.report.PredictionColumns;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionSpec;

/** The engine's {@link PredictionColumns} as KNIME's, to be appended to one table. */
final class AppendedColumns {
    private final PredictionColumns columns;
    private final Optional<ClassCells> classes;
    private final DataTableSpec spec;

    AppendedColumns(PredictionSpec model, DataTableSpec table) {
        columns = PredictionColumns.of(model).withBothClasses();
        classes = ClassCells.of(model, table);
        spec = new DataTableSpec(columns.columns().stream()
                .map(column -> column(column, DataTableSpec.getUniqueColumnName(table, column.label())))
                .toArray(DataColumnSpec[]::new));
    }

    /** Where there are classes, the text column is the class, and every other is a probability. */
    private DataColumnSpec column(ResultColumn column, String name) {
        if (column.type() == CellType.TEXT) {
            return classes.orElseThrow().column(name);
        }
        DataColumnSpecCreator creator = new DataColumnSpecCreator(name, NodeResults.type(column));
        if (classes.isPresent()) {
            creator.setDomain(new DataColumnDomainCreator(new DoubleCell(0), new DoubleCell(1)).createDomain());
        }
        return creator.createSpec();
    }

    /** Names that the table has already get a number. */
    DataTableSpec spec() {
        return spec;
    }

    DataCell[] cells(Prediction prediction) {
        ResultTable row = columns.cells(prediction);
        DataCell[] cells = new DataCell[row.columns().size()];
        for (int column = 0; column < cells.length; column++) {
            boolean isClass = row.columns().get(column).type() == CellType.TEXT && !row.isMissing(0, column);
            cells[column] =
                    isClass ? classes.orElseThrow().cell(row.text(0, column)) : NodeResults.cell(row, 0, column);
        }
        return cells;
    }
}
