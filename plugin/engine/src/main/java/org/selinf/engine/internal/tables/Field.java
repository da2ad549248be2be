package org.selinf.engine.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.selinf.engine.report.CellType;
import org.selinf.engine.report.ResultColumn;

/** A column, with the way to its cell from a row of type {@code R}. */
public record Field<R>(ResultColumn column, Function<R, Cell> cell) {
    static <R> Field<R> yesOrNo(String key, String label, Predicate<R> value) {
        return text(key, label, row -> value.test(row) ? "yes" : "no");
    }

    static <R> List<Field<R>> joined(List<Field<R>> first, List<Field<R>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public static <R> Field<R> text(String key, String label, Function<R, String> value) {
        return optionalText(key, label, row -> Optional.of(value.apply(row)));
    }

    public static <R> Field<R> optionalText(String key, String label, Function<R, Optional<String>> value) {
        return new Field<>(new ResultColumn(key, label, CellType.TEXT), row -> {
            Optional<String> text = value.apply(row);
            return text.isPresent() ? new Cell.Text(text.get()) : Cell.MISSING;
        });
    }

    public static <R> Field<R> number(String key, String label, ToDoubleFunction<R> value) {
        return new Field<>(new ResultColumn(key, label, CellType.NUMBER), row -> {
            double number = value.applyAsDouble(row);
            return Double.isFinite(number) ? new Cell.Real(number) : Cell.MISSING;
        });
    }

    public static <R> Field<R> integer(String key, String label, Function<R, OptionalInt> value) {
        return new Field<>(new ResultColumn(key, label, CellType.INT), row -> {
            OptionalInt number = value.apply(row);
            return number.isPresent() ? new Cell.Int(number.getAsInt()) : Cell.MISSING;
        });
    }

    public static <R> Field<R> wide(String key, String label, Function<R, OptionalLong> value) {
        return new Field<>(new ResultColumn(key, label, CellType.LONG), row -> {
            OptionalLong number = value.apply(row);
            return number.isPresent() ? new Cell.Wide(number.getAsLong()) : Cell.MISSING;
        });
    }

    public static <R> List<ResultColumn> columns(List<Field<R>> fields) {
        return fields.stream().map(Field::column).toList();
    }
}
