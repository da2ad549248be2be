package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.RowCounter;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Follows from row to row the numeric columns whose range would let them count the rows.
 *
 * @param columns of the design
 * @param lengths of those columns, which turn their steps back into the table's units
 */
record CounterPass(int[] columns, double[] lengths) implements Pass<CounterPass.Steps> {
    private static final int BYTES_PER_COLUMN = 64;

    /** The steps within a run of rows, and its two ends. */
    static final class Steps implements Serializable {
        private static final long serialVersionUID = 1;

        private final RowCounter[] counters;
        private End first;
        private End last;

        private Steps(int columns) {
            counters = new RowCounter[columns];
            Arrays.setAll(counters, c -> new RowCounter());
        }
    }

    private record End(long row, double[] values) implements Serializable {}

    static CounterPass of(Dataset data) {
        Design design = data.design();
        Set<String> roomy = data.codings().stream()
                .filter(coding -> coding instanceof ColumnCoding.Numbers numbers
                        && RowCounter.hasRoom(numbers.high() - numbers.low(), design.rows()))
                .map(ColumnCoding::name)
                .collect(Collectors.toSet());
        int[] columns = IntStream.range(1, design.size())
                .filter(j -> roomy.contains(design.name(j)))
                .toArray();
        return new CounterPass(
                columns,
                Arrays.stream(columns)
                        .mapToDouble(j -> design.predictors().get(j).length())
                        .toArray());
    }

    /** The design's columns that count the rows. */
    int[] counters(Steps steps) {
        return IntStream.range(0, columns.length)
                .filter(c -> steps.counters[c].countsRows())
                .map(c -> columns[c])
                .toArray();
    }

    @Override
    public Steps start() {
        return new Steps(columns.length);
    }

    @Override
    public void add(Steps sum, Block block, Work work) {
        double[] roots = block.unweigh(Vectors.filled(block.rows(), 1));
        join(sum, end(block, roots, 0), end(block, roots, roots.length - 1));
        for (int c = 0; c < columns.length; c++) {
            double[] x = block.x()[columns[c]];
            RowCounter counter = sum.counters[c];
            for (int i = 1; i < x.length && !counter.isRuledOut(); i++) {
                counter.step(
                        lengths[c] * (x[i] * roots[i] - x[i - 1] * roots[i - 1]),
                        block.sourceRow(i) - block.sourceRow(i - 1));
            }
        }
    }

    private End end(Block block, double[] roots, int row) {
        double[] values = new double[columns.length];
        Arrays.setAll(values, c -> block.x()[columns[c]][row] * roots[row]);
        return new End(block.sourceRow(row), values);
    }

    /** Takes the step to the rows that follow. */
    private void join(Steps sum, End first, End last) {
        if (sum.first == null) {
            sum.first = first;
        } else {
            for (int c = 0; c < columns.length; c++) {
                sum.counters[c].step(
                        lengths[c] * (first.values()[c] - sum.last.values()[c]), first.row() - sum.last.row());
            }
        }
        sum.last = last;
    }

    @Override
    public void merge(Steps sum, Steps later) {
        if (later.first != null) {
            join(sum, later.first, later.last);
            for (int c = 0; c < columns.length; c++) {
                sum.counters[c].merge(later.counters[c]);
            }
        }
    }

    @Override
    public double bytes() {
        return (double) BYTES_PER_COLUMN * columns.length;
    }
}
