package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;

/**
 * Defaults 2, defaults 1 and data splitting on the same responses, which have five planted effects. Each response is analysed
 * under two seeds. Splitting runs the plain lasso on two thirds of the rows, at the automatic λ, and t tests on the rest.
 */
final class SplittingStudy {
    private static final int INTERVALS_PER_RESPONSE = 50;

    private SplittingStudy() {}

    @FunctionalInterface
    private interface Method {
        Findings analyse(Experiment experiment, Frame sample, long seed, Work work);
    }

    static void print(Request request) {
        Markdown.header(
                "design",
                "method",
                "effects confirmed",
                "stand-ins confirmed",
                "overlap, selected",
                "overlap, p < 0.05");
        int responses = request.intervals() / INTERVALS_PER_RESPONSE;
        Experiment independent = Experiment.of(
                "independent", () -> Frames.normal(200, 100, 0), Mechanism.NORMAL, DefaultsTwoSettings.PLANTED);
        Stream.concat(Stream.of(independent), DefaultsTwoSettings.publicDesigns().stream())
                .filter(experiment -> request.wants(experiment.name()))
                .forEach(experiment -> {
                    row(experiment, "defaults 2", randomized(Defaults.TWO), responses);
                    row(experiment, "defaults 1", randomized(Defaults.ONE), responses);
                    row(experiment, "splitting", SplittingStudy::split, responses);
                });
    }

    private static void row(Experiment experiment, String name, Method method, int responses) {
        Frame rows = experiment.frame().get();
        List<String> planted = Experiment.planted(rows, DefaultsTwoSettings.PLANTED.length);
        List<List<Findings>> pairs = Replications.run(experiment.name() + ", " + name, 0, responses, (seed, work) -> {
            Frame sample = experiment.sample(rows, new Draws(seed, "response"));
            return List.of(
                    method.analyse(experiment, sample, seed, work),
                    method.analyse(experiment, sample, Draws.hash(seed, "again"), work));
        });
        Markdown.row(
                experiment.name(),
                name,
                confirmed(pairs, planted::contains),
                confirmed(pairs, variable -> !planted.contains(variable)),
                overlap(pairs, Findings::selected),
                overlap(pairs, Findings::confirmed));
    }

    private static Mean confirmed(List<List<Findings>> pairs, Predicate<String> counts) {
        return Mean.of(
                pairs,
                pair -> pair.stream()
                                .flatMap(each -> each.confirmed().stream())
                                .filter(counts)
                                .count()
                        / 2.0);
    }

    private static Mean overlap(List<List<Findings>> pairs, Function<Findings, Set<String>> set) {
        return Mean.over(pairs.stream()
                .map(pair -> Findings.overlap(set.apply(pair.get(0)), set.apply(pair.get(1)))
                        .toArray())
                .toList());
    }

    private static Method randomized(Defaults defaults) {
        return (experiment, sample, seed, work) -> Findings.of(SelectiveInference.infer(
                RandomizedSelection.select(
                        experiment.table(sample),
                        experiment.options().withDefaults(defaults).withSeed(seed),
                        work.execution()),
                Replications.LEVEL,
                work.execution()));
    }

    private static Findings split(Experiment experiment, Frame sample, long seed, Work work) {
        Split split = Split.of(sample, Math.round(sample.rows() * 2 / 3f), new Draws(seed, "split"));
        Selection first = Selection.prepare(
                experiment.table(split.training()), experiment.options().withSeed(seed), work.execution());
        Set<String> selected = Arrays.stream(PlainFits.lasso(first.data(), first.run(work.execution()), work)
                        .support(1))
                .mapToObj(first.data().design()::name)
                .collect(Collectors.toSet());
        Frame rest = split.heldOut().keep(name -> selected.contains(name) || name.equals(Experiment.RESPONSE));
        boolean testable = selected.stream()
                .anyMatch(name -> Arrays.stream(rest.get(name)).distinct().count() > 1);
        return new Findings(
                selected,
                testable
                        ? tested(
                                Selection.prepare(rest.table(), experiment.options(), work.execution())
                                        .data(),
                                work)
                        : Set.of());
    }

    private static Set<String> tested(Dataset data, Work work) {
        Refit refit =
                PlainFits.refit(data, IntStream.range(1, data.design().size()).toArray(), work);
        int[] set = refit.fit().set();
        long freedom = data.design().rows() - set.length;
        return IntStream.range(1, set.length)
                .filter(m -> freedom > 0)
                .filter(m -> {
                    double t = refit.fit().coefficients()[m]
                            / Math.sqrt(refit.inverse()[m][m] * 2 * refit.loss() / freedom);
                    return 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(t)) < Findings.SIZE;
                })
                .mapToObj(m -> data.design().name(set[m]))
                .collect(Collectors.toSet());
    }
}
