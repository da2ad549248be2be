package org.selinf.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.ModelBytes;
import org.selinf.engine.testing.Scored;
import org.selinf.engine.testing.Sheet;

/**
 * The saved models of format version 2 in {@code resources/models}, each with its figures in a CSV file. They record what the engine
 * gave, so they show change and not truth. {@link #main}, given that folder, writes those that are missing.
 */
enum ModelFixture {
    MATCHED(
            "size",
            options -> options.withWeights("w")
                    .withRidge(0.1)
                    .withPenaltyWeights(Map.of("site", 0.4))
                    .withReferences(Map.of("site", "c"))
                    .withStability(5)),
    NON_NEGATIVE(
            "ill",
            options -> options.withNoiseShape(NoiseShape.INDEPENDENT)
                    .withNonNegative(true)
                    .withLambdaFactor(0.5)),
    POISSON(
            "count",
            options -> options.withFamily(Family.POISSON)
                    .withExposure("years")
                    .withOffset("shift")
                    .withSelector(Selector.STEPWISE)
                    .withStop(StopRule.BIC)),
    COX(
            "time",
            options -> options.withFamily(Family.COX)
                    .withStatus("status")
                    .withCluster("clinic")
                    .withAlways(List.of("site"))),
    SCREENING(
            "ill",
            options -> options.withSelector(Selector.SCREENING)
                    .withThreshold(1.5)
                    .withCluster("clinic")
                    .withCovariance(Covariance.BOOTSTRAP)),
    IMPUTED(
            "size",
            options -> options.withMissingValues(MissingValues.IMPUTE)
                    .withPenaltyWeights(Map.of("x1=(missing)", 0.01, "site", 0.01)));

    static final Sheet TABLE = Sheet.read("/r/table.csv");
    private static final Sheet GAPPY = TABLE.withNumbers("x1", i -> i % 6 == 0 ? Double.NaN : TABLE.numbers("x1")[i])
            .withTexts("site", i -> i % 7 == 1 ? null : TABLE.texts("site")[i]);
    static final List<String> FIGURES = List.of("value", "lower", "upper");

    private final String response;
    private final UnaryOperator<SelectionOptions> settings;

    ModelFixture(String response, UnaryOperator<SelectionOptions> settings) {
        this.response = response;
        this.settings = settings;
    }

    String file() {
        return "version-2-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    SelectionModel select() {
        List<String> excluded = TABLE.names().stream()
                .filter(name -> !List.of("x1", "x2", "spare", "site", response).contains(name))
                .toList();
        return Analyses.select(
                this == IMPUTED ? GAPPY : TABLE,
                settings.apply(SelectionOptions.forResponse(response)
                        .withDefaults(Defaults.TWO)
                        .withExcluded(excluded)));
    }

    /** Of each coefficient, and of the predictions for the first rows. */
    static Map<String, double[]> figures(SelectionModel model) {
        Map<String, double[]> figures = new LinkedHashMap<>();
        for (VariableResult variable : SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD)
                .variables()) {
            Estimate estimate = variable.selective();
            figures.put(variable.name(), new double[] {estimate.value(), estimate.lower(), estimate.upper()});
        }
        Sheet table = model.summary().options().missingValues() == MissingValues.IMPUTE ? GAPPY : TABLE;
        List<Prediction> rows =
                Scored.of(model, table.pick(IntStream.range(0, 3))).rows();
        for (int i = 0; i < rows.size(); i++) {
            figures.put("row " + (i + 1), new double[] {
                rows.get(i).value(), rows.get(i).lower(), rows.get(i).upper()
            });
        }
        return figures;
    }

    public static void main(String[] arguments) throws IOException {
        for (ModelFixture fixture : values()) {
            Path file = Path.of(arguments[0], fixture.file() + ".selinf");
            if (Files.notExists(file)) {
                SelectionModel model = fixture.select();
                Files.write(file, ModelBytes.of(model));
                StringBuilder csv = new StringBuilder("term," + String.join(",", FIGURES) + "\n");
                figures(model)
                        .forEach((term, row) -> csv.append(term + "," + row[0] + "," + row[1] + "," + row[2] + "\n"));
                Files.writeString(file.resolveSibling(fixture.file() + ".csv"), csv);
            }
        }
    }
}
