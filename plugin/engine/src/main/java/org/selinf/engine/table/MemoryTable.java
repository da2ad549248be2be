package org.selinf.engine.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.run.InputException;

/** A {@link RowSource} over arrays, which it does not copy. Adding a column gives a new table. */
public final class MemoryTable implements RowSource {
    private record Cells(Column column, double[] numbers, String[] texts) {
        int rows() {
            return numbers == null ? texts.length : numbers.length;
        }
    }

    private final List<Cells> cells;

    private MemoryTable(List<Cells> cells) {
        this.cells = cells;
    }

    /** A table with no columns. */
    public static MemoryTable empty() {
        return new MemoryTable(List.of());
    }

    /** Adds a numeric column, in which NaN is a missing cell. */
    public MemoryTable withNumbers(String name, double... values) {
        return withNumbers(List.of(name), new double[][] {values});
    }

    /** Adds many numeric columns; {@code columns[j]} holds the values of the j-th name. */
    public MemoryTable withNumbers(List<String> names, double[][] columns) {
        if (names.size() != columns.length) {
            throw new InputException("There are " + names.size() + " names for " + columns.length + " columns.");
        }
        return with(IntStream.range(0, columns.length)
                .mapToObj(j -> new Cells(new Column(names.get(j), ColumnType.NUMBER), columns[j], null)));
    }

    /** Adds a text column, in which null is a missing cell. */
    public MemoryTable withText(String name, String... values) {
        return with(Stream.of(new Cells(new Column(name, ColumnType.TEXT), null, values)));
    }

    private MemoryTable with(Stream<Cells> more) {
        List<Cells> all = Stream.concat(cells.stream(), more).toList();
        for (Cells each : all) {
            if (each.rows() != all.get(0).rows()) {
                throw new InputException("Column '" + each.column().name() + "' has " + each.rows()
                        + " rows, but the first column has " + all.get(0).rows() + ".");
            }
        }
        return new MemoryTable(all);
    }

    @Override
    public List<Column> columns() {
        return cells.stream().map(Cells::column).toList();
    }

    @Override
    public RowCursor open() {
        int rows = cells.isEmpty() ? 0 : cells.get(0).rows();
        double[][] numbers = cells.stream().map(Cells::numbers).toArray(double[][]::new);
        return new RowCursor() {
            private int row = -1;

            @Override
            public boolean next() {
                return ++row < rows;
            }

            @Override
            public double number(int column) {
                return numbers[column][row];
            }

            @Override
            public String text(int column) {
                return cells.get(column).texts()[row];
            }

            @Override
            public String location() {
                return "row " + (row + 1);
            }

            @Override
            public double fractionRead() {
                return (double) row / rows;
            }

            @Override
            public void close() {}
        };
    }
}
