package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/** The first few distinct numbers of a column, with counts that are complete if there are no more than two. */
final class FirstValues implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST = 3;

    /** A cell, the source row in which it is first met, and how many rows have it. */
    record Value(double cell, long firstRow, long rows) implements Serializable {}

    private final ArrayList<Value> values = new ArrayList<>();
    private boolean wholeNumbers = true;

    void add(double[] cells, IntToLongFunction sourceRow) {
        for (int i = 0; i < cells.length && values.size() < MOST; i++) {
            add(new Value(cells[i] + 0.0, sourceRow.applyAsLong(i), 1));
        }
        for (int i = 0; i < cells.length && wholeNumbers; i++) {
            wholeNumbers = cells[i] == Math.rint(cells[i]);
        }
    }

    private void add(Value more) {
        for (int v = 0; v < values.size(); v++) {
            Value known = values.get(v);
            if (known.cell() == more.cell()) {
                values.set(v, new Value(known.cell(), known.firstRow(), known.rows() + more.rows()));
                return;
            }
        }
        if (values.size() < MOST) {
            values.add(more);
        }
    }

    /** Adds the rows that follow, which count their source rows from {@code offset}. */
    void merge(FirstValues later, long offset) {
        later.values.forEach(value -> add(new Value(value.cell(), value.firstRow() + offset, value.rows())));
        wholeNumbers &= later.wholeNumbers;
    }

    /** In the order met. */
    List<Value> values() {
        return List.copyOf(values);
    }

    /** Whether every number was whole. */
    boolean areWhole() {
        return wholeNumbers;
    }
}
