package org.selinf.benchmarks.speed;

import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.benchmarks.PublicTable;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowSource;

/** The analyses that the benchmarks time. */
final class Problems {
    static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);
    static final SelectionOptions DEFAULTS = SelectionOptions.forResponse("y");

    private static final int MOST_SEEDS = 1_000;

    private Problems() {}

    /** Independent predictors, five of them with an effect of 3.5 to 6.5 standard errors. */
    static MemoryTable sparse(int rows, int columns) {
        double[][] x = Designs.normal(rows, columns, 0);
        return Designs.table(x, Designs.response(x, 3.5, 4.25, 5, 5.75, 6.5));
    }

    /** A table from a shape such as "500x5000". */
    static MemoryTable sparse(String shape) {
        String[] parts = shape.split("x");
        return sparse(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    /** The paper's first lasso row with 7 selected, or its HIV analysis with 22: the sizes other programs were timed at. */
    static Model published(String name, Defaults defaults) {
        if (name.equals("hiv")) {
            return firstWith(
                    22,
                    PublicTable.HIV.read().table(),
                    SelectionOptions.forResponse(PublicTable.HIV.response())
                            .withDefaults(defaults)
                            .withSigma(0.634)
                            .withLambda(1.71)
                            .withRandomizerScale(1));
        }
        double[][] x = Designs.normal(1000, 500, 0);
        return firstWith(
                7,
                Designs.table(x, Designs.response(x)),
                DEFAULTS.withDefaults(defaults)
                        .withSigma(1)
                        .withLambdaFactor(1.2)
                        .withRandomizerScale(1));
    }

    /** The selection of the first seed that gives a model of this size. */
    private static Model firstWith(int selected, RowSource table, SelectionOptions options) {
        Selection selection = Selection.prepare(table, options, ONE_THREAD);
        return IntStream.rangeClosed(1, MOST_SEEDS)
                .mapToObj(seed -> selection.run(selection.data().observed(), seed, ONE_THREAD))
                .filter(model -> model.targets().list().size() == selected)
                .findFirst()
                .orElseThrow();
    }
}
