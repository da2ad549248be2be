package org.selinf.knime;

import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.MissingValue;
import org.knime.core.data.NominalValue;
import org.knime.core.data.StringValue;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** How the engine sees KNIME's columns and cells. */
final class Columns {
    private Columns() {}

    static List<Column> of(DataTableSpec spec) {
        return spec.stream()
                .map(column -> new Column(column.getName(), typeOf(column)))
                .toList();
    }

    static List<String> names(DataTableSpec spec) {
        return spec.stream().map(DataColumnSpec::getName).toList();
    }

    /** Booleans are also numbers to KNIME, and dates are also strings, hence the order and the nominal test. */
    static ColumnType typeOf(DataColumnSpec column) {
        DataType type = column.getType();
        if (type.isCompatible(MissingValue.class)) {
            return ColumnType.EMPTY;
        }
        if (type.isCompatible(BooleanValue.class)) {
            return ColumnType.TEXT;
        }
        if (type.isCompatible(DoubleValue.class)) {
            return ColumnType.NUMBER;
        }
        return type.isCompatible(NominalValue.class) && type.isCompatible(StringValue.class)
                ? ColumnType.TEXT
                : ColumnType.OTHER;
    }

    static boolean isReadable(DataColumnSpec column) {
        ColumnType type = typeOf(column);
        return type == ColumnType.NUMBER || type == ColumnType.TEXT;
    }

    /** The category in a cell of a {@link ColumnType#TEXT} column. */
    static String text(DataValue value) {
        return value instanceof BooleanValue flag
                ? Boolean.toString(flag.getBooleanValue())
                : ((StringValue) value).getStringValue();
    }

    /** The categories that the domain of a {@link ColumnType#TEXT} column lists, sorted; none if it has no list. */
    static List<String> levels(DataColumnSpec column) {
        DataColumnDomain domain = column.getDomain();
        if (typeOf(column) != ColumnType.TEXT || !domain.hasValues()) {
            return List.of();
        }
        return domain.getValues().stream()
                .filter(cell -> !cell.isMissing())
                .map(Columns::text)
                .sorted()
                .toList();
    }
}
