package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Gram;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;

/**
 * Draws ω. Independent noise is a variate for each candidate, from the seed, the step and its name. Matched noise is
 * τXᵀζ, with a standard normal ζ for each row and X projected off the fixed columns. Both turn with the response, so that
 * choosing the other event class only changes signs.
 *
 * @param offFixed present for matched noise
 */
record NoiseSource(Dataset data, Randomizer randomizer, Optional<Projection> offFixed) {
    static NoiseSource of(Dataset data, Plan plan, Work work) {
        return new NoiseSource(
                data,
                plan.options().randomizer(),
                plan.isMatched() ? Optional.of(Projection.offFixed(data, work)) : Optional.empty());
    }

    /** What a selection with the plan's own seed draws from the rows. */
    static List<RowNoise> foreseen(Plan plan) {
        long seed = plan.options().seed();
        return plan.isMatched() ? List.of(zeta(seed, 0), Gram.probe(seed)) : List.of();
    }

    private static RowNoise zeta(long seed, int step) {
        return new RowNoise(seed, "zeta " + step);
    }

    /** For each step from 0, the noise of each design column. */
    IntFunction<double[]> drawn(long seed, double scale, Work work) {
        if (offFixed.isEmpty()) {
            double factor = data.response().orientationByName() * scale;
            return step -> byName(name -> factor * new Draws(seed, "omega " + step + " " + name).noise(randomizer));
        }
        return step -> {
            double[] scores = data.gram().scores(zeta(seed, step), work);
            double[] omega = Vectors.scaled(
                    data.response().orientation() * scale, offFixed.get().apply(scores));
            Arrays.fill(omega, 0, data.design().fixed(), 0);
            return omega;
        };
    }

    IntFunction<double[]> replayed(Perturbation given) {
        return step -> byName(name -> given.value(step, name));
    }

    private double[] byName(ToDoubleFunction<String> value) {
        Design design = data.design();
        double[] omega = new double[design.size()];
        for (int j = design.fixed(); j < omega.length; j++) {
            omega[j] = value.applyAsDouble(design.name(j));
        }
        return omega;
    }
}
