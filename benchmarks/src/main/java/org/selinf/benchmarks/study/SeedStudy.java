package org.selinf.benchmarks.study;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.benchmarks.PublicTable;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.RowSource;

/** How far the findings on a public table depend on the seed: the mean overlap of all pairs among the seeds 1 to 40. */
final class SeedStudy {
    private static final int SEEDS = 40;

    private SeedStudy() {}

    static void print(Request request) {
        Markdown.header("table", "defaults", "overlap, selected", "overlap, p < 0.05", "selected", "with p < 0.05");
        Stream.of(PublicTable.HIV, PublicTable.EYE, PublicTable.RIBOFLAVIN)
                .filter(table -> table.isGiven() && request.wants(table.label()))
                .forEach(table -> Stream.of(Defaults.TWO, Defaults.ONE).forEach(defaults -> row(table, defaults)));
    }

    private static void row(PublicTable table, Defaults defaults) {
        RowSource rows = table.read().table();
        SelectionOptions options =
                SelectionOptions.forResponse(table.response()).withDefaults(defaults);
        Execution execution = Replications.WORK.nested().execution();
        List<Findings> findings = Replications.WORK.map(
                SEEDS,
                number -> Findings.of(SelectiveInference.infer(
                        RandomizedSelection.select(rows, options.withSeed(number + 1), execution),
                        Replications.LEVEL,
                        execution)));
        Markdown.row(
                table.label(),
                defaults.ordinal() + 1,
                overlap(findings.stream().map(Findings::selected).toList()),
                overlap(findings.stream().map(Findings::confirmed).toList()),
                Mean.of(findings, each -> each.selected().size()).value(),
                Mean.of(findings, each -> each.confirmed().size()).value());
    }

    /** The error of a mean over pairs is about twice that of the mean of each seed's own overlap (Hoeffding 1948). */
    private static Mean overlap(List<Set<String>> sets) {
        Mean bySeed = Mean.over(IntStream.range(0, sets.size())
                .mapToObj(a -> IntStream.range(0, sets.size())
                        .filter(b -> b != a)
                        .boxed()
                        .flatMapToDouble(b -> Findings.overlap(sets.get(a), sets.get(b)))
                        .toArray())
                .toList());
        return new Mean(bySeed.count() / 2, bySeed.value(), 2 * bySeed.error());
    }
}
