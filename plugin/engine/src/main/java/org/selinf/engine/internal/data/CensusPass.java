package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.cells.Cells;
import org.selinf.engine.internal.cells.Fold;
import org.selinf.engine.internal.cells.Layout;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Limits;

/**
 * The first look at the cells: it counts the rows, the missing cells and the levels, takes the moments and the fingerprint,
 * and notes the first cell that cannot be used.
 *
 * @param kinds of the used columns
 * @param predictors how many of them lead
 * @param cluster the position of the clusters' column; −1 if there is none
 * @param rules by column
 */
record CensusPass(RowFilter filter, List<Layout.Kind> kinds, int predictors, int cluster, Map<Integer, CellRule> rules)
        implements Fold<Cells, Census> {
    private static final long OFFSET = 0x9E3779B97F4A7C15L;
    private static final int BYTES_FOR_A_COLUMN = 112;

    @Override
    public Census start() {
        Census census = new Census(kinds.size());
        for (int c = 0; c < kinds.size(); c++) {
            if (kinds.get(c) != Layout.Kind.NUMBER) {
                census.levels[c] = new Levels(c == cluster ? Integer.MAX_VALUE : Levels.MOST);
            } else if (c >= predictors) {
                census.firstValues[c] = new FirstValues();
            }
        }
        return census;
    }

    @Override
    public void add(Census census, int part, Iterator<Cells> blocks, Work work) {
        long sourceRows = census.sourceRows;
        long rows = census.rows;
        while (blocks.hasNext()) {
            Cells cells = blocks.next();
            int[] irregular = filter.irregular(cells);
            addGaps(census, cells, irregular);
            int[] used = filter.rows(cells);
            if (used.length > 0) {
                addRows(census, cells, used, irregular, work);
            }
            census.sourceRows += cells.rows();
            census.rows += used.length;
        }
        census.parts.add(new Census.PartSize(census.sourceRows - sourceRows, census.rows - rows));
    }

    private void addGaps(Census census, Cells cells, int[] irregular) {
        for (int i = 0; filter.weight() >= 0 && i < cells.rows(); i++) {
            census.weightless += filter.isWeightless(cells, i) ? 1 : 0;
        }
        for (int column : irregular) {
            double[] values = filter.values(cells, column);
            for (int i = 0; i < values.length; i++) {
                if (Double.isFinite(values[i]) || filter.isWeightless(cells, i)) {
                    continue;
                }
                long row = census.sourceRows + i;
                if (Double.isInfinite(values[i])) {
                    note(
                            census,
                            new CellFault(
                                    row, column, "an infinite value", ". Correct it, or make it a missing cell."));
                } else if (census.missing[column]++ == 0) {
                    census.firstMissing =
                            CellFault.first(census.firstMissing, new CellFault(row, column, "a missing cell", "."));
                }
            }
        }
    }

    private static void note(Census census, CellFault fault) {
        census.fault = CellFault.first(census.fault, fault);
    }

    /** Each row's cells are hashed in column order. */
    private void addRows(Census census, Cells cells, int[] used, int[] irregular, Work work) {
        IntToLongFunction sourceRow = i -> census.sourceRows + used[i];
        double[] weights =
                filter.weight() < 0 ? Vectors.filled(used.length, 1) : filter.values(cells, filter.weight(), used);
        double weight = Vectors.sum(weights);
        long[] hashes = new long[used.length];
        for (int c = 0; c < kinds.size(); c++) {
            work.checkAt(c);
            double[] values = filter.values(cells, c, used);
            boolean gaps = c < filter.imputed()
                    && Arrays.binarySearch(irregular, c) >= 0
                    && addImputed(census, c, values, weights);
            if (census.levels[c] != null) {
                String[] words = filter.words(cells, c);
                checkLengths(census, c, values, words, sourceRow);
                addHashes(hashes, census.levels[c].add(values, words, weights, filter.spelling(), sourceRow));
                continue;
            }
            if (gaps) {
                addPresent(census, c, values, weights);
            } else {
                census.addMoments(c, Moments.of(values, weights, weight));
            }
            if (c >= predictors) {
                census.firstValues[c].add(values, sourceRow);
                checkRule(census, c, values, sourceRow);
            }
            addHashes(hashes, values);
        }
        census.weight += weight;
        census.fingerprint += Arrays.stream(hashes).sum();
    }

    /** Whether there were any. */
    private static boolean addImputed(Census census, int column, double[] values, double[] weights) {
        long before = census.imputed[column];
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                census.imputed[column]++;
                census.imputedWeight[column] += weights[i];
            }
        }
        return census.imputed[column] > before;
    }

    private static void addPresent(Census census, int column, double[] values, double[] weights) {
        int[] present = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        if (present.length > 0) {
            double[] own = Vectors.pick(weights, present);
            census.addMoments(column, Moments.of(Vectors.pick(values, present), own, Vectors.sum(own)));
        }
    }

    private void checkRule(Census census, int column, double[] values, IntToLongFunction sourceRow) {
        CellRule rule = rules.get(column);
        for (int i = 0; rule != null && i < values.length; i++) {
            if (!rule.allows().test(values[i])) {
                note(census, rule.fault(values[i], sourceRow.applyAsLong(i), column));
                return;
            }
        }
    }

    private static void checkLengths(
            Census census, int column, double[] cells, String[] words, IntToLongFunction sourceRow) {
        for (int i = 0; i < cells.length; i++) {
            if (words[RowFilter.word(cells[i], words)].length() > Limits.CELL_LENGTH) {
                note(
                        census,
                        new CellFault(
                                sourceRow.applyAsLong(i),
                                column,
                                "a cell of more than " + Limits.CELL_LENGTH + " characters",
                                ". Shorten it, or exclude the column."));
                return;
            }
        }
    }

    private static void addHashes(long[] rows, long[] cells) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Cells.mix(rows[i] ^ Cells.mix(cells[i] + OFFSET));
        }
    }

    private static void addHashes(long[] rows, double[] cells) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Cells.mix(rows[i] ^ Cells.mix(Double.doubleToLongBits(cells[i] + 0.0) + OFFSET));
        }
    }

    @Override
    public void merge(Census sum, Census later) {
        sum.merge(later);
    }

    @Override
    public double bytes() {
        return kinds.stream()
                .mapToDouble(kind -> kind == Layout.Kind.NUMBER ? BYTES_FOR_A_COLUMN : Levels.BYTES)
                .sum();
    }
}
