package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;

/** Under defaults 2, the lasso's findings follow the data, and not their names, order, units or signs. */
class SpellingPropertiesTest {
    private static final double TOLERANCE = 1e-4;
    private static final int SEEDS = 3;

    /** Narrow and wide, with uneven and with balanced levels; some have a covariate, weights or a sandwich. */
    static Stream<Named<Cohort>> cohorts() {
        return Arrays.stream(Family.values())
                .flatMap(family -> IntStream.range(0, 4 * SEEDS).mapToObj(seed -> {
                    boolean wide = seed % 2 == 0;
                    boolean balanced = seed / 2 % 2 == 0;
                    Cohort plain = Cohort.of(family, seed, wide ? 80 : 160, wide ? 90 : 6, balanced)
                            .with(options -> options.withLambdaFactor(0.8));
                    Cohort cohort =
                            switch (seed / 4) {
                                case 0 -> plain;
                                case 1 -> plain.weighted();
                                default ->
                                    plain.with(options ->
                                            options.withAlways(List.of("x2")).withCovariance(Covariance.SANDWICH));
                            };
                    return Named.of(
                            family + (wide ? ", wide" : "") + (balanced ? ", balanced" : "") + ", seed " + seed,
                            cohort);
                }));
    }

    /** Reverses the sorted order of the predictors, and of a column's levels. */
    private static String respelled(String name) {
        return name.matches("y|years|status|w")
                ? name
                : name.chars()
                        .mapToObj(c -> c == '=' ? "=" : Character.toString(0x4F00 - c))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("cohorts")
    void namesOfColumnsLevelsAndClassesAndTheOrderOfColumns(Cohort cohort) {
        Sheet given = cohort.sheet();
        Sheet sheet = given.withTexts("site", i -> respelled(given.texts("site")[i]))
                .withTexts("sex", i -> respelled(given.texts("sex")[i]));
        SelectionOptions options = cohort.options()
                .withAlways(cohort.options().always().stream()
                        .map(SpellingPropertiesTest::respelled)
                        .toList());
        if (options.family().orElseThrow() == Family.LOGISTIC) {
            sheet = sheet.withTexts("y", i -> given.numbers("y")[i] == 1 ? "ill" : "well");
            options = options.withEvent("ill");
        }
        List<String> order = new ArrayList<>(sheet.names());
        Collections.shuffle(order, new Random(1));
        assertFollows(
                cohort.analyse(),
                Analyses.analyse(sheet.only(order).renamed(SpellingPropertiesTest::respelled), options),
                SpellingPropertiesTest::respelled,
                name -> 1.0);
    }

    @ParameterizedTest
    @MethodSource("cohorts")
    void unitsAndSignsOfPredictorsAndResponse(Cohort cohort) {
        Random random = new Random(cohort.options().seed());
        Sheet given = cohort.sheet();
        Sheet sheet = given;
        Map<String, Double> factors = new HashMap<>();
        for (String name :
                given.names().stream().filter(each -> each.startsWith("x")).toList()) {
            factors.put(name, (random.nextBoolean() ? -1 : 1) * Math.pow(10, random.nextInt(13) - 6));
            sheet = sheet.withNumbers(name, i -> factors.get(name) * (given.numbers(name)[i] + 20));
        }
        double[] y = given.numbers("y");
        Family family = cohort.options().family().orElseThrow();
        sheet = switch (family) {
            case GAUSSIAN -> sheet.withNumbers("y", i -> 7 - 1000 * y[i]);
            case LOGISTIC -> sheet.withNumbers("y", i -> 1 - y[i]);
            case POISSON -> sheet.withNumbers("years", i -> 365 * given.numbers("years")[i]);
            case COX -> sheet.withNumbers("y", i -> Math.sqrt(y[i]));
        };
        double turn = Map.of(Family.GAUSSIAN, -1000.0, Family.LOGISTIC, -1.0).getOrDefault(family, 1.0);
        assertFollows(
                cohort.analyse(),
                Analyses.analyse(sheet, cohort.options()),
                name -> name,
                name -> turn / factors.getOrDefault(name, 1.0));
    }

    private static void assertFollows(
            InferenceResult before,
            InferenceResult after,
            UnaryOperator<String> newName,
            ToDoubleFunction<String> factor) {
        assertThat(Analyses.names(after))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        Analyses.names(before).stream().map(newName).toList());
        for (VariableResult old : before.variables()) {
            VariableResult now = Analyses.variable(after, newName.apply(old.name()));
            assertThat(now.reference()).isEqualTo(old.reference().map(newName));
            assertThat(now.selective().isMissing()).isEqualTo(old.selective().isMissing());
            if (!old.selective().isMissing()) {
                double unit = old.naive().stdError();
                assertThat(figures(now, unit * factor.applyAsDouble(old.name())))
                        .as(old.name())
                        .containsExactly(figures(old, unit), within(TOLERANCE));
            }
        }
    }

    private static double[] figures(VariableResult variable, double unit) {
        Estimate selective = variable.selective();
        double[] ends = DoubleStream.of(selective.lower() / unit, selective.upper() / unit)
                .sorted()
                .toArray();
        return new double[] {
            variable.naive().value() / unit,
            selective.value() / unit,
            ends[0],
            ends[1],
            selective.pValue(),
            variable.columnPValue()
        };
    }

    @Test
    void underDefaultsOneANameDoesChangeTheFindings() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 160)
                .edited(sheet -> sheet.without("site", "sex"))
                .with(options -> options.withDefaults(Defaults.ONE));
        InferenceResult after = cohort.edited(sheet -> sheet.renamed(SpellingPropertiesTest::respelled))
                .analyse();
        assertThatThrownBy(() -> assertFollows(cohort.analyse(), after, SpellingPropertiesTest::respelled, name -> 1.0))
                .isInstanceOf(AssertionError.class);
    }
}
