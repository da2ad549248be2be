package org.selinf.engine.internal.tables;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table of rounded figures and words, for a page or a terminal. Its first column names the row. */
public record DisplayTable<R>(List<Column<R>> columns, List<R> rows, Predicate<R> highlighted) {
    public record Column<R>(String heading, boolean numeric, Function<R, String> text) {}

    DisplayTable(List<Column<R>> columns, List<R> rows) {
        this(columns, rows, row -> false);
    }

    public static <R> Column<R> words(String heading, Function<R, String> text) {
        return new Column<>(heading, false, text);
    }

    public static <R> Column<R> figures(String heading, Function<R, String> text) {
        return new Column<>(heading, true, text);
    }
}
