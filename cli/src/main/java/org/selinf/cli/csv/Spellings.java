package org.selinf.cli.csv;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Remembers what the bytes of cells mean, so that repeated ones are read once and share a string. Threads share it. */
final class Spellings {
    private static final int BITS = 14;
    private static final int PROBES = 8;
    private static final int LONGEST = 256;

    /**
     * The meaning of a cell.
     *
     * @param level the cell as a category; null if it is missing
     * @param number whether it is a number in its plain form
     */
    record Spelling(byte[] bytes, String text, String level, boolean number) {}

    private final AtomicReferenceArray<Spelling> known = new AtomicReferenceArray<>(1 << BITS);
    private final Numbers numbers;
    private final MissingCells missing;

    Spellings(Numbers numbers, MissingCells missing) {
        this.numbers = numbers;
        this.missing = missing;
    }

    Spelling of(Row row, int cell) {
        byte[] bytes = row.record().bytes();
        int from = row.record().start(cell);
        int to = row.record().end(cell);
        if (to - from > LONGEST) {
            return read(row, cell, null);
        }
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 31 * hash + bytes[at];
        }
        int home = hash * 0x9E3779B9 >>> Integer.SIZE - BITS;
        for (int probe = 0; probe < PROBES; probe++) {
            int slot = home ^ probe;
            if (known.get(slot) == null) {
                known.compareAndSet(slot, null, read(row, cell, Arrays.copyOfRange(bytes, from, to)));
            }
            Spelling found = known.get(slot);
            if (Arrays.equals(found.bytes, 0, found.bytes.length, bytes, from, to)) {
                return found;
            }
        }
        Spelling added = read(row, cell, Arrays.copyOfRange(bytes, from, to));
        known.set(home ^ hash & PROBES - 1, added);
        return added;
    }

    private Spelling read(Row row, int cell, byte[] bytes) {
        String text = row.text(cell);
        return new Spelling(
                bytes,
                text,
                missing.amongText(text) ? null : Texts.level(text),
                !Double.isNaN(row.plainNumber(cell, numbers)));
    }
}
