package org.selinf.engine.internal.cells;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.selinf.engine.table.ColumnType;

/**
 * The columns to keep, in the order in which {@link Cells} has them. The sizes of blocks and parts depend on their number
 * alone, so a table adds up in the same order wherever it is kept.
 *
 * @param positions of each in the table
 */
public record Layout(int[] positions, List<Kind> kinds) implements Serializable {
    /** The most rows in a block. */
    public static final int TALLEST = 512;

    private static final int SHORTEST = 32;
    private static final int CELLS_IN_BLOCK = 1 << 22;
    private static final int CELLS_IN_PART = 1 << 20;
    private static final int MOST_BLOCKS_IN_PART = 16;

    /** How a column is read. */
    public enum Kind {
        NUMBER,
        /** Text, of which a block keeps no more values than show that there are too many for a predictor. */
        CATEGORY,
        /** Text, with all its values. */
        LABEL,
        /** Numbers that only name something, kept as text. */
        NUMBERED_LABEL;

        ColumnType source() {
            return this == NUMBER || this == NUMBERED_LABEL ? ColumnType.NUMBER : ColumnType.TEXT;
        }
    }

    int width() {
        return positions.length;
    }

    int height() {
        return Math.max(SHORTEST, Math.min(TALLEST, CELLS_IN_BLOCK / width()));
    }

    int blocksInPart() {
        return Math.max(1, Math.min(MOST_BLOCKS_IN_PART, CELLS_IN_PART / (height() * width())));
    }

    double blockBytes() {
        return (double) Double.BYTES * height() * width();
    }

    int[] ascending() {
        return Arrays.stream(positions).sorted().toArray();
    }

    /** The columns that a batch has of one type, in its order. */
    int[] inBatch(ColumnType type) {
        int[] byPosition = new int[Arrays.stream(positions).max().orElseThrow() + 1];
        Arrays.fill(byPosition, -1);
        for (int c = 0; c < positions.length; c++) {
            byPosition[positions[c]] = kinds.get(c).source() == type ? c : -1;
        }
        return Arrays.stream(byPosition).filter(c -> c >= 0).toArray();
    }
}
