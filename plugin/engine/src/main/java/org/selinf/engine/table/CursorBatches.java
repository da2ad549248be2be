package org.selinf.engine.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Batches filled cell by cell from a {@link RowCursor}. */
final class CursorBatches implements BatchCursor {
    private static final int CELLS = 1 << 14;

    /** Fills a line of the processor's cache for each column of a wide table. */
    private static final int FEWEST_ROWS = 8;

    private final RowCursor cursor;
    private final int[] numeric;
    private final int[] text;
    private final int height;
    private final double[] numbers;
    private final String[] texts;
    private boolean exhausted;

    CursorBatches(RowCursor cursor, List<Column> table, int[] columns) {
        this.cursor = cursor;
        numeric = ofType(table, columns, ColumnType.NUMBER);
        text = ofType(table, columns, ColumnType.TEXT);
        height = Math.max(FEWEST_ROWS, CELLS / Math.max(1, columns.length));
        numbers = new double[height * numeric.length];
        texts = new String[height * text.length];
    }

    private static int[] ofType(List<Column> table, int[] columns, ColumnType type) {
        return Arrays.stream(columns).filter(c -> table.get(c).type() == type).toArray();
    }

    @Override
    public Optional<RowBatch> next() {
        int rows = 0;
        while (rows < height && !exhausted) {
            exhausted = !cursor.next();
            if (!exhausted) {
                read(rows++);
            }
        }
        return rows == 0 ? Optional.empty() : Optional.of(new RowBatch(rows, numbers, texts));
    }

    private void read(int row) {
        for (int c = 0; c < numeric.length; c++) {
            numbers[row * numeric.length + c] = cursor.number(numeric[c]);
        }
        for (int c = 0; c < text.length; c++) {
            texts[row * text.length + c] = cursor.text(text[c]);
        }
    }

    @Override
    public double fractionRead() {
        return cursor.fractionRead();
    }

    @Override
    public void close() {
        cursor.close();
    }
}
