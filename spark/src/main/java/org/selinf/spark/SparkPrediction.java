package org.selinf.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.selinf.engine.PredictionCounts;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.report.PredictionColumns;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.SplitTable;

/** {@link SelectivePredictor} on a Dataset, whose rows stay on the executors. */
public final class SparkPrediction {
    private final Dataset<Row> rows;
    private final PredictionCounts counts;

    private SparkPrediction(Dataset<Row> rows, PredictionCounts counts) {
        this.rows = rows;
        this.counts = counts;
    }

    /**
     * Reads the model's columns once, so that faults and warnings are known before any prediction is used.
     *
     * @param level of the intervals, strictly between 0 and 1
     * @throws InputException if the model cannot predict, a column that it needs is absent or of another type, or a cell
     *     cannot be used
     */
    public static SparkPrediction of(SelectionModel model, Dataset<Row> data, double level, Execution execution) {
        SharedPredictor.Model sent = new SharedPredictor.Model(model, level);
        PredictionSpec spec = sent.predictor(execution).spec();
        Columns columns = new Columns(data, List.of());
        SelectivePredictor.check(spec, columns.list());
        Set<String> needed = new HashSet<>();
        spec.inputs().forEach(input -> needed.add(input.name()));
        model.summary().options().weights().ifPresent(needed::add);
        int[] read = IntStream.range(0, columns.list().size())
                .filter(c -> needed.contains(columns.list().get(c).name()))
                .toArray();

        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(data.sparkSession().sparkContext());
        SharedPredictor shared = SharedPredictor.send(
                spark, sent, Arrays.stream(read).mapToObj(columns.list()::get).toList());
        Partitions<Row> parts = Cancellation.watch(
                spark.sc(), execution, () -> Partitions.of(columns.select(read).javaRDD()));
        PredictionCounts counts = TreeFold.run(parts, new Counting(shared), execution);

        List<ResultColumn> added = PredictionColumns.of(spec).columns();
        Dataset<Row> predicted = columns.numbered()
                .withColumn(
                        "added",
                        udf(new PredictRow(shared), PredictRow.type(added)).apply(struct(columns.cells(read))))
                .select(col("*"), col("added.*"))
                .drop("added");
        return new SparkPrediction(predicted.toDF(names(List.of(data.columns()), added)), counts);
    }

    /** As on the command line, all the new names get a suffix if one is taken. Spark ignores letter case. */
    private static String[] names(List<String> own, List<ResultColumn> added) {
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : "_" + copy;
            List<String> names =
                    added.stream().map(column -> column.key() + suffix).toList();
            if (names.stream().noneMatch(name -> own.stream().anyMatch(name::equalsIgnoreCase))) {
                return Stream.concat(own.stream(), names.stream()).toArray(String[]::new);
            }
        }
    }

    /** The Dataset's own columns, then those of {@link PredictionColumns} by their keys; null where there is no figure. */
    public Dataset<Row> rows() {
        return rows;
    }

    /** The rows, those without a prediction, and the warnings about them. */
    public PredictionCounts counts() {
        return counts;
    }

    private record Counting(SharedPredictor shared) implements SplitTable.Fold<Row, PredictionCounts> {
        @Override
        public PredictionCounts sum(int part, Iterator<Row> rows) {
            SelectivePredictor.Scoring scoring = shared.start();
            SparkCursor cursor = SparkCursor.ofPartition(rows, shared.positions());
            while (cursor.next()) {
                scoring.predict(cursor);
            }
            return scoring.counts();
        }

        @Override
        public PredictionCounts merge(PredictionCounts earlier, PredictionCounts later) {
            return earlier.plus(later);
        }
    }
}
