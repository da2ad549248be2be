package org.selinf.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.benchmarks.PublicTable;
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

/** Settings that users meet, under defaults 1. */
final class DefaultsOneSettings {
    private static final Setting.Law NORMAL = Setting.Law.NORMAL;
    private static final double[] MODERATE = {3, -4, 5, -6};

    private DefaultsOneSettings() {}

    /** Options are the defaults, with σ estimated, unless the name says otherwise. */
    static List<Setting> all() {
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
                        new Setting.Law(false, 0, DefaultsOneSettings::student),
                        MODERATE)));
        for (Covariance covariance : Covariance.values()) {
            settings.add(Setting.synthetic(
                            "unequal variances, " + covariance.name().toLowerCase(Locale.ROOT) + " (300 x 30)",
                            300,
                            30,
                            0.3,
                            new Setting.Law(false, 0, DefaultsOneSettings::unequal),
                            MODERATE)
                    .with(o -> o.withCovariance(covariance)));
        }
        if (PublicTable.HIV.isGiven()) {
            Arrays.stream(Truth.values()).map(DefaultsOneSettings::hiv).forEach(settings::add);
        }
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

    private static Setting hiv(Truth truth) {
        Execution execution = Execution.withDefaults();
        return new Setting(
                truth == Truth.NULL ? "HIV design, no effects" : "HIV design, fitted effects",
                () -> PublicTable.HIV.read().table(),
                SelectionOptions.forResponse(PublicTable.HIV.response()),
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
