package org.selinf.engine.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A table of rounded figures and words, for a page or a terminal. Its first column names the row.
 *
 * @param group the heading that a row stands under, together with its neighbours that have the same one
 */
public record DisplayTable<R>(
        List<Column<R>> columns, List<R> rows, Predicate<R> highlighted, Function<R, Optional<String>> group) {
    public record Column<R>(String heading, boolean numeric, Function<R, String> text) {}

    DisplayTable(List<Column<R>> columns, List<R> rows) {
        this(columns, rows, row -> false, row -> Optional.empty());
    }

    /** The heading to show above this row, if it begins a group. */
    public Optional<String> headingAbove(int row) {
        Optional<String> heading = group.apply(rows.get(row));
        return row > 0 && heading.equals(group.apply(rows.get(row - 1))) ? Optional.empty() : heading;
    }

    static <R> Column<R> words(String heading, Function<R, String> text) {
        return new Column<>(heading, false, text);
    }

    static <R> Column<R> figures(String heading, Function<R, String> text) {
        return new Column<>(heading, true, text);
    }
}
