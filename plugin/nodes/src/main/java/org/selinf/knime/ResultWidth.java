package org.selinf.knime;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.report.ResultTables;
import org.selinf.knime.FamilyChoice.Trait;

/**
 * Which columns the result tables have. A selection that version 1.0.0 could have made gives exactly that version's
 * tables, so that the nodes after it in a saved workflow go on working. Any later setting brings the later columns.
 */
enum ResultWidth {
    FIRST_RELEASE,
    FULL;

    static ResultWidth of(SelectionOptions options) {
        boolean usesLaterSetting = options.defaults() != Defaults.ONE
                || FamilyChoice.of(options).has(Trait.ONLY_DEFAULTS_TWO)
                || options.noiseShape().isPresent()
                || options.factors().isPresent()
                || options.distribution().isPresent()
                || options.missingValues() == MissingValues.IMPUTE
                || options.stability() > 0
                || !RoleColumns.of(options).names().isEmpty()
                || !options.penaltyWeights().isEmpty()
                || options.nonNegative()
                || options.stop().isPresent();
        return usesLaterSetting ? FULL : FIRST_RELEASE;
    }

    DataTableSpec spec(List<ResultColumn> columns) {
        return NodeResults.tableSpec(this == FULL ? columns : ResultTables.releasedColumnsOnly(columns));
    }

    ResultTable table(ResultTable table) {
        return this == FULL ? table : table.releasedColumnsOnly();
    }
}
