package org.selinf.knime;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.ColumnType;

/**
 * The column to be explained, as far as the settings depend on it.
 *
 * @param table empty while only the table's spec is known
 */
record TargetColumn(DataTableSpec spec, int index, Optional<BufferedDataTable> table) {
    /** What the target is taken for, which decides the settings that apply. */
    enum Kind {
        NUMBER,
        CLASSES,
        COUNTS,
        TIMES,
        /** Numbers that have not been read, and may turn out to be two classes. */
        UNKNOWN;

        boolean mayHaveEvent() {
            return this == CLASSES || this == TIMES || this == UNKNOWN;
        }

        boolean mayHaveSigma() {
            return this == NUMBER || this == UNKNOWN;
        }

        static Kind[] where(Predicate<Kind> test) {
            return Stream.of(values()).filter(test).toArray(Kind[]::new);
        }
    }

    /** A dialog must open at once, so it looks no further than this. */
    static final long ROWS_FOR_DIALOG = 20_000;

    static Optional<TargetColumn> find(DataTableSpec spec, String name, Optional<BufferedDataTable> table) {
        int index = spec.findColumnIndex(name);
        return index < 0 ? Optional.empty() : Optional.of(new TargetColumn(spec, index, table));
    }

    static boolean isUnset(String name) {
        return name == null || name.isEmpty();
    }

    /** Of the columns without a role, the last of numbers or of two known classes, else the last of text. */
    static Optional<String> guess(DataTableSpec spec, RoleColumns roles) {
        List<String> taken = roles.names();
        Predicate<DataColumnSpec> free = column -> !taken.contains(column.getName());
        return last(
                        spec,
                        free.and(column -> Columns.typeOf(column) == ColumnType.NUMBER
                                || Columns.levels(column).size() == 2))
                .or(() -> last(spec, free.and(Columns::isReadable)));
    }

    private static Optional<String> last(DataTableSpec spec, Predicate<DataColumnSpec> fits) {
        return spec.stream().filter(fits).reduce((earlier, later) -> later).map(DataColumnSpec::getName);
    }

    /** Reads at most the given number of rows, and stops at the third distinct value. */
    Kind kind(long mostRows, Execution execution) {
        if (!isNumeric()) {
            return Kind.CLASSES;
        }
        if (values(mostRows, execution).size() > 2) {
            return Kind.NUMBER;
        }
        return table.filter(rows -> rows.size() <= mostRows).isPresent() ? Kind.CLASSES : Kind.UNKNOWN;
    }

    /** Before any row is read: numbers are taken for two classes if their bounds are one apart, as 0 and 1 are. */
    Kind expectedKind() {
        DataColumnSpec column = spec.getColumnSpec(index);
        DataColumnDomain domain = column.getDomain();
        if (!isNumeric()) {
            return Kind.CLASSES;
        }
        if (!domain.hasBounds()) {
            return column.getType().equals(DoubleCell.TYPE) ? Kind.NUMBER : Kind.UNKNOWN;
        }
        return number(domain.getUpperBound()) - number(domain.getLowerBound()) == 1 ? Kind.CLASSES : Kind.NUMBER;
    }

    private static double number(DataCell bound) {
        return ((DoubleValue) bound).getDoubleValue();
    }

    /** The classes for a dialog to offer as the event. */
    List<String> classes() {
        DataColumnSpec column = spec.getColumnSpec(index);
        if (!isNumeric()) {
            return Columns.levels(column);
        }
        SortedSet<Double> values = values(ROWS_FOR_DIALOG, Execution.withDefaults());
        DataColumnDomain domain = column.getDomain();
        if (values.size() < 2 && domain.hasBounds()) {
            values.addAll(List.of(number(domain.getLowerBound()), number(domain.getUpperBound())));
        }
        return values.stream()
                .filter(Double::isFinite)
                .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .toList();
    }

    private boolean isNumeric() {
        return Columns.typeOf(spec.getColumnSpec(index)) == ColumnType.NUMBER;
    }

    private SortedSet<Double> values(long mostRows, Execution execution) {
        SortedSet<Double> values = new TreeSet<>();
        table.ifPresent(rows -> {
            try (TableCursor cursor = new TableCursor(rows, index)) {
                for (long row = 0; row < mostRows && values.size() <= 2 && cursor.next(); row++) {
                    execution.checkCancelled();
                    double value = cursor.number(index) + 0.0; // makes −0 the same class as 0
                    if (!Double.isNaN(value)) {
                        values.add(value);
                    }
                }
            }
        });
        return values;
    }
}
