package org.selinf.engine.internal.cells;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Consecutive rows of a table as they were read, a column to an array.
 *
 * @param values a number, or the position of a text among the column's words; NaN for a missing cell
 * @param words for each text column, its values in these rows; null for a numeric one
 * @param irregular the columns that have a missing or infinite cell here, ascending
 * @param disposable whether they were read for one pass, which may then overwrite them
 */
public record Cells(double[][] values, String[][] words, int[] irregular, boolean disposable) implements Serializable {
    private static final long MIXER = 0x9E3779B97F4A7C15L;
    private static final int BYTES_BESIDE_AN_ARRAY = 24;
    private static final int BYTES_BESIDE_A_WORD = 48;

    public int rows() {
        return values[0].length;
    }

    /** About how much memory they take. */
    long bytes() {
        long bytes = values.length * ((long) Double.BYTES * rows() + BYTES_BESIDE_AN_ARRAY);
        for (String[] column : words) {
            for (int w = 0; column != null && w < column.length; w++) {
                bytes += BYTES_BESIDE_A_WORD + (long) Character.BYTES * column[w].length();
            }
        }
        return bytes;
    }

    /** A hash of the cells, of their order, and of where in the table they stand. */
    long digest(int part, int position) {
        long digest = mix((long) part << Integer.SIZE | position);
        for (int c = 0; c < values.length; c++) {
            for (double value : values[c]) {
                digest = mix(digest + Double.doubleToLongBits(value) + 1);
            }
            digest = mix(digest + Arrays.hashCode(words[c]));
        }
        return digest;
    }

    /** Spreads each bit over the others. Fingerprints in saved models rest on it, so it may not change. */
    public static long mix(long bits) {
        long product = (bits ^ (bits >>> 32)) * MIXER;
        return product ^ (product >>> 29);
    }
}
