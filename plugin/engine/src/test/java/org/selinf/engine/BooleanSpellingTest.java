package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.testing.Analyses;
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
