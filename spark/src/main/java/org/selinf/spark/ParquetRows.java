package org.selinf.spark;

import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;

/** The rows of a Parquet file, where a failure to read them names the file. */
record ParquetRows(String file, Iterator<Row> rows) implements Iterator<Row> {
    @Override
    public boolean hasNext() {
        return read(rows::hasNext);
    }

    @Override
    public Row next() {
        return read(rows::next);
    }

    private <T> T read(Supplier<T> step) {
        try {
            return step.get();
        } catch (Exception | AssertionError e) {
            throw new UnreadableFile(problem(file, e) + ". If the file is damaged, write it again.", e);
        }
    }

    /** Spark wraps the cause several times over. */
    static String problem(String location, Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
        return "Cannot read " + location + " as Parquet: " + reason;
    }
}
