package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** Inference for a model that the analyst chooses; its figures are checked in {@link BruteForceTest}. */
class ReportedModelTest {
    private final Synthetic data = Synthetic.gaussian(6, 120, 6, 0.4, 9, 0, -7);
    private final SelectionModel model = Analyses.select(data.table(), Synthetic.OPTIONS.withExcluded(List.of("x6")));

    private InferenceResult report(RowSource table, String... names) {
        return SelectiveInference.inferReported(model, table, List.of(names), Analyses.DEFAULTS, Analyses.ONE_THREAD);
    }

    @Test
    void reportingTheSelectedSetFromAReorderedTableChangesNothing() {
        InferenceResult plain = SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD);
        MemoryTable table = data.reversed().table().withNumbers("later", data.numbers(i -> Double.NaN));
        Analyses.assertSameFindings(report(table, Analyses.names(plain).toArray(String[]::new)), plain, 1e-8);
    }

    @Test
    void aVariableThatWasNotSelectedIsMarked() {
        String other = data.names().stream()
                .filter(name -> !model.summary().columns().contains(name))
                .findFirst()
                .orElseThrow();
        assertThat(report(data.table(), "x1", other).variables())
                .extracting(VariableResult::role)
                .containsExactly(Role.SELECTED, Role.ADDED);
    }

    @Test
    void anotherTableIsRefused() {
        data.x()[4][17] = Math.nextUp(data.x()[4][17]);
        assertThatThrownBy(() -> report(data.table(), "x1"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("not the table", "fingerprint");
        MemoryTable narrowed =
                MemoryTable.empty().withNumbers("x1", data.x()[0]).withNumbers("y", data.y());
        assertThatThrownBy(() -> report(narrowed, "x1"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("not the table", "lacks 'x2'");
    }

    @Test
    void onlyPredictorsCanBeReported() {
        assertThatThrownBy(() -> report(data.table(), "x1 "))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'x1'?");
        assertThatThrownBy(() -> report(data.table(), "x6"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not among");
        assertThatThrownBy(() -> report(data.table()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least one");
    }

    @Test
    void aModelTooLargeForTheRowsIsRefused() {
        Synthetic wide = Synthetic.gaussian(6, 20, 30, 0, 9);
        SelectionModel selected = Analyses.select(wide.table(), Synthetic.OPTIONS);
        assertThatThrownBy(() -> SelectiveInference.inferReported(
                        selected, wide.table(), wide.names(), Analyses.DEFAULTS, Analyses.ONE_THREAD))
                .isInstanceOf(InputException.class)
                .hasMessage("At most 18 variables can be reported from this table, not 30.");
    }
}
