package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** KNIME's CSV Reader keeps R's TRUE as text, and the command line reads it as true. One model must serve both. */
class BooleanSpellingTest {
    private final Synthetic data = Synthetic.gaussian(4, 200, 1, 0, 9);

    private MemoryTable table(String yes, String no) {
        return data.predictors()
                .withText("flag", data.texts(i -> i % 3 == 0 ? yes : no))
                .withText("y", data.texts(i -> data.y()[i] > 0 ? yes : no));
    }

    private static PredictionSummary predict(SelectionModel model, MemoryTable table) {
        SelectivePredictor.Scoring scoring =
                SelectivePredictor.of(model, 0.9, Analyses.ONE_THREAD).start(table.columns());
        try (RowCursor row = table.open()) {
            while (row.next()) {
                scoring.predict(row);
            }
        }
        return scoring.finish();
    }

    @Test
    void underDefaultsTwoEverySpellingGivesOneSelection() {
        for (Selector selector : Selector.values()) {
            SelectionOptions options =
                    Synthetic.OPTIONS.withDefaults(Defaults.TWO).withSelector(selector);
            IntFunction<Sheet> spelled = variant -> Sheet.of(data)
                    .withTexts(
                            "flag",
                            i -> (i % 3 == 0 ? List.of("true", "TRUE", "True") : List.of("false", "FALSE", "False"))
                                    .get(variant < 2 ? variant : i / 3 % 3))
                    .withTexts("town", i -> i % 2 == 0 ? "Bern" : variant == 0 ? "Z\u00fcrich" : "Zu\u0308rich")
                    .withNumbers("y", i -> data.y()[i] + (i % 3 == 0 ? 1 : 0) + i % 2);
            InferenceResult folded = Analyses.analyse(spelled.apply(0), options);
            assertThat(Analyses.names(folded)).contains("flag=true", "town=Z\u00fcrich");
            for (int variant = 1; variant <= 2; variant++) {
                InferenceResult result = Analyses.analyse(spelled.apply(variant), options);
                assertThat(result.variables()).isEqualTo(folded.variables());
                assertThat(result.selection().data())
                        .isEqualTo(folded.selection().data());
                assertThat(result.selection().warnings()).isEmpty();
            }
        }
    }

    @Test
    void defaultsOneAndThePredictedClassesKeepTheTablesSpelling() {
        SelectionOptions options = Synthetic.OPTIONS.withAlways(List.of("flag"));
        assertThat(Analyses.names(Analyses.analyse(table("TRUE", "FALSE"), options)))
                .contains("flag=TRUE");
        SelectionModel model = Analyses.select(
                table("TRUE", "FALSE"), options.withDefaults(Defaults.TWO).withReferences(Map.of("flag", "TRUE")));
        assertThat(model.summary().data().event()).contains("TRUE");
        assertThat(model.summary().variables().get(0).name()).isEqualTo("flag=false");
    }

    @Test
    void aBooleanMatchesInAnyCaseAndOtherLevelsDoNot() {
        SelectionOptions options = Synthetic.OPTIONS.withDefaults(Defaults.TWO).withAlways(List.of("flag"));
        SelectionModel booleans = Analyses.select(table("TRUE", "FALSE"), options);
        assertThat(predict(booleans, table("true", "false")).fit())
                .isPresent()
                .isEqualTo(predict(booleans, table("TRUE", "FALSE")).fit());
        assertThat(predict(Analyses.select(table("UP", "DOWN"), options), table("up", "down"))
                        .missing())
                .isEqualTo(200);
    }
}
