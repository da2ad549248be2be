package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.RowPrint;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Takes the {@link RowPrint} of every row of a short table. Of a long one it takes a sample for each key, and a last one
 * for the whole row with its response: the rows whose hash is small, so that copies are in or out together. A sample
 * that overflows, because its key has few values, stops growing and is not used.
 *
 * @param columns for each table column that gets a hash of its own, its columns in the design
 * @param rest the design's other columns, which get one hash together
 * @param rows how many the design has
 */
record PrintPass(int[][] columns, int[] rest, long rows) implements Pass<List<List<RowPrint>>> {
    private static final int MOST_COLUMNS = 32;
    private static final int MOST_ROWS = 10_000;
    private static final int SAMPLE = 600;
    private static final int LARGEST_SAMPLE = 2 * SAMPLE;

    /** Taking the weights off a cell changes its last bits. */
    private static final int NOISY_BITS = 16;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    static PrintPass of(Design design) {
        Map<String, List<Integer>> byColumn = new LinkedHashMap<>();
        for (int j = 1; j < design.size(); j++) {
            byColumn.computeIfAbsent(design.predictors().get(j).column(), name -> new ArrayList<>())
                    .add(j);
        }
        List<List<Integer>> all = List.copyOf(byColumn.values());
        int count = Math.min(MOST_COLUMNS, all.size());
        int[][] columns = IntStream.range(0, count)
                .mapToObj(c -> all.get(c * all.size() / count).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        BitSet rest = new BitSet();
        rest.set(1, design.size());
        Arrays.stream(columns).flatMapToInt(Arrays::stream).forEach(rest::clear);
        return new PrintPass(columns, rest.stream().toArray(), design.rows());
    }

    boolean takesAllRows() {
        return rows <= MOST_ROWS;
    }

    boolean isUsable(List<RowPrint> sample) {
        return !sample.isEmpty() && sample.size() <= limit();
    }

    private int limit() {
        return takesAllRows() ? MOST_ROWS : LARGEST_SAMPLE;
    }

    private int samples() {
        return takesAllRows() ? 1 : RowPrint.KEYS + 1;
    }

    @Override
    public List<List<RowPrint>> start() {
        List<List<RowPrint>> samples = new ArrayList<>();
        IntStream.range(0, samples()).forEach(key -> samples.add(new ArrayList<>()));
        return samples;
    }

    @Override
    public void add(List<List<RowPrint>> samples, Block block, Work work) {
        double[] ones = Vectors.filled(block.rows(), 1);
        double[] roots = block.unweigh(ones);
        int[][] cells = cells(block, ones, roots);
        int[] response = new int[ones.length];
        for (RowRole role : List.of(RowRole.RESPONSE, RowRole.STATUS)) {
            if (block.has(role)) {
                hash(response, block.get(role), ones, -1 - role.ordinal());
            }
        }
        int[] keys = keys(samples, cells, response);
        int[] taken = nonZero(keys);
        int[] others = new int[taken.length];
        for (int j : rest) {
            double[] x = block.x()[j];
            for (int k = 0; k < taken.length; k++) {
                others[k] += hash(x[taken[k]] * roots[taken[k]], j);
            }
        }
        for (int k = 0; k < taken.length; k++) {
            int i = taken[k];
            RowPrint print = new RowPrint(
                    block.sourceRow(i),
                    Arrays.stream(cells).mapToInt(column -> column[i]).toArray(),
                    others[k],
                    response[i],
                    block.has(RowRole.CLUSTER) ? (int) block.get(RowRole.CLUSTER)[i] : -1,
                    block.has(RowRole.WEIGHT) ? block.get(RowRole.WEIGHT)[i] : 1);
            for (int key = 0; key < samples.size(); key++) {
                if ((keys[i] >> key & 1) == 1 && samples.get(key).size() <= limit()) {
                    samples.get(key).add(print);
                }
            }
        }
    }

    private static int[] nonZero(int[] values) {
        int[] positions = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] != 0) {
                positions[count++] = i;
            }
        }
        return Arrays.copyOf(positions, count);
    }

    /** For each row, a bit for each sample that takes it. */
    private int[] keys(List<List<RowPrint>> samples, int[][] cells, int[] response) {
        int[] keys = new int[response.length];
        if (takesAllRows()) {
            Arrays.fill(keys, 1);
            return keys;
        }
        int bound = (int) ((long) Integer.MAX_VALUE * SAMPLE / rows);
        for (int key = 0; key < samples.size(); key++) {
            int[] hashes =
                    key == RowPrint.KEYS ? sum(response.clone(), cells, 0) : sum(new int[keys.length], cells, key);
            for (int i = 0; i < keys.length; i++) {
                // The sign of a difference, for a branch would keep the loop from being vectorised.
                int lot = (hashes[i] + key + 1) * (int) MIXER >>> 1;
                keys[i] |= (lot - bound) >> (Integer.SIZE - 1) & 1 << key;
            }
        }
        return keys;
    }

    /** The hashes of the predictors, and then of any exposure and offset. */
    private int[][] cells(Block block, double[] ones, double[] roots) {
        List<RowRole> offsets = RowRole.OFFSETS.stream().filter(block::has).toList();
        int[][] cells = new int[columns.length + offsets.size()][ones.length];
        for (int c = 0; c < columns.length; c++) {
            for (int j : columns[c]) {
                hash(cells[c], block.x()[j], roots, j);
            }
        }
        for (int k = 0; k < offsets.size(); k++) {
            hash(
                    cells[columns.length + k],
                    block.get(offsets.get(k)),
                    ones,
                    -1 - offsets.get(k).ordinal());
        }
        return cells;
    }

    private static void hash(int[] sums, double[] values, double[] factors, int salt) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += hash(values[i] * factors[i], salt);
        }
    }

    private static int hash(double value, int salt) {
        long rounded = (Double.doubleToRawLongBits(value) + (1L << (NOISY_BITS - 1))) >>> NOISY_BITS;
        long bits = (rounded + salt * MIXER) * MIXER;
        return (int) ((bits ^ bits >>> Integer.SIZE) * MIXER >>> Integer.SIZE);
    }

    private static int[] sum(int[] sums, int[][] cells, int key) {
        for (int c = 0; c < cells.length; c++) {
            if (RowPrint.isInKey(c, key)) {
                int[] column = cells[c];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += column[i];
                }
            }
        }
        return sums;
    }

    @Override
    public void merge(List<List<RowPrint>> samples, List<List<RowPrint>> later) {
        for (int key = 0; key < samples.size(); key++) {
            List<RowPrint> sample = samples.get(key);
            List<RowPrint> more = later.get(key);
            sample.addAll(more.subList(0, Math.min(more.size(), limit() + 1 - sample.size())));
        }
    }

    /** That of the total; the sum of a run of rows holds its share. */
    @Override
    public double bytes() {
        return Math.min(rows, takesAllRows() ? rows : (long) samples() * SAMPLE)
                * (64.0 + Integer.BYTES * columns.length);
    }
}
