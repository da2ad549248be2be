package org.selinf.spark;

import java.util.Iterator;
import java.util.function.LongFunction;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.selinf.engine.table.RowCursor;

/** Spark's rows, made by {@link Columns#cells}, as the engine reads them. */
final class SparkCursor implements RowCursor {
    private final Iterator<Row> rows;
    private final int[] fields;
    private final LongFunction<String> location;
    private Row row;
    private long number;

    /**
     * Starts before the first row.
     *
     * @param positions of the rows' fields in the table, ascending
     * @param location words the number of a row, counted from 1
     */
    SparkCursor(Iterator<Row> rows, int[] positions, LongFunction<String> location) {
        this.rows = rows;
        this.location = location;
        fields = new int[positions.length == 0 ? 0 : positions[positions.length - 1] + 1];
        for (int field = 0; field < positions.length; field++) {
            fields[positions[field]] = field;
        }
    }

    /** Over the partition of the current task. */
    static SparkCursor ofPartition(Iterator<Row> rows, int[] positions) {
        return new SparkCursor(rows, positions, row -> "row " + row + " of partition " + TaskContext.getPartitionId());
    }

    @Override
    public boolean next() {
        if (!rows.hasNext()) {
            return false;
        }
        row = rows.next();
        number++;
        return true;
    }

    @Override
    public double number(int column) {
        return row.get(fields[column]) instanceof Double value ? value : Double.NaN;
    }

    @Override
    public String text(int column) {
        return row.getString(fields[column]);
    }

    @Override
    public String location() {
        return location.apply(number);
    }

    @Override
    public void close() {}
}
