package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.benchmarks.Frame;
import org.selinf.benchmarks.PublicTable;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Prediction;

/**
 * Mean squared error on held-out rows, which for two classes is Brier's score. Beside ours stand the plain lasso at the same λ,
 * the refit of our selection and the refit of the plain lasso's. A public table is split four to one, anew each time.
 */
final class ErrorStudy {
    private static final int INTERVALS_PER_SPLIT = 25;

    private ErrorStudy() {}

    private record Errors(double ours, double lasso, double refit, double lassoRefit) {}

    static void print(Request request) {
        Markdown.header(
                "held-out error", "ours", "plain lasso", "refit", "ours / better of the two", "plain lasso's refit");
        int splits = request.intervals() / INTERVALS_PER_SPLIT;
        Stream.concat(PredictionSettings.numeric().stream(), Stream.of(PredictionSettings.binary()))
                .filter(experiment -> request.wants(experiment.name()))
                .forEach(experiment -> planted(experiment, PredictionSettings::training, splits));
        DefaultsTwoSettings.publicDesigns().stream()
                .filter(experiment -> request.wants(experiment.name()))
                .forEach(experiment -> planted(experiment, ErrorStudy::fourFifths, splits));
        Arrays.stream(PublicTable.values())
                .filter(table -> table.isGiven() && request.wants(table.label()))
                .forEach(table -> {
                    Frame rows = table.read();
                    row(
                            table.label(),
                            SelectionOptions.forResponse(table.response()).withDefaults(Defaults.TWO),
                            draws -> Split.of(rows, fourFifths(rows), draws),
                            splits);
                });
    }

    private static int fourFifths(Frame rows) {
        return Math.round(0.8f * rows.rows());
    }

    private static void planted(Experiment experiment, ToIntFunction<Frame> training, int splits) {
        Frame rows = experiment.frame().get();
        row(
                experiment.name(),
                experiment.options(),
                draws -> Split.of(
                        experiment.sample(rows, draws).keep(name -> !name.equals(Experiment.SIGNAL)),
                        training.applyAsInt(rows),
                        draws),
                splits);
    }

    private static void row(String name, SelectionOptions options, Function<Draws, Split> split, int splits) {
        List<Errors> all = Replications.run(
                name,
                0,
                splits,
                (seed, work) -> errors(split.apply(new Draws(seed, "split")), options.withSeed(seed), work));
        double ours = Mean.of(all, Errors::ours).value();
        double lasso = Mean.of(all, Errors::lasso).value();
        double refit = Mean.of(all, Errors::refit).value();
        ToDoubleFunction<Errors> better = lasso < refit ? Errors::lasso : Errors::refit;
        double ratio = ours / Math.min(lasso, refit);
        double error = Mean.of(all, each -> each.ours - ratio * better.applyAsDouble(each))
                        .error()
                / Math.min(lasso, refit);
        Markdown.row(
                name,
                digits(ours),
                digits(lasso),
                digits(refit),
                new Mean(all.size(), ratio, error),
                digits(Mean.of(all, Errors::lassoRefit).value()));
    }

    private static String digits(double error) {
        return String.format(Locale.ROOT, "%.4g", error);
    }

    private static Errors errors(Split split, SelectionOptions options, Work work) {
        Selection selection = Selection.prepare(split.training().table(), options, work.execution());
        Dataset data = selection.data();
        Model model = selection.run(work.execution());
        Frame rows = split.heldOut();
        double[] observed = rows.get(options.response());
        ToDoubleFunction<Fit> ofFit =
                fit -> error(Predictions.means(data, fit, data.response().mean(), rows), observed);
        ToDoubleFunction<List<Prediction>> ofPredictions = predictions ->
                error(predictions.stream().mapToDouble(Prediction::value).toArray(), observed);
        Fit lasso = PlainFits.lasso(data, model, work);
        return new Errors(
                ofPredictions.applyAsDouble(Predictions.selective(model, rows.table(), work)),
                ofFit.applyAsDouble(lasso),
                ofPredictions.applyAsDouble(Predictions.naive(model, rows.table())),
                ofFit.applyAsDouble(
                        PlainFits.refit(data, lasso.support(1), work).fit()));
    }

    private static double error(double[] predicted, double[] observed) {
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.pow(predicted[i] - observed[i], 2))
                .average()
                .orElseThrow();
    }
}
