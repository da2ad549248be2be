package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.testing.Synthetic;

/** What the reports say of results that the engine made, in every family. */
class EngineReportsTest {
    private static final Execution EXECUTION = Execution.withDefaults();
    private static final Synthetic DATA = Synthetic.gaussian(1, 300, 2, 0, 0);
    private static final double[] DOSE = DATA.numbers(i -> 10 + i % 7);
    private static final double[] YEARS = DATA.numbers(i -> 1 + i % 3);
    private static final String[] SITE =
            DATA.texts(i -> List.of("west", "west", "east", "<north>", "west").get(i % 5));

    private static double signal(int row) {
        return 0.3 * (DOSE[row] - 13) + (SITE[row].equals("east") ? 1.5 : 0) + 0.7 * Math.sin(row * row);
    }

    private static MemoryTable table(Family family) {
        MemoryTable table = MemoryTable.empty().withNumbers("dose", DOSE).withText("site", SITE);
        return switch (family) {
            case GAUSSIAN -> table.withNumbers("y", DATA.numbers(EngineReportsTest::signal));
            case LOGISTIC -> table.withText("y", DATA.texts(i -> signal(i) > 2 * Math.sin(3.0 * i * i) ? "yes" : "no"));
            case POISSON ->
                table.withNumbers("years", YEARS)
                        .withNumbers("claims", DATA.numbers(i -> Math.round(YEARS[i] * Math.exp(signal(i)))));
            case COX ->
                table.withNumbers("status", DATA.numbers(i -> i % 4 == 0 ? 1 : 2))
                        .withNumbers("months", DATA.numbers(i -> Math.exp(Math.sin(3.0 * i * i) - signal(i))));
        };
    }

    private static SelectionModel select(Family family) {
        return RandomizedSelection.select(
                table(family),
                Studies.options(family)
                        .withFamily(family)
                        .withDefaults(Defaults.TWO)
                        .withStability(5),
                EXECUTION);
    }

    @ParameterizedTest
    @EnumSource
    void levelsStandUnderTheirColumnAgainstTheCommonest(Family family) {
        InferenceResult result = SelectiveInference.infer(select(family), InferenceOptions.withDefaults(), EXECUTION);
        assertThat(Markup.parse(Plots.forest(result).svg()).texts("text"))
                .containsSequence("site (against west)", "<north>", "east");
        assertThat(TextReport.analysis(result))
                .containsPattern("whole column: p-value .*\\n  <north> .* 100%\\n  east .* 100%\\n");
    }

    /** Row 2 has a dose of 12, site east, and 3 years. */
    @ParameterizedTest
    @EnumSource
    void thePagesRecipeAndCoefficientsGiveThePrediction(Family family) {
        SelectivePredictor.Scoring scoring = SelectivePredictor.of(select(family), 0.9, EXECUTION)
                .start(table(family).columns());
        List<Prediction> predictions = new ArrayList<>();
        try (RowCursor row = table(family).open()) {
            while (row.next()) {
                predictions.add(scoring.predict(row));
            }
        }
        Markup page = Markup.parse(Pages.prediction(scoring.finish()));
        Map<String, Double> terms = new LinkedHashMap<>();
        page.elements("tr").stream()
                .skip(1)
                .forEach(row -> terms.put(
                        row.getFirstChild().getTextContent(),
                        Double.valueOf(row.getChildNodes().item(1).getTextContent())));
        double s = terms.get("Intercept") + 12 * terms.get("dose") + terms.get("site=east");
        Map<String, Double> recipes = Map.of(
                " is s.",
                s,
                " is 1 / (1 + exp(-s)).",
                1 / (1 + Math.exp(-s)),
                " is exp(s + any offset), times any exposure.",
                3 * Math.exp(s),
                " is exp(s).",
                Math.exp(s));
        assertThat(recipes.keySet())
                .filteredOn(page.text()::contains)
                .singleElement()
                .satisfies(recipe ->
                        assertThat(predictions.get(2).value()).isCloseTo(recipes.get(recipe), withinPercentage(0.01)));
        assertThat(page.text()).contains("Checked on 300 rows");
    }
}
