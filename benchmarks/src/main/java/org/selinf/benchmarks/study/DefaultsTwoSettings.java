package org.selinf.benchmarks.study;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.benchmarks.Designs;
import org.selinf.benchmarks.Frame;
import org.selinf.benchmarks.PublicTable;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;

/** The rows of the coverage study of defaults 2. σ is estimated in all of them. */
final class DefaultsTwoSettings {
    /** For the designs of the public tables. */
    static final double[] PLANTED = {4, -5, 6, -7, 8};

    static final double[] MODERATE = {3, -4, 5, -6};

    /** As strong as {@link #MODERATE}, where a row holds about a quarter of the information. */
    static final double[] DOUBLED = Vectors.scaled(2, MODERATE);

    private static final int CLUSTERS = 40;

    private DefaultsTwoSettings() {}

    static List<Setting> all() {
        Stream<Setting> paper = new PaperSettings(false)
                .all().stream()
                        .filter(setting -> setting.options().selector() == Selector.LASSO)
                        .map(setting -> setting.named("paper, " + setting.name()));
        Stream<Setting> shared = DefaultsOneSettings.all().stream()
                .filter(setting -> setting.options().sigma().isEmpty())
                .filter(setting -> Stream.of("n = ", "p > n", "correlation", "unequal", "rare", "heavy")
                        .anyMatch(setting.name()::startsWith));
        Stream<Experiment> own = Stream.of(
                        publicDesigns(), pureNoise(), text(), families(), options(), imputed(), fewEvents(), clusters())
                .flatMap(List::stream);
        return Stream.concat(
                        Stream.concat(paper, shared).map(setting -> setting.with(o -> o.withDefaults(Defaults.TWO))),
                        own.map(Experiment::setting))
                .toList();
    }

    static List<Experiment> publicDesigns() {
        return tables().map(table -> Experiment.on(table, PLANTED)).toList();
    }

    private static Stream<PublicTable> tables() {
        return Stream.of(PublicTable.HIV, PublicTable.EYE, PublicTable.RIBOFLAVIN)
                .filter(PublicTable::isGiven);
    }

    /** Where all that is selected is noise, and a low estimate of σ selects the most. */
    private static List<Experiment> pureNoise() {
        return Stream.concat(
                        tables().map(Experiment::on),
                        Stream.of(Experiment.of("n = 20", () -> Frames.normal(20, 5, 0.3), Mechanism.NORMAL)))
                .map(experiment -> experiment.with("no effects", UnaryOperator.identity()))
                .toList();
    }

    private static List<Experiment> text() {
        Experiment text = text("text", 300, false, Mechanism.NORMAL, 1);
        return List.of(
                text,
                text("text, balanced", 240, true, Mechanism.NORMAL, 1),
                text("text, balanced, no effects", 240, true, Mechanism.NORMAL, 0),
                text("text, two classes", 600, false, Mechanism.binary(0.4), 2),
                text.stepwise(),
                text.screening());
    }

    private static Experiment text(String name, int rows, boolean balanced, Mechanism mechanism, double strength) {
        return Experiment.of(name, () -> Frames.text(rows, balanced), mechanism, 3 * strength, -4 * strength)
                .withEffect("t4", "a", 4 * strength)
                .withEffect("t6", "c", -3 * strength);
    }

    private static List<Experiment> families() {
        Experiment poisson = counts("Poisson", 1, 0);
        Experiment overdispersed = counts("overdispersed", 2, 1);
        Experiment cox = survival("Cox", 0.25, time -> time, MODERATE);
        return List.of(
                poisson,
                poisson.stepwise(),
                poisson.screening(),
                overdispersed,
                overdispersed.sandwich(),
                cox,
                survival("Cox, heavy ties", 0.25, time -> Math.min(8, Math.ceil(4 * time)), MODERATE),
                survival("Cox, 70% censored", 0.7, time -> time, DOUBLED),
                cox.stepwise(),
                cox.screening());
    }

    private static Experiment counts(String name, double rate, double kappa) {
        return Experiment.of(
                name, () -> Frames.withSizes(usual(), Frames.EXPOSURE), Mechanism.counts(rate, kappa), MODERATE);
    }

    private static Experiment survival(String name, double censored, DoubleUnaryOperator clock, double[] effects) {
        return Experiment.of(name, DefaultsTwoSettings::usual, Mechanism.survival(censored, clock), effects);
    }

    private static List<Experiment> options() {
        Experiment plain = Experiment.of("numbers", DefaultsTwoSettings::usual, Mechanism.NORMAL, MODERATE);
        Supplier<Frame> weighted = () -> Frames.withSizes(usual(), Frames.WEIGHT);
        Map<String, Double> penalties =
                IntStream.range(0, 30).boxed().collect(Collectors.toMap(Designs::name, j -> Math.pow(2, j % 3 - 1)));
        UnaryOperator<SelectionOptions> sampling =
                o -> o.withWeights(Frames.WEIGHT).withCovariance(Covariance.SANDWICH);
        return List.of(
                plain,
                plain.with("penalty weights", o -> o.withPenaltyWeights(penalties)),
                plain.with("non-negative", o -> o.withNonNegative(true)),
                plain.with("stop by AIC", o -> o.withSelector(Selector.STEPWISE).withStop(StopRule.AIC)),
                plain.with("stop by BIC", o -> o.withSelector(Selector.STEPWISE).withStop(StopRule.BIC)),
                Experiment.of("precision weights", weighted, Mechanism.PRECISION, MODERATE),
                Experiment.of("sampling weights", weighted, Mechanism.NORMAL, MODERATE)
                        .with("sandwich", sampling),
                Experiment.of("sampling weights, two classes", weighted, Mechanism.binary(0.4), DOUBLED)
                        .with("sandwich", sampling));
    }

    /** The response follows the true cells, and the truth is its projection on the imputed design. */
    private static List<Experiment> imputed() {
        Supplier<Frame> predictors = () -> Frames.normal(400, 12, 0.5);
        return Stream.of(
                        Experiment.of("imputed", predictors, Mechanism.NORMAL, MODERATE),
                        Experiment.of("imputed, two classes", predictors, Mechanism.binary(0.4), DOUBLED))
                .flatMap(whole -> Stream.of(false, true)
                        .map(byValue -> whole.changing(frame -> Frames.withGaps(frame, byValue))
                                .with(
                                        byValue ? "large values missing" : "missing at random",
                                        o -> o.withMissingValues(MissingValues.IMPUTE))))
                .toList();
    }

    /** Where a coefficient rests on few events, and yet no indicator is rare. */
    private static List<Experiment> fewEvents() {
        Supplier<Frame> skewed =
                () -> CleanTables.skewed(new Draws(0, "skewed")).frame();
        Supplier<Frame> scores = () ->
                CleanTables.scores(new Draws(0, "scores"), 700).frame().keep(name -> !name.equals(Experiment.RESPONSE));
        return List.of(
                Experiment.of("few events, skewed predictors", skewed, Mechanism.binary(0.35), DOUBLED),
                Experiment.of("few events, skewed predictors, 5% events", skewed, Mechanism.binary(0.05), MODERATE),
                Experiment.of("few events, decisive scores", scores, Mechanism.binary(0.25), 34, 26, 26, 34, 26),
                Experiment.of(
                        "few events, about twelve", DefaultsTwoSettings::usual, Mechanism.binary(0.025), 15, -12));
    }

    private static List<Experiment> clusters() {
        Supplier<Frame> equal =
                () -> Frames.clustered(IntStream.range(0, CLUSTERS).map(c -> 10).toArray());
        Supplier<Frame> unequal = () -> Frames.clustered(
                IntStream.range(0, CLUSTERS).map(c -> 2 << (c % 5)).toArray());
        Experiment numbers = Experiment.of("40 clusters", equal, Mechanism.NORMAL, DOUBLED);
        UnaryOperator<SelectionOptions> declared = o -> o.withCluster(Frames.CLUSTER);
        return List.of(
                numbers.with("ignored", UnaryOperator.identity()),
                numbers.with("sandwich", declared),
                numbers.with("bootstrap", o -> declared.apply(o).withCovariance(Covariance.BOOTSTRAP)),
                Experiment.of("40 clusters of 2 to 32 rows", unequal, Mechanism.NORMAL, DOUBLED)
                        .with("sandwich", declared),
                Experiment.of("40 clusters, two classes", equal, Mechanism.binary(0.4), Vectors.scaled(3, MODERATE))
                        .with("sandwich", declared),
                Experiment.of("40 clusters, Cox", equal, Mechanism.survival(0.25, time -> time), DOUBLED)
                        .with("sandwich", declared));
    }

    private static Frame usual() {
        return Frames.normal(300, 30, 0.5);
    }
}
