package org.selinf.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.Truth;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.RowSource;

/** The rows of the coverage study. */
final class Settings {
    private static final Setting.Law NORMAL = Setting.Law.NORMAL;
    private static final double[] MODERATE = {3, -4, 5, -6};

    private Settings() {}

    /** The eight rows of the paper's tables, with its σ, noise scale and λ factors. */
    static List<Setting> paper() {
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

    private static Setting noise(String name, Setting.Law law, Randomizer randomizer) {
        return Setting.synthetic(
                        name + (randomizer == Randomizer.GAUSSIAN ? ", Gaussian noise" : ", Laplace noise"),
                        1000,
                        500,
                        0,
                        law)
                .with(o -> o.withRandomizer(randomizer).withRandomizerScale(1));
    }

    private static Setting lasso(Randomizer randomizer, double factor) {
        return noise("lasso", NORMAL, randomizer).with(o -> o.withSigma(1).withLambdaFactor(factor));
    }

    private static Setting logistic(Randomizer randomizer, double factor) {
        return noise("logistic", Setting.Law.binary(0.5), randomizer).with(o -> o.withLambdaFactor(factor));
    }

    private static Setting stepwise(Randomizer randomizer) {
        return noise("stepwise", NORMAL, randomizer)
                .with(o -> o.withSigma(1).withSelector(Selector.STEPWISE).withSteps(1));
    }

    private static Setting sparse(String strength, double weakest) {
        return Setting.synthetic(
                        "sparse, " + strength + " signal",
                        500,
                        5000,
                        0,
                        NORMAL,
                        IntStream.range(0, 5)
                                .mapToDouble(m -> weakest + 0.75 * m)
                                .toArray())
                .with(o -> o.withSigma(1).withRandomizerScale(1).withLambdaFactor(1.1));
    }

    /** Settings that users meet. Options are the defaults, with σ estimated, unless the name says otherwise. */
    static List<Setting> added() {
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.synthetic("correlation 0.9 (200 x 50)", 200, 50, 0.9, NORMAL, MODERATE),
                Setting.synthetic("p > n (100 x 300)", 100, 300, 0, NORMAL, MODERATE),
                Setting.synthetic("p > n, no effects", 100, 300, 0, NORMAL),
                Setting.synthetic("n = 60 (20 predictors)", 60, 20, 0.3, NORMAL, MODERATE),
                Setting.synthetic("n = 60, no effects", 60, 20, 0.3, NORMAL),
                Setting.synthetic("n = 60, no effects, sigma given", 60, 20, 0.3, NORMAL)
                        .with(o -> o.withSigma(1)),
                Setting.synthetic("n = 60 (40 predictors)", 60, 40, 0.3, NORMAL, MODERATE),
                Setting.synthetic("n = 20 (5 predictors)", 20, 5, 0.3, NORMAL, 3),
                Setting.synthetic("n = 20, sigma given", 20, 5, 0.3, NORMAL, 3).with(o -> o.withSigma(1)),
                Setting.synthetic("rare outcome, 3% (1000 x 30)", 1000, 30, 0.3, Setting.Law.binary(0.03), 15, -20),
                Setting.synthetic("rare outcome, no effects", 1000, 30, 0.3, Setting.Law.binary(0.03)),
                Setting.synthetic(
                        "heavy tails, t with 3 df (200 x 50)",
                        200,
                        50,
                        0.3,
                        new Setting.Law(false, 0, Settings::student),
                        MODERATE)));
        for (Covariance covariance : Covariance.values()) {
            settings.add(Setting.synthetic(
                            "unequal variances, " + covariance.name().toLowerCase(Locale.ROOT) + " (300 x 30)",
                            300,
                            30,
                            0.3,
                            new Setting.Law(false, 0, Settings::unequal),
                            MODERATE)
                    .with(o -> o.withCovariance(covariance)));
        }
        Designs.hiv()
                .ifPresent(table -> Arrays.stream(Truth.values())
                        .map(truth -> hiv(table, truth))
                        .forEach(settings::add));
        settings.add(indicators(
                "rare indicators, 10% outcome (1000 x 30, 20 rows each)", 1000, 20, Setting.Law.binary(0.1)));
        settings.add(indicators("rare indicators, sandwich (300 x 30, 5 rows each)", 300, 5, NORMAL)
                .with(o -> o.withCovariance(Covariance.SANDWICH)));
        settings.addAll(otherMethods());
        return settings;
    }

    private static List<Setting> otherMethods() {
        Setting.Law binary = Setting.Law.binary(0.4);
        return List.of(
                plain("stepwise").with(o -> o.withSelector(Selector.STEPWISE)),
                plain("screening").with(o -> o.withSelector(Selector.SCREENING)),
                plain("logistic noise").with(o -> o.withRandomizer(Randomizer.LOGISTIC)),
                plain("one covariate always in").with(o -> o.withAlways(List.of(Designs.name(0)))),
                Setting.synthetic("two classes, lasso (500 x 30)", 500, 30, 0.5, binary, 8, -12, 16),
                Setting.synthetic("two classes, stepwise (500 x 30)", 500, 30, 0.5, binary, 8, -12, 16)
                        .with(o -> o.withSelector(Selector.STEPWISE)));
    }

    /** No effects, on 30 indicators that each mark a few rows of their own. */
    private static Setting indicators(String name, int rows, int carriers, Setting.Law law) {
        double[][] x = IntStream.range(0, 30)
                .mapToObj(j -> IntStream.range(0, rows)
                        .mapToDouble(i -> i / carriers == j ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        return Setting.on(name, () -> x, rows, law, new int[0]);
    }

    private static Setting plain(String name) {
        return Setting.synthetic(name + " (200 x 50)", 200, 50, 0.5, NORMAL, MODERATE);
    }

    private static Setting hiv(RowSource table, Truth truth) {
        Execution execution = Execution.withDefaults();
        return new Setting(
                truth == Truth.NULL ? "HIV design, no effects" : "HIV design, fitted effects",
                () -> table,
                SelectionOptions.forResponse(Designs.HIV_RESPONSE),
                selection -> Scenario.of(
                        truth, selection.data(), selection.run(execution), Work.begin(execution, Phase.SIMULATING)),
                Optional.empty());
    }

    /** Student's t with three degrees of freedom, scaled to variance 1. */
    private static double student(double mean, double first, Draws draws) {
        double[] normals = draws.normals(3);
        return mean + draws.normal() / Math.sqrt(Vectors.dot(normals, normals));
    }

    /** The error's standard deviation is proportional to the size of the first predictor, and 1 on average. */
    private static double unequal(double mean, double first, Draws draws) {
        return mean + first * draws.normal();
    }
}
