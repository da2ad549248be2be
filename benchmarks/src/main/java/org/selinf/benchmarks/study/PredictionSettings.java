package org.selinf.benchmarks.study;

import java.util.List;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Randomizer;

/** Synthetic populations, of which a random part trains a model and the rest is predicted. */
final class PredictionSettings {
    private static final int HELD_OUT = 500;

    private PredictionSettings() {}

    static int training(Frame population) {
        return population.rows() - HELD_OUT;
    }

    /** A numeric response, on designs from narrow to wide. */
    static List<Experiment> numeric() {
        return List.of(
                narrow(),
                normal("narrow, no effects", 300, 30, 0.5, Mechanism.NORMAL),
                normal("wide (100 x 300)", 100, 300, 0, Mechanism.NORMAL, DefaultsTwoSettings.PLANTED),
                normal("wide, weak effects", 100, 300, 0, Mechanism.NORMAL, DefaultsTwoSettings.MODERATE),
                normal("wide, no effects", 100, 300, 0, Mechanism.NORMAL),
                normal("60 rows", 60, 20, 0.3, Mechanism.NORMAL, DefaultsTwoSettings.MODERATE));
    }

    /** The other families, and the other ways to select. */
    static List<Experiment> others() {
        return List.of(
                binary(),
                normal("Poisson", 300, 30, 0.5, Mechanism.counts(1, 0), DefaultsTwoSettings.MODERATE)
                        .changing(rows -> Frames.withSizes(rows, Frames.EXPOSURE)),
                normal("Cox", 300, 30, 0.5, Mechanism.survival(0.25, time -> time), DefaultsTwoSettings.MODERATE),
                narrow().with("independent noise", o -> o.withDefaults(Defaults.ONE)),
                narrow().with("Laplace noise", o -> o.withRandomizer(Randomizer.LAPLACE)),
                narrow().stepwise(),
                narrow().screening());
    }

    static Experiment binary() {
        return normal("two classes", 300, 30, 0.5, Mechanism.binary(0.4), DefaultsTwoSettings.DOUBLED);
    }

    private static Experiment narrow() {
        return normal("narrow (300 x 30)", 300, 30, 0.5, Mechanism.NORMAL, DefaultsTwoSettings.MODERATE);
    }

    /** The effects are those that the training rows see. */
    private static Experiment normal(
            String name, int rows, int columns, double correlation, Mechanism mechanism, double... effects) {
        return Experiment.of(
                name,
                () -> Frames.normal(rows + HELD_OUT, columns, correlation),
                mechanism,
                Vectors.scaled(Math.sqrt(1 + (double) HELD_OUT / rows), effects));
    }
}
