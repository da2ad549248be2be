package org.selinf.engine.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** A table of named columns, each a {@code double[]} or a {@code String[]}. Every change gives a new one. */
public final class Sheet implements RowSource {
    private final Map<String, Object> cells;
    private final int rows;

    private Sheet(Map<String, Object> cells, int rows) {
        this.cells = cells;
        this.rows = rows;
    }

    public static Sheet ofRows(int rows) {
        return new Sheet(Map.of(), rows);
    }

    public static Sheet of(Synthetic data) {
        Map<String, Object> cells = new LinkedHashMap<>();
        data.names().forEach(name -> cells.put(name, data.x()[cells.size()]));
        cells.put("y", data.y());
        return new Sheet(cells, data.y().length);
    }

    /** A resource of comma-separated cells with no quotes. A column is numeric if its first cell is. */
    public static Sheet read(String resource) {
        try (InputStream in = Sheet.class.getResourceAsStream(resource)) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(","))
                    .toList();
            Sheet sheet = ofRows(lines.size() - 1);
            for (int c = 0; c < lines.get(0).length; c++) {
                int column = c;
                sheet = lines.get(1)[c].matches("-?\\d.*|NaN")
                        ? sheet.withNumbers(lines.get(0)[c], i -> Double.parseDouble(lines.get(i + 1)[column]))
                        : sheet.withTexts(lines.get(0)[c], i -> lines.get(i + 1)[column]);
            }
            return sheet;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int rows() {
        return rows;
    }

    public List<String> names() {
        return List.copyOf(cells.keySet());
    }

    public boolean isText(String name) {
        return cells.get(name) instanceof String[];
    }

    public String[] texts(String name) {
        return (String[]) cells.get(name);
    }

    /** A numeric column, or the indicator {@code column=value}. */
    public double[] numbers(String name) {
        if (cells.containsKey(name)) {
            return (double[]) cells.get(name);
        }
        String[] parts = name.split("=");
        return Arrays.stream(texts(parts[0]))
                .mapToDouble(cell -> cell.equals(parts[1]) ? 1 : 0)
                .toArray();
    }

    /** Adds or replaces a column. The rows are asked for in order. */
    public Sheet withNumbers(String name, IntToDoubleFunction byRow) {
        return with(name, IntStream.range(0, rows).mapToDouble(byRow).toArray());
    }

    public Sheet withTexts(String name, IntFunction<String> byRow) {
        return with(name, IntStream.range(0, rows).mapToObj(byRow).toArray(String[]::new));
    }

    public Sheet withCell(String name, int row, double value) {
        return withNumbers(name, i -> i == row ? value : numbers(name)[i]);
    }

    public Sheet withCell(String name, int row, String value) {
        return withTexts(name, i -> i == row ? value : texts(name)[i]);
    }

    private Sheet with(String name, Object column) {
        Map<String, Object> copy = new LinkedHashMap<>(cells);
        copy.put(name, column);
        return new Sheet(copy, rows);
    }

    /** These columns, in this order. */
    public Sheet only(List<String> names) {
        Map<String, Object> copy = new LinkedHashMap<>();
        names.forEach(name -> copy.put(name, cells.get(name)));
        return new Sheet(copy, rows);
    }

    public Sheet without(String... names) {
        return only(
                names().stream().filter(name -> !List.of(names).contains(name)).toList());
    }

    public Sheet renamed(UnaryOperator<String> newName) {
        Map<String, Object> copy = new LinkedHashMap<>();
        cells.forEach((name, column) -> copy.put(newName.apply(name), column));
        return new Sheet(copy, rows);
    }

    /** These rows, in this order. */
    public Sheet pick(IntStream positions) {
        int[] picked = positions.toArray();
        Sheet sheet = ofRows(picked.length);
        for (String name : names()) {
            sheet = isText(name)
                    ? sheet.withTexts(name, i -> texts(name)[picked[i]])
                    : sheet.withNumbers(name, i -> numbers(name)[picked[i]]);
        }
        return sheet;
    }

    @Override
    public List<Column> columns() {
        return names().stream()
                .map(name -> new Column(name, isText(name) ? ColumnType.TEXT : ColumnType.NUMBER))
                .toList();
    }

    @Override
    public RowCursor open() {
        MemoryTable table = MemoryTable.empty();
        for (String name : names()) {
            table = isText(name) ? table.withText(name, texts(name)) : table.withNumbers(name, numbers(name));
        }
        return table.open();
    }
}
