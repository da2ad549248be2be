package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import org.selinf.engine.internal.cells.Cells;
import org.selinf.engine.internal.support.Vectors;

/**
 * Picks from a block of cells the columns and the rows that an analysis uses: those with a weight, and with no missing
 * cell that is not imputed.
 *
 * @param columns where each used column is in a block
 * @param imputed how many leading columns have their missing cells imputed
 * @param weight the position of the weights among the used columns; −1 if there are none
 */
record RowFilter(int[] columns, int imputed, int weight, Spelling spelling) implements Serializable {
    /** The used columns that have a missing or infinite cell in a block, ascending. */
    int[] irregular(Cells cells) {
        return Arrays.stream(cells.irregular())
                .map(stored -> Arrays.binarySearch(columns, stored))
                .filter(column -> column >= 0)
                .toArray();
    }

    double[] values(Cells cells, int column) {
        return cells.values()[columns[column]];
    }

    boolean isWeightless(Cells cells, int row) {
        return weight >= 0 && values(cells, weight)[row] == 0;
    }

    /** The rows that are used, ascending. */
    int[] rows(Cells cells) {
        boolean[] lost = new boolean[cells.rows()];
        for (int column : irregular(cells)) {
            double[] values = values(cells, column);
            for (int i = 0; column >= imputed && i < lost.length; i++) {
                lost[i] |= Double.isNaN(values[i]);
            }
        }
        int[] rows = new int[lost.length];
        int count = 0;
        for (int i = 0; i < lost.length; i++) {
            if (!lost[i] && !isWeightless(cells, i)) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** One column in those rows. It is the block's own array where they are all the rows. */
    double[] values(Cells cells, int column, int[] rows) {
        double[] all = values(cells, column);
        return rows.length == all.length ? all : Vectors.pick(all, rows);
    }

    /** A text column's words as they were read, and then the word for an imputed cell. */
    String[] words(Cells cells, int column) {
        String[] read = cells.words()[columns[column]];
        String[] words = Arrays.copyOf(read, read.length + 1);
        words[read.length] = Predictor.MISSING;
        return words;
    }

    /** The position of a cell among those words. */
    static int word(double cell, String[] words) {
        return Double.isNaN(cell) ? words.length - 1 : (int) cell;
    }
}
