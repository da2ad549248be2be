package org.selinf.cli;

import java.util.function.Function;
import org.selinf.engine.report.ResultTable;

/** Reads a cell of a result table, whatever its type. */
final class Cells {
    private Cells() {}

    static <T> T read(
            ResultTable table, int row, int column, T missing, Function<String, T> text, Function<Number, T> number) {
        if (table.isMissing(row, column)) {
            return missing;
        }
        return switch (table.columns().get(column).type()) {
            case TEXT -> text.apply(table.text(row, column));
            case NUMBER -> number.apply(table.number(row, column));
            case INT -> number.apply(table.intValue(row, column));
            case LONG -> number.apply(table.longValue(row, column));
        };
    }
}
