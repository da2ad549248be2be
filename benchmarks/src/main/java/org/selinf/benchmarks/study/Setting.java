package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.RowSource;

/**
 * A row of the coverage study.
 *
 * @param table made only when the row runs
 * @param published the paper's selective and naive figures, where it has this row
 */
record Setting(
        String name,
        Supplier<RowSource> table,
        SelectionOptions options,
        Function<Selection, Scenario> scenario,
        Optional<Published> published) {
    record Published(double coverage, double naiveCoverage, double length, double naiveLength) {}

    /** How a response arises from its linear predictor. */
    record Law(boolean binary, double intercept, Errors errors) {
        static final Law NORMAL = new Law(false, 0, (mean, first, draws) -> mean + draws.normal());

        static Law binary(double rate) {
            return new Law(true, Math.log(rate / (1 - rate)), (mean, first, draws) -> draws.uniform() < mean ? 1 : 0);
        }
    }

    /** Draws the response of a row, given its mean and its first predictor in standard deviations. */
    @FunctionalInterface
    interface Errors {
        double draw(double mean, double first, Draws draws);
    }

    private static Scenario scenario(Dataset data, Law law, int[] set, double[] effects) {
        Work work = Work.begin(Execution.withDefaults(), Phase.SIMULATING);
        ResponseFamily family = Families.of(data);
        double[] means = Arrays.stream(data.design().gather(block -> block.predict(set, effects), work))
                .map(value -> family.mean(value + law.intercept()))
                .toArray();
        double[] first = data.design().gather(block -> Vectors.scaled(1 / block.x()[0][0], block.x()[1]), work);
        return new Scenario(
                draws -> Response.of(IntStream.range(0, means.length)
                        .mapToDouble(i -> law.errors().draw(means[i], first[i], draws))
                        .toArray()),
                family.loss(data, Outcome.of(data.design(), Response.of(means), work), work));
    }

    /** A normal design whose effects, on unit-length columns, are spread evenly over the predictors from the first on. */
    static Setting synthetic(String name, int rows, int columns, double correlation, Law law, double... effects) {
        int[] set = IntStream.range(0, effects.length)
                .map(m -> 1 + m * columns / effects.length)
                .toArray();
        return on(name, () -> Designs.normal(rows, columns, correlation), rows, law, set, effects);
    }

    /** Any design, with effects on the given columns, which count from 1. */
    static Setting on(String name, Supplier<double[][]> x, int rows, Law law, int[] set, double... effects) {

        // The table's own response only tells the engine the family; every replication draws a new one.
        double[] y = IntStream.range(0, rows)
                .mapToDouble(i -> law.binary() ? i % 2 : i)
                .toArray();
        return new Setting(
                name,
                () -> Designs.table(x.get(), y),
                SelectionOptions.forResponse("y"),
                selection -> scenario(selection.data(), law, set, effects),
                Optional.empty());
    }

    Setting with(UnaryOperator<SelectionOptions> change) {
        return new Setting(name, table, change.apply(options), scenario, published);
    }

    Setting named(String other) {
        return new Setting(other, table, options, scenario, published);
    }

    Setting published(double coverage, double naiveCoverage, double length, double naiveLength) {
        return new Setting(
                name,
                table,
                options,
                scenario,
                Optional.of(new Published(coverage, naiveCoverage, length, naiveLength)));
    }
}
