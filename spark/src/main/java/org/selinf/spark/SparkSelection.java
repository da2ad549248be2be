package org.selinf.spark;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;

/** {@link RandomizedSelection} on a Dataset, whose rows stay on the executors. */
public final class SparkSelection {
    private SparkSelection() {}

    /**
     * Selects as one machine would from the rows in the order of {@code data.collect()}, up to rounding. Only a sort on a
     * unique key fixes that order: Spark orders the splits of files by their size, and a shuffle's rows by their arrival.
     *
     * @param execution the driver's threads and memory, and a monitor that can cancel Spark's jobs
     * @throws InputException if the table or the options cannot be used, as the Cox family and the bootstrap of rows cannot
     * @throws ConvergenceException if the lasso or the refit does not converge
     * @throws CancellationException if the monitor asks for it
     */
    public static SelectionModel select(Dataset<Row> data, SelectionOptions options, Execution execution) {
        // Clusters are labels, so they are read as text: a date can name one, and a double cannot hold every long.
        List<String> labels =
                options.forColumns(List.of(data.columns())).cluster().stream().toList();
        Columns columns = new Columns(data, labels);
        return RandomizedSelection.select(new DatasetTable(columns, Partitions::of, execution), options, execution);
    }
}
