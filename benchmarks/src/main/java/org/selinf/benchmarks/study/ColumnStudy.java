package org.selinf.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.infer.Inference;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Student;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * How often the test of a whole text column rejects at 0.05. A test counts where all the column's coefficients in the selected
 * model are truly zero, which they are not when a real effect was left out.
 */
final class ColumnStudy {
    private static final double SIZE = 0.05;
    private static final double ZERO = 1e-5;
    private static final int BATCH = 100;

    private ColumnStudy() {}

    /** 1 for each true null that was rejected, and 0 for the others. */
    private record Rejections(double[] selective, double[] naive) {}

    static void print(Request request) {
        Markdown.header("column test", "true nulls", "rejected", "naive");
        Experiment none = Experiment.of("no effects", () -> Frames.text(300, false), Mechanism.NORMAL);
        Stream.of(
                        none,
                        Experiment.of("balanced", () -> Frames.text(240, true), Mechanism.NORMAL),
                        Experiment.of("60 rows", () -> Frames.text(60, true), Mechanism.NORMAL),
                        Experiment.of("beside effects", () -> Frames.text(300, false), Mechanism.NORMAL, 6, -7)
                                .withEffect("t4", "a", 6),
                        Experiment.of("two classes", () -> Frames.text(600, false), Mechanism.binary(0.4)),
                        none.stepwise(),
                        none.screening())
                .filter(experiment -> request.wants(experiment.name()))
                .forEach(experiment -> row(experiment, request.intervals()));
    }

    private static void row(Experiment experiment, int tests) {
        Frame rows = experiment.frame().get();
        Selection selection = experiment.prepare(rows);
        Scenario scenario = experiment.scenario(rows, selection.data());
        List<Rejections> all = new ArrayList<>();
        for (int first = 0; all.stream().mapToInt(each -> each.naive.length).sum() < tests; first += BATCH) {
            all.addAll(Replications.run(experiment.name(), first, BATCH, (seed, work) -> {
                Model model =
                        selection.run(scenario.simulate(new Draws(seed, "response"), work), seed, work.execution());
                return test(
                        model, Scenario.refit(scenario.noiseless(), model, work).fit(), work);
            }));
        }
        Mean ours = Mean.over(all.stream().map(Rejections::selective).toList());
        Markdown.row(
                experiment.name(),
                ours.count(),
                ours,
                Mean.over(all.stream().map(Rejections::naive).toList()).value());
    }

    private static Rejections test(Model model, Fit truth, Work work) {
        Map<String, int[]> nulls = new LinkedHashMap<>();
        model.targets().list().stream()
                .filter(target -> target.exists() && target.predictor().isGrouped())
                .forEach(target ->
                        nulls.merge(target.predictor().column(), new int[] {target.column()}, Vectors::concat));
        nulls.values()
                .removeIf(levels ->
                        Arrays.stream(truth.on(levels).coefficients()).anyMatch(value -> Math.abs(value) > ZERO));
        if (nulls.isEmpty()) {
            return new Rejections(new double[0], new double[0]);
        }
        Map<String, Double> pValues = new HashMap<>();
        Inference.of(model, Replications.LEVEL, work.execution())
                .variables()
                .forEach(variable -> pValues.put(variable.column(), variable.columnPValue()));
        if (nulls.keySet().stream().anyMatch(column -> pValues.get(column).isNaN())) {
            throw new ConvergenceException("A column has no p-value.");
        }
        return new Rejections(
                nulls.keySet().stream()
                        .mapToDouble(column -> pValues.get(column) < SIZE ? 1 : 0)
                        .toArray(),
                nulls.values().stream()
                        .mapToDouble(levels -> naive(model, levels) < SIZE ? 1 : 0)
                        .toArray());
    }

    /** Wald's test on the plain refit. */
    private static double naive(Model model, int[] levels) {
        JointFit fit = model.targets().joint().orElseThrow();
        int[] positions = Arrays.stream(levels).map(fit::position).toArray();
        double[] white = PositiveDefinite.of(Vectors.submatrix(fit.covariance(), positions))
                .orElseThrow()
                .whiten(Arrays.stream(positions)
                        .mapToDouble(m -> fit.members().get(m).estimate())
                        .toArray());
        return new Student(model.summary().tuning().conventions().degreesOfFreedom())
                .jointSurvival(Vectors.dot(white, white), levels.length);
    }
}
