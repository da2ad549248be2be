package org.selinf.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.SplitTable;

/**
 * A Dataset as a table whose parts are its partitions.
 *
 * @param execution can cancel the shuffles that Spark runs to learn what the partitions are
 */
record DatasetTable(Columns source, Function<JavaRDD<Row>, Partitions<Row>> order, Execution execution)
        implements SplitTable {
    @Override
    public List<Column> columns() {
        return source.list();
    }

    @Override
    public <B extends Serializable> Parts<B> pack(int[] columns, Packer<B> packer) {
        Dataset<Row> cells = source.select(columns);
        Partitions<Row> rows =
                Cancellation.watch(cells.sparkSession().sparkContext(), execution, () -> order.apply(cells.javaRDD()));
        return new SparkParts<>(rows, part -> packer.pack(SparkCursor.ofPartition(part, columns)));
    }
}
