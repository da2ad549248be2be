package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Frame;
import org.selinf.benchmarks.PublicTable;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.table.RowSource;

/**
 * Predictors with planted effects, a way to draw responses, and the options to analyse them with, which start from defaults 2.
 * The rows of a {@link Frames#CLUSTER} share half the variance of their responses' normal scores.
 *
 * @param frame the predictors, the roles and the {@link #SIGNAL}; made only when the row runs
 */
record Experiment(String name, Supplier<Frame> frame, Mechanism mechanism, SelectionOptions options) {
    /** The column of the true linear predictor, which the engine never sees. */
    static final String SIGNAL = "signal";

    static final String RESPONSE = "y";

    /** Effects are on centred columns of unit length, so that with σ = 1 they are about in standard errors. */
    static Experiment of(String name, Supplier<Frame> predictors, Mechanism mechanism, double... effects) {
        return new Experiment(
                        name,
                        () -> {
                            Frame frame = predictors.get();
                            return frame.with(SIGNAL, new double[frame.rows()]);
                        },
                        mechanism,
                        mechanism
                                .options()
                                .apply(SelectionOptions.forResponse(RESPONSE).withDefaults(Defaults.TWO)))
                .changing(frame -> {
                    List<String> columns = planted(frame, effects.length);
                    Frame sum = frame;
                    for (int m = 0; m < effects.length; m++) {
                        sum = plant(sum, frame.get(columns.get(m)), effects[m]);
                    }
                    return sum;
                });
    }

    /** On the predictors of a public table, with normal errors. */
    static Experiment on(PublicTable table, double... effects) {
        return of(
                table.label() + " design",
                () -> table.read().keep(name -> !name.equals(table.response())),
                Mechanism.NORMAL,
                effects);
    }

    /** The numeric predictors that get the effects: the first, and others evenly after it. */
    static List<String> planted(Frame frame, int count) {
        List<String> names = frame.numbers().keySet().stream()
                .filter(name -> !List.of(SIGNAL, Frames.WEIGHT, Frames.EXPOSURE, Frames.CLUSTER)
                        .contains(name))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(m -> names.get(m * names.size() / count))
                .toList();
    }

    private static Frame plant(Frame frame, double[] x, double effect) {
        double mean = Vectors.sum(x) / x.length;
        double[] centred = Arrays.stream(x).map(value -> value - mean).toArray();
        double[] signal = frame.get(SIGNAL).clone();
        Vectors.add(signal, effect / Math.sqrt(Vectors.dot(centred, centred)), centred);
        return frame.with(SIGNAL, signal);
    }

    /** With an effect of one level of a text column. */
    Experiment withEffect(String column, String level, double effect) {
        return changing(rows -> plant(rows, rows.indicator(column, level), effect));
    }

    Experiment changing(UnaryOperator<Frame> change) {
        return new Experiment(name, () -> change.apply(frame.get()), mechanism, options);
    }

    /** A variant, whose name gains a clause. */
    Experiment with(String clause, UnaryOperator<SelectionOptions> change) {
        return new Experiment(name + ", " + clause, frame, mechanism, change.apply(options));
    }

    Experiment stepwise() {
        return with("stepwise", o -> o.withSelector(Selector.STEPWISE));
    }

    Experiment screening() {
        return with("screening", o -> o.withSelector(Selector.SCREENING));
    }

    Experiment sandwich() {
        return with("sandwich", o -> o.withCovariance(Covariance.SANDWICH));
    }

    /** The rows with one drawn response. */
    Frame sample(Frame rows, Draws draws) {
        Map<RowRole, double[]> drawn = mechanism
                .law()
                .apply(rows)
                .respond()
                .apply(uniforms(rows, draws))
                .replaced();
        Frame sample = rows.with(RESPONSE, drawn.get(RowRole.RESPONSE));
        return drawn.containsKey(RowRole.STATUS) ? sample.with(Mechanism.STATUS, drawn.get(RowRole.STATUS)) : sample;
    }

    /** What the engine is given of a sample. */
    RowSource table(Frame sample) {
        return sample.keep(
                        name -> !name.equals(SIGNAL) && (options.cluster().isPresent() || !name.equals(Frames.CLUSTER)))
                .table();
    }

    /** Ready to select on these rows, for any response. */
    Selection prepare(Frame rows) {
        return Selection.prepare(firstTable(rows), options, Replications.WORK.execution());
    }

    /** Its response only serves to read the table by; every replication draws a new one. */
    private RowSource firstTable(Frame rows) {
        return table(sample(rows, new Draws(0, "response")));
    }

    Scenario scenario(Frame rows, Dataset data) {
        Mechanism.Law law = mechanism.law().apply(rows);
        return new Scenario(
                draws -> law.respond().apply(uniforms(rows, draws)), law.noiseless(data, Replications.WORK));
    }

    Setting setting() {
        return new Setting(
                name,
                () -> firstTable(frame.get()),
                options,
                selection -> scenario(frame.get(), selection.data()),
                Optional.empty());
    }

    private static double[] uniforms(Frame rows, Draws draws) {
        if (!rows.numbers().containsKey(Frames.CLUSTER)) {
            return DoubleStream.generate(draws::uniform).limit(rows.rows()).toArray();
        }
        double[] shared = draws.normals(rows.rows());
        return Arrays.stream(rows.get(Frames.CLUSTER))
                .map(cluster -> Normal.survival((shared[(int) cluster] + draws.normal()) / Math.sqrt(2)))
                .toArray();
    }
}
