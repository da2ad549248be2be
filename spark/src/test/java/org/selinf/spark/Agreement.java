package org.selinf.spark;

import java.util.List;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.run.Execution;

/** How far the results of two models are apart. */
public final class Agreement {
    public static final double TOLERANCE = 1e-6;

    private static final List<String> FIGURES =
            List.of("estimate", "std_error", "naive_lower", "naive_upper", "mle", "mle_std_error", "lower", "upper");
    private static final List<String> P_VALUES = List.of("naive_p_value", "p_value");

    private Agreement() {}

    /**
     * The largest difference of a figure, in standard errors, or of a p-value. Infinite if the variables differ, or if
     * there is no figure to compare.
     */
    public static double gap(SelectionModel expected, SelectionModel actual) {
        ResultTable one = results(expected);
        ResultTable other = results(actual);
        if (!variables(expected).equals(variables(actual)) || one.rowCount() != other.rowCount()) {
            return Double.POSITIVE_INFINITY;
        }
        List<String> keys = one.columns().stream().map(ResultColumn::key).toList();
        double gap = -1;
        for (int row = 0; row < one.rowCount(); row++) {
            for (int column = 0; column < keys.size(); column++) {
                if (one.isMissing(row, column) != other.isMissing(row, column)) {
                    return Double.POSITIVE_INFINITY;
                }
                boolean figure = FIGURES.contains(keys.get(column));
                if (!one.isMissing(row, column) && (figure || P_VALUES.contains(keys.get(column)))) {
                    double unit = figure ? one.number(row, keys.indexOf("std_error")) : 1;
                    gap = Math.max(gap, Math.abs(one.number(row, column) - other.number(row, column)) / unit);
                }
            }
        }
        return gap >= 0 ? gap : Double.POSITIVE_INFINITY;
    }

    public static List<String> variables(SelectionModel model) {
        return model.summary().variables().stream().map(SelectedVariable::name).toList();
    }

    private static ResultTable results(SelectionModel model) {
        return ResultTables.inference(
                SelectiveInference.infer(model, InferenceOptions.withDefaults(), Execution.withDefaults()));
    }
}
