package org.selinf.engine.testing;

import java.util.List;
import java.util.Random;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;

/** A small random analysis, with any family, selector, randomizer and approximation, for property tests. */
public record Case(Synthetic data, SelectionOptions options, InferenceOptions inference) {
    public static Case of(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean binary = random.nextInt(3) == 0;
        boolean wide = !binary && random.nextInt(4) == 0;
        Synthetic data =
                Synthetic.gaussian(seed, wide ? 50 : 200, wide ? 70 : 8, 0.8 * random.nextDouble(), 9, 0, -4, 3);
        SelectionOptions options = Synthetic.OPTIONS
                .withSeed(seed)
                .withSelector(pick(Selector.values(), random))
                .withRandomizer(pick(Randomizer.values(), random))
                .withSelectionShare(0.3 + 0.6 * random.nextDouble())
                .withAlways(random.nextInt(3) == 0 ? List.of("x2") : List.of());
        options = options.selector() == Selector.STEPWISE ? options.withSteps(3) : options;
        return new Case(
                binary ? data.binary(0.3) : data,
                options,
                Analyses.DEFAULTS.withApproximation(pick(Approximation.values(), random)));
    }

    private static <T> T pick(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    public InferenceResult analyse() {
        return Analyses.analyse(data.table(), options, inference);
    }

    public Model model() {
        return Analyses.model(data.table(), options);
    }
}
