package org.selinf.cli.csv;

import java.util.Arrays;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowBatch;

/** The wanted cells of consecutive records, in arrays that are used again. */
final class Batch {
    private final Records records;
    private final CellReader cells;
    private final Columns columns;
    private final int mostRows;
    private double[] numbers = new double[0];
    private String[] texts = new String[0];
    private long[] lines = new long[0];
    private int rows;

    /** The positions of the columns to read, by their type. */
    record Columns(int[] numeric, int[] text) {
        static Columns of(CsvTable table, int[] wanted) {
            return new Columns(ofType(table, wanted, ColumnType.NUMBER), ofType(table, wanted, ColumnType.TEXT));
        }

        private static int[] ofType(CsvTable table, int[] wanted, ColumnType type) {
            return Arrays.stream(wanted)
                    .filter(column -> table.columns().get(column).type() == type)
                    .toArray();
        }
    }

    Batch(CsvTable table, Records records, Spellings spellings, Columns columns, int mostRows) {
        this.records = records;
        this.columns = columns;
        this.mostRows = mostRows;
        cells = new CellReader(table, records.row(), spellings);
    }

    /** Replaces the rows by the next that are whole in the chunk. */
    void read() {
        rows = 0;
        while (rows < mostRows && records.nextInChunk()) {
            if (rows == lines.length) {
                grow();
            }
            cells.accept();
            lines[rows] = records.row().record().line();
            readNumbers(columns.numeric(), rows * columns.numeric().length);
            readTexts(columns.text(), rows * columns.text().length);
            rows++;
        }
    }

    private void readNumbers(int[] wanted, int offset) {
        for (int c = 0; c < wanted.length; c++) {
            numbers[offset + c] = cells.number(wanted[c]);
        }
    }

    private void readTexts(int[] wanted, int offset) {
        for (int c = 0; c < wanted.length; c++) {
            texts[offset + c] = cells.text(wanted[c]);
        }
    }

    /** To the rows that the chunk seems to hold, and an eighth more. */
    private void grow() {
        long likely = (rows + 1L) * records.chunk().length() / records.position();
        int height = (int) Math.min(mostRows, likely + likely / 8 + 1);
        numbers = Arrays.copyOf(numbers, height * columns.numeric().length);
        texts = Arrays.copyOf(texts, height * columns.text().length);
        lines = Arrays.copyOf(lines, height);
    }

    Records records() {
        return records;
    }

    Tally tally() {
        return cells.tally();
    }

    int rows() {
        return rows;
    }

    /** The line of each row. */
    long[] lines() {
        return lines;
    }

    RowBatch cells() {
        return new RowBatch(rows, numbers, texts);
    }
}
