package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.simulate.Simulation;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;

/** The coverage of defaults 1, in the paper's settings and in others, over about 10,000 intervals a row. */
final class DefaultsOneStudy {
    private static final int INTERVALS = 10_000;
    private static final int PILOT = 100;
    private static final InferenceOptions LEVEL =
            InferenceOptions.withDefaults().withLevel(0.9);

    private DefaultsOneStudy() {}

    static void print(Request request) {
        System.out.println(
                "| row | method | intervals | coverage | paper | missed below | missed above | length | paper | bias |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        new PaperSettings(true)
                .all().stream().filter(setting -> request.wants(setting.name())).forEach(DefaultsOneStudy::paperRow);
        System.out.println();
        System.out.println(
                "| setting | intervals | coverage | missed below | missed above | length | MLE bias | naive coverage | naive bias |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        DefaultsOneSettings.all().stream()
                .filter(setting -> request.wants(setting.name()))
                .forEach(DefaultsOneStudy::addedRow);
    }

    private static void paperRow(Setting setting) {
        Setting.Published paper = setting.published().orElseThrow();
        List<Simulation.Figures> figures = run(setting, Approximation.REFINED, Approximation.BARRIER);
        paperLine(setting.name(), "refined", figures.get(0).selective(), paper.coverage(), paper.length());
        paperLine("", "barrier", figures.get(1).selective(), paper.coverage(), paper.length());
        paperLine("", "naive", figures.get(0).naive(), paper.naiveCoverage(), paper.naiveLength());
    }

    private static void paperLine(String name, String method, Coverage ours, double coverage, double length) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %.3f +/- %.3f | %.2f | %.3f | %.3f | %.2f | %.2f | %.2f |%n",
                name,
                method,
                ours.intervals(),
                ours.coverage(),
                ours.simulationError(),
                coverage,
                ours.missedBelow(),
                ours.missedAbove(),
                ours.meanLength(),
                length,
                ours.bias());
    }

    private static void addedRow(Setting setting) {
        Simulation.Figures figures = run(setting, Approximation.REFINED).get(0);
        Coverage ours = figures.selective();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.3f +/- %.3f | %.3f | %.3f | %.2f | %.2f | %.3f | %.2f |%n",
                setting.name(),
                ours.intervals(),
                ours.coverage(),
                ours.simulationError(),
                ours.missedBelow(),
                ours.missedAbove(),
                ours.meanLengthInStdErrors(),
                ours.bias(),
                figures.naive().coverage(),
                figures.naive().bias());
    }

    /** A pilot, of which only the count of intervals is read, sets the number of replications. */
    private static List<Simulation.Figures> run(Setting setting, Approximation... approximations) {
        Execution execution = Execution.withDefaults();
        Selection selection = Selection.prepare(setting.table().get(), setting.options(), execution);
        Scenario scenario = setting.scenario().apply(selection);
        Work work = Work.begin(execution, Phase.SIMULATING);
        List<Simulation> simulations = Arrays.stream(approximations)
                .map(approximation -> new Simulation(
                        selection,
                        scenario,
                        LEVEL.withApproximation(approximation),
                        setting.options().seed()))
                .toList();
        int replications = INTERVALS
                * PILOT
                / simulations.get(0).run(PILOT, work).selective().intervals();
        List<Simulation.Figures> figures = simulations.stream()
                .map(simulation -> simulation.run(replications, work))
                .toList();
        figures.forEach(
                each -> each.warnings().forEach(warning -> System.err.println(setting.name() + ": " + warning)));
        return figures;
    }
}
