package org.selinf.engine.internal.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.cells.Layout.Kind;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowBatch;

/** Cuts a source's batches, whatever their sizes, into blocks of the layout's height. */
final class CellPacker implements Iterator<Cells> {
    private final BatchCursor source;
    private final Layout layout;
    private final Work work;
    private final int[] numeric;
    private final int[] text;
    private Optional<RowBatch> batch = Optional.empty();
    private int taken;
    private long rowsRead;
    private boolean exhausted;

    CellPacker(BatchCursor source, Layout layout, Work work) {
        this.source = source;
        this.layout = layout;
        this.work = work;
        numeric = layout.inBatch(ColumnType.NUMBER);
        text = layout.inBatch(ColumnType.TEXT);
    }

    @Override
    public boolean hasNext() {
        while (!exhausted && (batch.isEmpty() || taken == batch.get().rows())) {
            batch = source.next();
            taken = 0;
            exhausted = batch.isEmpty();
            rowsRead += batch.map(RowBatch::rows).orElse(0);
            work.progress(source.fractionRead());
        }
        return !exhausted;
    }

    @Override
    public Cells next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Draft draft = new Draft(expectedHeight());
        while (draft.rows < layout.height() && hasNext()) {
            int count =
                    Math.min(layout.height() - draft.rows, batch.orElseThrow().rows() - taken);
            draft.add(batch.orElseThrow(), count);
            taken += count;
        }
        return draft.finish();
    }

    /** A wide table's last block is often short, and a whole one is large. */
    private int expectedHeight() {
        double left = batch.orElseThrow().rows() - taken + 1.1 * rowsRead * (1 / source.fractionRead() - 1);
        return left < layout.height() ? (int) Math.max(1, Math.ceil(left)) : layout.height();
    }

    /** A block that is being filled. */
    private final class Draft {
        private final double[][] values;
        private final Map<Integer, Map<String, Integer>> words = new HashMap<>();
        private final boolean[] irregular = new boolean[layout.width()];
        private int rows;

        Draft(int height) {
            values = new double[layout.width()][height];
        }

        void add(RowBatch from, int count) {
            if (rows + count > values[0].length) {
                resize(layout.height());
            }
            for (int n = 0; n < numeric.length; n++) {
                int column = numeric[n];
                irregular[column] |= !copy(from.numbers(), taken * numeric.length + n, values[column], count);
                if (layout.kinds().get(column) == Kind.NUMBERED_LABEL) {
                    double[] numbers = values[column];
                    code(column, count, i -> Double.isNaN(numbers[rows + i]) ? null : Names.number(numbers[rows + i]));
                }
            }
            for (int t = 0; t < text.length; t++) {
                int first = taken * text.length + t;
                code(text[t], count, i -> from.texts()[first + i * text.length]);
            }
            rows += count;
        }

        /** Whether all were finite. */
        private boolean copy(double[] from, int first, double[] to, int count) {
            int stride = numeric.length;
            int start = rows;
            double zero = 0;
            for (int i = 0; i < count; i++) {
                double value = from[first + i * stride];
                to[start + i] = value;
                zero += value - value;
            }
            return zero == 0;
        }

        private void code(int column, int count, IntFunction<String> cells) {
            Map<String, Integer> known = words.computeIfAbsent(column, c -> new LinkedHashMap<>());
            int most = layout.kinds().get(column) == Kind.CATEGORY ? Limits.LEVELS + 1 : Integer.MAX_VALUE;
            for (int i = 0; i < count; i++) {
                String cell = cells.apply(i);
                if (cell == null) {
                    values[column][rows + i] = Double.NaN;
                    irregular[column] = true;
                    continue;
                }
                Integer code = known.get(cell);
                if (code == null && known.size() < most) {
                    code = known.size();
                    known.put(cell, code);
                }
                values[column][rows + i] = code == null ? 0 : code;
            }
        }

        private void resize(int height) {
            for (int c = 0; c < values.length; c++) {
                values[c] = Arrays.copyOf(values[c], height);
            }
        }

        Cells finish() {
            if (rows < values[0].length) {
                resize(rows);
            }
            String[][] lists = new String[values.length][];
            words.forEach((column, known) -> lists[column] = known.keySet().toArray(String[]::new));
            return new Cells(
                    values,
                    lists,
                    IntStream.range(0, values.length).filter(c -> irregular[c]).toArray(),
                    false);
        }
    }
}
