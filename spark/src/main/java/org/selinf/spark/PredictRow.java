package org.selinf.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.report.CellType;
import org.selinf.engine.report.PredictionColumns;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.result.Prediction;

/** From the cells that a model reads to those that it adds. Each task has its own copy. */
final class PredictRow implements UDF1<Row, Row> {
    private static final long serialVersionUID = 1L;

    private final SharedPredictor shared;
    private transient SelectivePredictor.Scoring scoring;
    private transient PredictionColumns added;
    private transient int[] positions;

    PredictRow(SharedPredictor shared) {
        this.shared = shared;
    }

    static StructType type(List<ResultColumn> columns) {
        return DataTypes.createStructType(columns.stream()
                .map(column -> DataTypes.createStructField(column.key(), type(column.type()), true))
                .toList());
    }

    private static DataType type(CellType type) {
        return switch (type) {
            case TEXT -> DataTypes.StringType;
            case NUMBER -> DataTypes.DoubleType;
            case INT -> DataTypes.IntegerType;
            case LONG -> DataTypes.LongType;
        };
    }

    @Override
    public Row call(Row cells) {
        if (scoring == null) {
            scoring = shared.start();
            added = PredictionColumns.of(shared.predictor().spec());
            positions = shared.positions();
        }
        // Spark may have filtered the rows, so a count of them would mislead.
        SparkCursor cursor = new SparkCursor(
                List.of(cells).iterator(), positions, row -> "a row of partition " + TaskContext.getPartitionId());
        cursor.next();
        Prediction prediction = scoring.predict(cursor);
        ResultTable table = added.cells(prediction);
        return RowFactory.create(IntStream.range(0, table.columns().size())
                .mapToObj(column -> table.isMissing(0, column) ? null : cell(table, column))
                .toArray());
    }

    private static Object cell(ResultTable table, int column) {
        return switch (table.columns().get(column).type()) {
            case TEXT -> table.text(0, column);
            case NUMBER -> table.number(0, column);
            case INT -> table.intValue(0, column);
            case LONG -> table.longValue(0, column);
        };
    }
}
