package org.selinf.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.report.ResultTable;

/** Prints predicted rows in one format without keeping them. It sees each row twice: to measure it, and to print it. */
interface RowPrinter {
    /**
     * A row of the user's table with its prediction.
     *
     * @param number from 1
     * @param prediction a table of one row
     */
    record PredictedRow(long number, List<String> cells, ResultTable prediction) {}

    /** Does nothing unless the layout depends on the rows. */
    default void measure(PredictedRow row) {}

    /** Prints what precedes the rows, to the writer that they will go to. Only JSON has a place for a summary. */
    void begin(Writer out, JsonObject summary) throws IOException;

    void print(PredictedRow row) throws IOException;

    /** Only JSON has a place for the warnings. */
    void end(List<String> warnings) throws IOException;

    /** What the user should know of how the rows were printed. */
    default Optional<String> note() {
        return Optional.empty();
    }
}
