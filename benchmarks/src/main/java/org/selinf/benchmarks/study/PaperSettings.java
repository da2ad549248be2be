package org.selinf.benchmarks.study;

import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;

/**
 * The eight rows of the paper's tables, with its noise scale and λ factors.
 *
 * @param sigmaGiven as it is in the paper
 */
record PaperSettings(boolean sigmaGiven) {
    List<Setting> all() {
        return List.of(
                lasso(Randomizer.GAUSSIAN, 1.2).published(0.88, 0.22, 4.44, 3.25),
                logistic(Randomizer.GAUSSIAN, 1.7).published(0.90, 0.66, 7.34, 6.68),
                stepwise(Randomizer.GAUSSIAN).published(0.91, 0.12, 4.61, 3.28),
                lasso(Randomizer.LAPLACE, 1.5).published(0.87, 0.72, 3.30, 3.26),
                logistic(Randomizer.LAPLACE, 3.2).published(0.89, 0.85, 6.57, 6.62),
                stepwise(Randomizer.LAPLACE).published(0.91, 0.77, 2.94, 3.27),
                sparse("low", 0.5).published(0.88, 0.33, 4.47, 3.34),
                sparse("moderate", 3.5).published(0.89, 0.43, 4.48, 3.35));
    }

    private Setting noise(String name, Setting.Law law, Randomizer randomizer) {
        return Setting.synthetic(
                        name + (randomizer == Randomizer.GAUSSIAN ? ", Gaussian noise" : ", Laplace noise"),
                        1000,
                        500,
                        0,
                        law)
                .with(o -> o.withRandomizer(randomizer).withRandomizerScale(1));
    }

    private Setting lasso(Randomizer randomizer, double factor) {
        return noise("lasso", Setting.Law.NORMAL, randomizer).with(o -> sigma(o).withLambdaFactor(factor));
    }

    private Setting logistic(Randomizer randomizer, double factor) {
        return noise("logistic", Setting.Law.binary(0.5), randomizer).with(o -> o.withLambdaFactor(factor));
    }

    private Setting stepwise(Randomizer randomizer) {
        return noise("stepwise", Setting.Law.NORMAL, randomizer)
                .with(o -> sigma(o).withSelector(Selector.STEPWISE).withSteps(1));
    }

    private Setting sparse(String strength, double weakest) {
        return Setting.synthetic(
                        "sparse, " + strength + " signal",
                        500,
                        5000,
                        0,
                        Setting.Law.NORMAL,
                        IntStream.range(0, 5)
                                .mapToDouble(m -> weakest + 0.75 * m)
                                .toArray())
                .with(o -> sigma(o).withRandomizerScale(1).withLambdaFactor(1.1));
    }

    private SelectionOptions sigma(SelectionOptions options) {
        return sigmaGiven ? options.withSigma(1) : options;
    }
}
