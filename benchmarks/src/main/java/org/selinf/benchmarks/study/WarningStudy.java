package org.selinf.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Selector;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/**
 * How often each warning is given on clean tables, and on tables with its fault. Each table is analysed under a selector
 * and defaults that are drawn at random, and twenty further rows of its kind are predicted.
 */
final class WarningStudy {
    private static final int INTERVALS_FOR_A_TABLE = 20;
    private static final int NEW_ROWS = 20;

    private WarningStudy() {}

    static void print(Request request) {
        int count = request.intervals() / INTERVALS_FOR_A_TABLE;
        Markdown.header("clean table", "tables", "any warning", "of which");
        CleanTables.all().forEach((name, kind) -> {
            if (request.wants(name)) {
                List<List<String>> tables = run(name, kind, 1, count);
                Markdown.row(
                        name,
                        tables.size(),
                        share(tables, WarningKind.values()),
                        Arrays.stream(WarningKind.values())
                                .filter(warning -> share(tables, warning) > 0)
                                .map(warning ->
                                        String.format(Locale.ROOT, "%s %.3f", warning.label(), share(tables, warning)))
                                .collect(Collectors.joining(", ")));
            }
        });
        Markdown.header("warning", "fault", "tables", "given");
        for (FaultyTables.Fault fault : FaultyTables.all()) {
            if (request.wants(fault.warning().label() + ": " + fault.name())) {
                List<List<String>> tables =
                        run(fault.name(), fault.table(), fault.warning() == WarningKind.FAR_OUTSIDE ? 10 : 1, count);
                Markdown.row(fault.warning().label(), fault.name(), tables.size(), share(tables, fault.warning()));
            }
        }
    }

    /** The warnings of each table. The predictors of the new rows are multiplied by {@code units}. */
    private static List<List<String>> run(String name, Function<Draws, Specimen> kind, double units, int count) {
        List<List<String>> tables = Replications.run(name, 0, count, (seed, work) -> {
            Draws draws = new Draws(seed, name);
            Specimen specimen = kind.apply(draws)
                    .asking(o -> o.withSeed(seed)
                            .withDefaults(any(Defaults.values(), draws))
                            .withSelector(any(Selector.values(), draws)));
            SelectionModel model = RandomizedSelection.select(specimen.table(), specimen.options(), work.execution());
            List<String> warnings = new ArrayList<>(model.summary().warnings());
            Specimen further = kind.apply(draws);
            further = further.pick(
                    Arrays.stream(Replications.shuffled(further.rows(), draws)).limit(NEW_ROWS));
            warnings.addAll(predicting(model, further.mapped(0, x -> units * x).table(), work));
            return warnings;
        });
        tables.stream()
                .flatMap(List::stream)
                .filter(warning -> !WarningKind.isKnown(warning))
                .findFirst()
                .ifPresent(warning -> System.err.println(name + ": a warning of no kind is not counted. " + warning));
        return tables;
    }

    private static List<String> predicting(SelectionModel model, RowSource rows, Work work) {
        SelectivePredictor.Scoring scoring = SelectivePredictor.of(model, Replications.LEVEL.level(), work.execution())
                .start(rows.columns());
        try (RowCursor cursor = rows.open()) {
            while (cursor.next()) {
                scoring.predict(cursor);
            }
        }
        return scoring.finish().warnings();
    }

    private static <T> T any(T[] values, Draws draws) {
        return values[(int) (values.length * draws.uniform())];
    }

    private static double share(List<List<String>> tables, WarningKind... kinds) {
        return tables.stream()
                        .filter(warnings -> Arrays.stream(kinds)
                                .anyMatch(kind -> warnings.stream().anyMatch(kind::matches)))
                        .count()
                / (double) tables.size();
    }
}
