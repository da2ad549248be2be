package org.selinf.knime;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;

/**
 * The two classes of a model as cells. A scorer compares cells, to which 1 and "1" differ, so they have the type of the
 * table's target column. They are text if the table has no such column, or its type cannot hold them.
 */
record ClassCells(String event, DataCell eventCell, DataCell otherCell) {
    /** Empty unless the model predicts classes. */
    static Optional<ClassCells> of(PredictionSpec model, DataTableSpec table) {
        if (model.kind() != PredictionKind.PROBABILITY) {
            return Optional.empty();
        }
        String event = model.event().orElseThrow();
        String other = model.nonEvent().orElseThrow();
        int target = table.findColumnIndex(model.target());
        DataType type =
                target < 0 ? StringCell.TYPE : table.getColumnSpec(target).getType();
        return parse(event, type)
                .flatMap(eventCell -> parse(other, type).map(otherCell -> new ClassCells(event, eventCell, otherCell)))
                .or(() -> Optional.of(new ClassCells(event, new StringCell(event), new StringCell(other))));
    }

    private static Optional<DataCell> parse(String name, DataType type) {
        if (type.equals(BooleanCell.TYPE)) {
            return Optional.ofNullable(
                    Map.of("true", BooleanCell.TRUE, "false", BooleanCell.FALSE).get(name));
        }
        try {
            if (type.equals(IntCell.TYPE)) {
                return Optional.of(new IntCell(new BigDecimal(name).intValueExact()));
            }
            if (type.equals(LongCell.TYPE)) {
                return Optional.of(new LongCell(new BigDecimal(name).longValueExact()));
            }
            return type.equals(DoubleCell.TYPE)
                    ? Optional.of(new DoubleCell(new BigDecimal(name).doubleValue()))
                    : Optional.empty();
        } catch (NumberFormatException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    DataCell cell(String name) {
        return name.equals(event) ? eventCell : otherCell;
    }

    DataColumnSpec column(String name) {
        DataColumnSpecCreator column = new DataColumnSpecCreator(name, eventCell.getType());
        column.setDomain(new DataColumnDomainCreator(new DataCell[] {otherCell, eventCell}).createDomain());
        return column.createSpec();
    }
}
