package org.selinf.engine.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.internal.cells.Fold;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.SplitTable;

/** A table in parts, between which everything travels as bytes. The sums are merged from the last backwards. */
public final class Scattered implements SplitTable {
    private final List<Sheet> parts = new ArrayList<>();
    private IntFunction<UnaryOperator<Sheet>> changeByPass = pass -> UnaryOperator.identity();
    private int passes;
    private final Map<Integer, Integer> largestByPass = new HashMap<>();
    private boolean closed;

    /** Cuts the rows before each of these positions. */
    public Scattered(Sheet sheet, int... cuts) {
        for (int p = 0; p <= cuts.length; p++) {
            parts.add(sheet.pick(IntStream.range(p == 0 ? 0 : cuts[p - 1], p == cuts.length ? sheet.rows() : cuts[p])));
        }
    }

    /** From this pass on, the last part is read differently. */
    public Scattered changing(int from, UnaryOperator<Sheet> change) {
        changeByPass = pass -> pass < from ? UnaryOperator.identity() : change;
        return this;
    }

    /** For each pass, the bytes of the largest thing that travelled; the largest first. */
    public List<Integer> messages() {
        return largestByPass.values().stream().sorted(Comparator.reverseOrder()).toList();
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public List<Column> columns() {
        return parts.get(0).columns();
    }

    @Override
    public <B extends Serializable> Parts<B> pack(int[] columns, Packer<B> packer) {
        return new Parts<>() {
            @Override
            public <S extends Serializable> S fold(Fold<B, S> fold, Execution execution) {
                UnaryOperator<Sheet> change = changeByPass.apply(passes++);
                Fold<B, S> sent = send(fold);
                S total = null;
                for (int p = parts.size() - 1; p >= 0; p--) {
                    Sheet rows = total == null ? change.apply(parts.get(p)) : parts.get(p);
                    S sum = send(sent.sum(p, send(packer).pack(rows.open())));
                    total = total == null ? sum : send(sent.merge(sum, total));
                }
                return total;
            }

            @Override
            public void close() {
                closed = true;
            }
        };
    }

    @SuppressWarnings("unchecked") // It reads what it has just written.
    private <T> T send(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            largestByPass.merge(passes, bytes.size(), Math::max);
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
