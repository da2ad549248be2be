package org.selinf.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowSource;

/** Short ways to run an analysis and compare its results. */
public final class Analyses {
    public static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);
    public static final InferenceOptions DEFAULTS = InferenceOptions.withDefaults();

    private Analyses() {}

    public static SelectionModel select(RowSource table, SelectionOptions options) {
        return RandomizedSelection.select(table, options, ONE_THREAD);
    }

    public static InferenceResult analyse(RowSource table, SelectionOptions options) {
        return analyse(table, options, DEFAULTS);
    }

    public static InferenceResult analyse(RowSource table, SelectionOptions options, InferenceOptions inference) {
        return SelectiveInference.infer(select(table, options), inference, ONE_THREAD);
    }

    /** The engine's own view of a selection. */
    public static Model model(RowSource table, SelectionOptions options) {
        return Selection.prepare(table, options, ONE_THREAD).run(ONE_THREAD);
    }

    public static VariableResult variable(InferenceResult result, String name) {
        return result.variables().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static List<String> names(InferenceResult result) {
        return result.variables().stream().map(VariableResult::name).toList();
    }

    public static String warnings(InferenceResult result) {
        return String.join("\n", result.selection().warnings());
    }

    public static AbstractThrowableAssert<?, ? extends Throwable> assertRefused(
            RowSource table, SelectionOptions options) {
        return assertThatThrownBy(() -> select(table, options)).isInstanceOf(InputException.class);
    }

    /** The same variables, with figures that agree in standard errors, and so in any units. */
    public static void assertSameFindings(InferenceResult actual, InferenceResult expected, double tolerance) {
        assertThat(names(actual)).isEqualTo(names(expected));
        for (VariableResult each : expected.variables()) {
            assertThat(standardised(variable(actual, each.name())))
                    .as(each.name())
                    .containsExactly(standardised(each), within(tolerance));
        }
    }

    private static double[] standardised(VariableResult variable) {
        Estimate selective = variable.selective();
        double unit = variable.naive().stdError();
        return new double[] {
            variable.naive().value() / unit,
            selective.value() / unit,
            selective.stdError() / unit,
            selective.lower() / unit,
            selective.upper() / unit,
            selective.pValue()
        };
    }

    /** Finite, ordered figures for a variable. */
    public static void assertSound(VariableResult variable) {
        Estimate selective = variable.selective();
        assertThat(selective.lower()).as(variable.name()).isFinite().isLessThan(selective.value());
        assertThat(selective.upper()).isFinite().isGreaterThan(selective.value());
        assertThat(selective.stdError()).isFinite().isPositive();
        assertThat(selective.pValue()).isBetween(0.0, 1.0);
    }
}
