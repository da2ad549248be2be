package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.table.RowSource;

/**
 * One random table for the study of warnings, with the options that read it. Unlike an {@link Experiment} it draws its
 * predictors afresh, since many warnings look at nothing else.
 */
record Specimen(Frame frame, SelectionOptions options, Draws draws) {
    static final String FIRST = Designs.name(0);

    /** Standard normal predictors, each correlated with the one before. */
    static Specimen normal(Draws draws, int rows, int columns, double correlation) {
        double[][] x = new double[columns][];
        x[0] = draws.normals(rows);
        for (int j = 1; j < columns; j++) {
            x[j] = Vectors.scaled(correlation, x[j - 1]);
            Vectors.add(x[j], Math.sqrt(1 - correlation * correlation), draws.normals(rows));
        }
        return new Specimen(Frame.of(x), SelectionOptions.forResponse(Experiment.RESPONSE), draws);
    }

    int rows() {
        return frame.rows();
    }

    double cell(String column, int row) {
        return frame.get(column)[row];
    }

    /** Adds or replaces a column. */
    Specimen with(String column, IntToDoubleFunction byRow) {
        return changing(rows ->
                rows.with(column, IntStream.range(0, rows()).mapToDouble(byRow).toArray()));
    }

    Specimen changing(UnaryOperator<Frame> change) {
        return new Specimen(change.apply(frame), options, draws);
    }

    Specimen asking(UnaryOperator<SelectionOptions> change) {
        return new Specimen(frame, change.apply(options), draws);
    }

    /** Changes every cell of the predictors from this one on. */
    Specimen mapped(int from, DoubleUnaryOperator change) {
        Specimen changed = this;
        for (int j = from; frame.numbers().containsKey(Designs.name(j)); j++) {
            String name = Designs.name(j);
            changed = changed.with(name, i -> change.applyAsDouble(cell(name, i)));
        }
        return changed;
    }

    Specimen pick(IntStream rows) {
        return changing(all -> all.pick(rows.toArray()));
    }

    /** The rows, and then the first of them again until there are so many. */
    Specimen extended(int rows) {
        return pick(IntStream.range(0, rows).map(i -> i % rows()));
    }

    Specimen sortedBy(String column) {
        double least = Arrays.stream(frame.get(column)).min().orElseThrow();
        return pick(Arrays.stream(Vectors.ranked(IntStream.range(0, rows()), i -> cell(column, i) - least)));
    }

    /** Draws the response. The effects are those of the first predictors, for one standard deviation. */
    Specimen respond(Mechanism mechanism, double... effects) {
        double[] signal = new double[rows()];
        for (int j = 0; j < effects.length; j++) {
            double[] x = frame.get(Designs.name(j));
            double mean = Vectors.sum(x) / x.length;
            double[] centred = Arrays.stream(x).map(value -> value - mean).toArray();
            Vectors.add(signal, effects[j] / Math.sqrt(Vectors.dot(centred, centred) / x.length), centred);
        }
        Map<RowRole, double[]> drawn = mechanism
                .law()
                .apply(frame.with(Experiment.SIGNAL, signal))
                .respond()
                .apply(DoubleStream.generate(draws::uniform).limit(rows()).toArray())
                .replaced();
        Frame sample = frame.with(Experiment.RESPONSE, drawn.get(RowRole.RESPONSE));
        return new Specimen(
                drawn.containsKey(RowRole.STATUS) ? sample.with(Mechanism.STATUS, drawn.get(RowRole.STATUS)) : sample,
                mechanism.options().apply(options),
                draws);
    }

    /** Counts with exposures from 0.5 to 1.5. */
    Specimen count(double rate, double kappa, double... effects) {
        return with(Frames.EXPOSURE, i -> 0.5 + draws.uniform()).respond(Mechanism.counts(rate, kappa), effects);
    }

    Specimen sandwich() {
        return asking(o -> o.withCovariance(Covariance.SANDWICH));
    }

    Specimen clustered(IntToDoubleFunction cluster) {
        return with(Frames.CLUSTER, cluster).asking(o -> o.withCluster(Frames.CLUSTER));
    }

    Specimen imputing() {
        return asking(o -> o.withMissingValues(MissingValues.IMPUTE));
    }

    /** For a warning that can only speak of variables in the model. */
    Specimen always(String... columns) {
        return asking(o -> o.withAlways(List.of(columns)));
    }

    RowSource table() {
        return frame.table();
    }
}
