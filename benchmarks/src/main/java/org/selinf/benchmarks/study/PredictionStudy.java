package org.selinf.benchmarks.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.table.RowSource;

/**
 * The coverage of the predictor's intervals at new rows: of the selected model's mean response, which is its refit with no
 * noise, and of a new observation.
 */
final class PredictionStudy {
    private static final int ROWS_EACH = 10;

    /** A replication's intervals share one fit, so each is worth less than one. */
    private static final int INTERVALS_PER_REPLICATION = 5;

    private PredictionStudy() {}

    /** 1 for each interval that covers, and 0 for the others. */
    private record Hits(double[] mean, double[] observation) {
        static Hits of(List<Prediction> predictions, double[] means, double[] observations) {
            DoubleStream.Builder mean = DoubleStream.builder();
            DoubleStream.Builder observation = DoubleStream.builder();
            for (int i = 0; i < means.length; i++) {
                Prediction each = predictions.get(i);
                // With nothing selected a hazard ratio is exactly 1, which is no interval.
                if (each.lower() < each.upper()) {
                    mean.add(each.lower() <= means[i] && means[i] <= each.upper() ? 1 : 0);
                }
                if (!Double.isNaN(each.newLower())) {
                    observation.add(each.newLower() <= observations[i] && observations[i] <= each.newUpper() ? 1 : 0);
                }
            }
            return new Hits(mean.build().toArray(), observation.build().toArray());
        }
    }

    private record Replication(Hits selective, Hits naive) {}

    static void print(Request request) {
        Markdown.header("prediction", "intervals", "mean response", "naive", "new observation", "naive");
        Stream.concat(PredictionSettings.numeric().stream(), PredictionSettings.others().stream())
                .filter(experiment -> request.wants(experiment.name()))
                .forEach(experiment -> row(experiment, request.intervals() / INTERVALS_PER_REPLICATION));
    }

    private static void row(Experiment experiment, int count) {
        Frame population = experiment.frame().get();
        Split split = Split.of(population, PredictionSettings.training(population), new Draws(0, "split"));
        Loss noiseless = experiment
                .scenario(split.training(), experiment.prepare(split.training()).data())
                .noiseless();
        List<Replication> all = Replications.run(experiment.name(), 0, count, (seed, work) -> {
            RowSource training = experiment.table(experiment.sample(split.training(), new Draws(seed, "response")));
            Model model = Selection.prepare(training, experiment.options().withSeed(seed), work.execution())
                    .run(work.execution());
            Draws draws = new Draws(seed, "new rows");
            Frame fresh = experiment.sample(
                    Split.of(split.heldOut(), ROWS_EACH, draws).training(), draws);
            double[] means = Predictions.means(
                    noiseless.data(), Scenario.refit(noiseless, model, work).fit(), 0, fresh);
            double[] observations = fresh.get(Experiment.RESPONSE);
            return new Replication(
                    Hits.of(Predictions.selective(model, fresh.table(), work), means, observations),
                    Hits.of(Predictions.naive(model, fresh.table()), means, observations));
        });
        Mean mean = share(all, each -> each.selective.mean);
        Mean observation = share(all, each -> each.selective.observation);
        boolean numeric = observation.count() > 0;
        Markdown.row(
                experiment.name(),
                mean.count(),
                mean,
                share(all, each -> each.naive.mean).value(),
                numeric ? observation : "",
                numeric ? share(all, each -> each.naive.observation).value() : "");
    }

    private static Mean share(List<Replication> all, Function<Replication, double[]> hits) {
        return Mean.over(all.stream().map(hits).toList());
    }
}
