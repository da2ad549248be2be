package org.selinf.spark.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;
import org.selinf.spark.SparkJvm;

/** A synthetic table, to two decimals, in which five of the predictors have an effect of about six standard errors. */
record SyntheticRows(long rows, boolean logistic) implements RowSource {
    static final int PREDICTORS = 100;

    private static double[] row(long index, long rows, boolean logistic) {
        SplittableRandom random = new SplittableRandom(index).split();
        double[] row = new double[PREDICTORS + 1];
        double linear = 0;
        for (int j = 0; j < PREDICTORS; j++) {
            row[j] = Math.rint(100 * random.nextGaussian()) / 100;
            linear += j < 5 ? row[j] * (logistic ? 12 : 6) / Math.sqrt(rows) : 0;
        }
        row[PREDICTORS] = logistic
                ? (random.nextDouble() < 1 / (1 + Math.exp(-linear)) ? 1 : 0)
                : Math.rint(100 * (linear + random.nextGaussian())) / 100;
        return row;
    }

    @Override
    public List<Column> columns() {
        return IntStream.rangeClosed(0, PREDICTORS)
                .mapToObj(j -> new Column(j < PREDICTORS ? "x" + j : "y", ColumnType.NUMBER))
                .toList();
    }

    void writeCsv(Path folder, int files) throws IOException {
        Files.createDirectory(folder);
        for (int file = 0; file < files; file++) {
            try (Writer out = Files.newBufferedWriter(folder.resolve("part-" + (1000 + file) + ".csv"))) {
                out.write(columns().stream().map(Column::name).collect(Collectors.joining(",", "", "\n")));
                for (long index = rows * file / files; index < rows * (file + 1) / files; index++) {
                    StringBuilder line = new StringBuilder();
                    for (double value : row(index, rows, logistic)) {
                        long cents = Math.round(100 * Math.abs(value));
                        line.append(value < 0 ? "-" : "").append(cents / 100).append(cents % 100 < 10 ? ".0" : ".");
                        line.append(cents % 100).append(',');
                    }
                    line.setCharAt(line.length() - 1, '\n');
                    out.append(line);
                }
            }
        }
    }

    void writeParquet(Path folder, int files) {
        StructType schema = DataTypes.createStructType(columns().stream()
                .map(column -> DataTypes.createStructField(column.name(), DataTypes.DoubleType, false))
                .toList());
        SparkSession.Builder builder = SparkSession.builder().master("local[2]");
        SparkJvm.SETTINGS.forEach(builder::config);
        long count = rows;
        boolean classes = logistic;
        MapFunction<Long, Row> make = index -> RowFactory.create(
                Arrays.stream(row(index, count, classes)).boxed().toArray());
        try (SparkSession spark = builder.getOrCreate()) {
            spark.range(0, rows, 1, files)
                    .map(make, Encoders.row(schema))
                    .write()
                    .parquet(folder.toString());
        }
    }

    @Override
    public RowCursor open() {
        return new RowCursor() {
            private long index = -1;
            private double[] row;

            @Override
            public boolean next() {
                row = row(++index, rows, logistic);
                return index < rows;
            }

            @Override
            public double number(int column) {
                return row[column];
            }

            @Override
            public String text(int column) {
                throw new UnsupportedOperationException("Every column is numeric.");
            }

            @Override
            public String location() {
                return "row " + (index + 1);
            }

            @Override
            public void close() {}
        };
    }
}
