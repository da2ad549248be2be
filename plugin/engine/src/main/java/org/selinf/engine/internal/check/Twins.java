package org.selinf.engine.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Pairs each row of a sample with the earlier one whose predictors are most like its own, and weighs how unlikely that
 * likeness is. As in record linkage (Fellegi and Sunter 1969), agreeing on a value that a share f of the rows hold is worth
 * −log f. Discrete columns often go together, so the part of that which a common value can give is divided by a design effect: the
 * variance of the number of common values that two rows share, over what it would be if the columns were independent.
 */
final class Twins {
    static final int NONE = -1;

    private static final double COMMON = 0.1;
    private static final int COUNTED_BITS = 16;
    private static final int PAIRS_FOR_DESIGN_EFFECT = 2_000;

    private final List<RowPrint> rows;
    private final int[] columns;
    private final double[][] shares;
    private final double[] responseShares;
    private final int[] twins;
    private final int[] differences;
    private final double designEffect;

    /** Compares these cells of the rows, which are in the table's order. */
    Twins(List<RowPrint> rows, int[] columns) {
        this.rows = rows;
        this.columns = columns;
        int[] counts = new int[1 << COUNTED_BITS];
        shares = Arrays.stream(columns)
                .mapToObj(column -> shares(sums(rows, column), counts))
                .toArray(double[][]::new);
        responseShares = shares(rows.stream().mapToInt(RowPrint::response).toArray(), counts);
        twins = new int[rows.size()];
        differences = new int[rows.size()];
        Arrays.fill(twins, NONE);
        Arrays.fill(differences, columns.length / 2 + 1);
        IntStream.range(0, RowPrint.KEYS).forEach(this::matchBy);
        designEffect = designEffect();
    }

    /** For each row, one hash of these cells. */
    static int[] sums(List<RowPrint> rows, int... columns) {
        int[] sums = new int[rows.size()];
        for (int i = 0; i < sums.length; i++) {
            int[] cells = rows.get(i).cells();
            for (int column : columns) {
                sums[i] += cells[column];
            }
        }
        return sums;
    }

    /** For each hash, the position of the last equal one before it, or {@link #NONE}. */
    static int[] previous(int[] hashes) {
        int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(hashes.length);
        int[] last = new int[1 << bits];
        Arrays.fill(last, NONE);
        int[] previous = new int[hashes.length];
        for (int i = 0; i < hashes.length; i++) {
            int at = hashes[i] >>> (Integer.SIZE - bits);
            while (last[at] != NONE && hashes[last[at]] != hashes[i]) {
                at = (at + 1) % last.length;
            }
            previous[i] = last[at];
            last[at] = i;
        }
        return previous;
    }

    /** The share of the other rows that hold each row's value; no less than one row's. Leaves the counts at zero. */
    private static double[] shares(int[] hashes, int[] counts) {
        double[] shares = new double[hashes.length];
        for (int hash : hashes) {
            counts[hash >>> COUNTED_BITS]++;
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Math.max(1, counts[hashes[i] >>> COUNTED_BITS] - 1) / (shares.length - 1.0);
        }
        for (int hash : hashes) {
            counts[hash >>> COUNTED_BITS] = 0;
        }
        return shares;
    }

    private void matchBy(int key) {
        int[] previous = previous(sums(
                rows,
                Arrays.stream(columns).filter(c -> RowPrint.isInKey(c, key)).toArray()));
        for (int i = 0; i < previous.length; i++) {
            if (previous[i] != NONE && previous[i] != twins[i] && differences[i] > 0) {
                int count = 0;
                for (int c = 0; c < columns.length; c++) {
                    count += agree(i, previous[i], c) ? 0 : 1;
                }
                if (count < differences[i]) {
                    differences[i] = count;
                    twins[i] = previous[i];
                }
            }
        }
    }

    private boolean agree(int row, int other, int c) {
        return rows.get(row).cells()[columns[c]] == rows.get(other).cells()[columns[c]];
    }

    /** From pairs that are scattered over the sample. */
    private double designEffect() {
        double joint = 0;
        double apart = 0;
        for (long pair = 1; pair <= PAIRS_FOR_DESIGN_EFFECT; pair++) {
            int row = scattered(2 * pair);
            int other = scattered(2 * pair + 1);
            double surplus = 0;
            for (int c = 0; c < columns.length && row != other; c++) {
                double share = shares[c][row];
                if (share > COMMON) {
                    surplus += (agree(row, other, c) ? 1 : 0) - share;
                    apart += share * (1 - share);
                }
            }
            joint += surplus * surplus;
        }
        return joint > apart && apart > 0 ? joint / apart : 1;
    }

    private int scattered(long number) {
        return (int) ((number * number * 0x9E3779B97F4A7C15L >>> Integer.SIZE) * rows.size() >>> Integer.SIZE);
    }

    /** A row's twin, which agrees with it in at least half the columns; or {@link #NONE}. */
    int of(int row) {
        return twins[row];
    }

    /** Whether a row has a twin that agrees in every column. */
    boolean isExact(int row) {
        return differences[row] == 0;
    }

    /** Minus the log of the chance that a given row is as like this one as its twin is, wherever they may differ. */
    double evidence(int row) {
        double evidence = 0;
        int differing = 0;
        for (int c = 0; c < columns.length; c++) {
            if (agree(row, twins[row], c)) {
                double common = Math.max(shares[c][row], COMMON);
                evidence += Math.log(common / shares[c][row]) - Math.log(common) / designEffect;
            } else {
                evidence -= Math.log((double) (columns.length - differing) / (differing + 1));
                differing++;
            }
        }
        return evidence;
    }

    /** The share of the other rows that have this one's response. */
    double responseShare(int row) {
        return responseShares[row];
    }

    boolean sharesResponse(int row) {
        return rows.get(row).response() == rows.get(twins[row]).response();
    }
}
