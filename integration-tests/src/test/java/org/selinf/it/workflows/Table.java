package org.selinf.it.workflows;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.report.CellType;
import org.selinf.it.harness.Project;

/** Typed columns and rows of text, in which an empty cell is a missing one. */
record Table(List<Column> columns, List<List<String>> rows) {
    record Column(String name, CellType type) {}

    /** A CSV file of the checkout. */
    static Table read(String file) {
        try {
            return parse(Files.readString(Project.path(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** CSV with a header. A column has the narrowest type that fits all its cells. */
    static Table parse(String csv) {
        List<List<String>> lines = CsvReader.builder().ofCsvRecord(csv).stream()
                .map(CsvRecord::getFields)
                .toList();
        List<List<String>> rows = lines.subList(1, lines.size());
        List<Column> columns = new ArrayList<>();
        for (String name : lines.get(0)) {
            int index = columns.size();
            columns.add(new Column(
                    name, typeOf(rows.stream().map(row -> row.get(index)).toList())));
        }
        return new Table(columns, rows);
    }

    private static CellType typeOf(List<String> cells) {
        if (cells.stream().allMatch(cell -> cell.matches("(-?\\d{1,9})?"))) {
            return CellType.INT;
        }
        boolean numbers = cells.stream().allMatch(cell -> cell.matches("(-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?)?"));
        return numbers ? CellType.NUMBER : CellType.TEXT;
    }

    String toCsv() {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(names());
            rows.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    List<String> cells(String column) {
        int index = indexOf(column);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** The named columns, which stay in this table's order as they do in a Column Filter. */
    Table only(List<String> names) {
        List<Integer> kept =
                names.stream().map(this::indexOf).distinct().sorted().toList();
        return new Table(
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** The rows from {@code start} up to, but without, {@code end}. */
    Table slice(int start, int end) {
        return new Table(columns, rows.subList(start, end));
    }

    Table where(String column, String value) {
        int index = indexOf(column);
        return new Table(
                columns,
                rows.stream().filter(row -> row.get(index).equals(value)).toList());
    }

    Table withCell(int row, String column, String value) {
        List<List<String>> changed = new ArrayList<>(rows);
        changed.set(row, new ArrayList<>(rows.get(row)));
        changed.get(row).set(indexOf(column), value);
        return new Table(columns, changed);
    }

    /** Replaces each cell of a column by a function of its row's number and itself. The column keeps its type. */
    Table mapped(String column, BiFunction<Integer, String, String> change) {
        int index = indexOf(column);
        List<List<String>> changed = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>(row);
            cells.set(index, change.apply(changed.size(), row.get(index)));
            changed.add(cells);
        }
        return new Table(columns, changed);
    }

    /** Appends a column that has the same value in every row. */
    Table withColumn(String name, CellType type, String value) {
        return new Table(
                join(columns, List.of(new Column(name, type))),
                rows.stream().map(row -> join(row, List.of(value))).toList());
    }

    /** Appends the other table's columns. */
    Table beside(Table other) {
        if (rows.size() != other.rows.size()) {
            throw new IllegalArgumentException(other.rows.size() + " rows are not " + rows.size());
        }
        return new Table(
                join(columns, other.columns),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> join(rows.get(row), other.rows.get(row)))
                        .toList());
    }

    /** One column, under another name. */
    Table column(String name, String newName) {
        Table column = only(List.of(name));
        return new Table(List.of(new Column(newName, column.columns.get(0).type())), column.rows);
    }

    double[] numbers(String column) {
        return cells(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    static Table ofNumbers(String column, double... values) {
        return new Table(
                List.of(new Column(column, CellType.NUMBER)),
                Arrays.stream(values)
                        .mapToObj(value -> List.of(Double.toString(value)))
                        .toList());
    }

    Table followedBy(Table other) {
        if (!columns.equals(other.columns)) {
            throw new IllegalArgumentException(other.columns + " are not " + columns);
        }
        return new Table(columns, join(rows, other.rows));
    }

    /** One unit in the sixth significant digit of a numeric column's largest value; 0 if that is 0 or missing. */
    double tolerance(String column) {
        double largest = cells(column).stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(cell -> Math.abs(Double.parseDouble(cell)))
                .max()
                .orElse(0);
        return Math.pow(10, Math.floor(Math.log10(largest)) - 5);
    }

    private int indexOf(String column) {
        int index = names().indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("No column '" + column + "' among " + names());
        }
        return index;
    }

    static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
