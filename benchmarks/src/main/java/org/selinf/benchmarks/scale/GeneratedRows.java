package org.selinf.benchmarks.scale;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.selinf.benchmarks.Designs;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** A synthetic table that takes no memory: uniform predictors made afresh on each pass, five of them with an effect. */
final class GeneratedRows implements RowSource {
    private static final int EFFECTS = 5;
    private static final double STANDARD_ERRORS = 6;

    private final int rows;
    private final int columns;
    private final boolean binary;
    private int passes;

    GeneratedRows(int rows, int columns, boolean binary) {
        this.rows = rows;
        this.columns = columns;
        this.binary = binary;
    }

    int passes() {
        return passes;
    }

    @Override
    public List<Column> columns() {
        return IntStream.rangeClosed(0, columns)
                .mapToObj(j -> new Column(j < columns ? Designs.name(j) : "y", ColumnType.NUMBER))
                .toList();
    }

    @Override
    public RowCursor open() {
        passes++;
        UniformRandomProvider random = new SplitMix64(0L);
        Draws errors = new Draws(0, "errors");
        double[] cells = new double[columns + 1];
        double effect = STANDARD_ERRORS * Math.sqrt(12.0 / rows);
        return new RowCursor() {
            private int row;

            @Override
            public boolean next() {
                for (int j = 0; j < columns; j++) {
                    cells[j] = random.nextDouble() - 0.5;
                }
                double y = effect * Arrays.stream(cells, 0, EFFECTS).sum() + errors.normal();
                cells[columns] = binary ? (y > 0 ? 1 : 0) : y;
                return row++ < rows;
            }

            @Override
            public double number(int column) {
                return cells[column];
            }

            @Override
            public String text(int column) {
                throw new IllegalArgumentException("There is no text column");
            }

            @Override
            public String location() {
                return "row " + row;
            }

            @Override
            public void close() {}
        };
    }
}
