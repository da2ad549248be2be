package org.selinf.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.selinf.engine.internal.check.SimulationChecks;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.simulate.Simulation;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.result.Coverage;

/** The coverage of the coefficients' intervals under defaults 2. Lengths are in naive standard errors. */
final class IntervalStudy {
    private static final int BATCH = 50;

    /** The rows that are run with the barrier too. */
    private static final Set<String> BARRIER = Set.of("text");

    private IntervalStudy() {}

    static void print(Request request) {
        Markdown.header(
                "setting",
                "intervals",
                "coverage",
                "missed below",
                "missed above",
                "length",
                "MLE bias",
                "naive coverage");
        for (Setting setting : DefaultsTwoSettings.all()) {
            row(setting, Approximation.REFINED, request);
            if (BARRIER.contains(setting.name())) {
                row(setting.named(setting.name() + ", barrier"), Approximation.BARRIER, request);
            }
        }
    }

    /** Runs batches until there are enough intervals, so a longer run starts with a shorter one's. */
    private static void row(Setting setting, Approximation approximation, Request request) {
        if (!request.wants(setting.name())) {
            return;
        }
        Selection selection =
                Selection.prepare(setting.table().get(), setting.options(), Replications.WORK.execution());
        Scenario scenario = setting.scenario().apply(selection);
        List<Coverage> ours = new ArrayList<>();
        List<Coverage> naive = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int batch = 0; count(ours) < request.intervals(); batch++) {
            Simulation.Figures figures = new Simulation(
                            selection,
                            scenario,
                            Replications.LEVEL.withApproximation(approximation),
                            Replications.seed("batch " + batch))
                    .run(BATCH, Replications.WORK);
            // That one batch is too short to judge by goes without saying.
            figures.warnings().stream()
                    .filter(warning -> !SimulationChecks.of(
                                    BATCH, List.of(), 0, figures.selective().intervals())
                            .contains(warning))
                    .forEach(warnings::add);
            if (figures.selective().intervals() == 0) {
                throw new IllegalStateException(setting.name() + " gave no interval in " + BATCH + " replications.");
            }
            ours.add(figures.selective());
            naive.add(figures.naive());
        }
        report(setting.name(), warnings);
        double squares = ours.stream()
                .mapToDouble(batch -> Math.pow(batch.intervals() * batch.simulationError(), 2))
                .sum();
        Markdown.row(
                setting.name(),
                count(ours),
                new Mean(count(ours), pooled(ours, Coverage::coverage), Math.sqrt(squares) / count(ours)),
                pooled(ours, Coverage::missedBelow),
                pooled(ours, Coverage::missedAbove),
                pooled(ours, Coverage::meanLengthInStdErrors),
                pooled(ours, Coverage::bias),
                pooled(naive, Coverage::coverage));
    }

    /** Warnings that differ only in their numbers are given once. */
    private static void report(String row, List<String> warnings) {
        warnings.stream()
                .collect(Collectors.groupingBy(warning -> warning.replaceAll("\\d+", "")))
                .values()
                .forEach(alike -> System.err.println(row + ": in " + alike.size() + " batches of " + BATCH
                        + " replications, a warning like this. " + alike.get(0)));
    }

    private static int count(List<Coverage> batches) {
        return batches.stream().mapToInt(Coverage::intervals).sum();
    }

    private static double pooled(List<Coverage> batches, ToDoubleFunction<Coverage> figure) {
        return batches.stream()
                        .mapToDouble(batch -> batch.intervals() * figure.applyAsDouble(batch))
                        .sum()
                / count(batches);
    }
}
