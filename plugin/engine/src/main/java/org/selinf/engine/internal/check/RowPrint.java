package org.selinf.engine.internal.check;

import java.io.Serializable;

/**
 * Hashes by which a row's copies are known.
 *
 * @param row its position in the table
 * @param cells a hash for each of some columns
 * @param rest one hash of the other predictors
 * @param response a hash of the target, with any status
 * @param cluster its number, or −1 where rows are not clustered
 */
public record RowPrint(long row, int[] cells, int rest, int response, int cluster, double weight)
        implements Serializable {
    /** How many sets of columns rows are matched by. */
    public static final int KEYS = 16;

    private static final int HALVES = 8;

    /**
     * Whether a column belongs to a key. The first key has all. Seven halves follow, the rows of a Hadamard matrix, so
     * any two columns are both absent from some; then eighths, which survive many changed cells.
     */
    public static boolean isInKey(int column, int key) {
        return key < HALVES
                ? Integer.bitCount(key & (1 + column % (HALVES - 1))) % 2 == 0
                : column % (KEYS - HALVES) == key - HALVES;
    }
}
