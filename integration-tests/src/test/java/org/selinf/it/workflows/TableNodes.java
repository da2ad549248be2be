package org.selinf.it.workflows;

import java.util.ArrayList;
import java.util.List;

/** KNIME's nodes that make, filter and loop over tables. */
final class TableNodes {
    private TableNodes() {}

    /** Holds the table inside the workflow. */
    static Node tableCreator(Table table) {
        List<Integer> rows = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                String cell = table.rows().get(row).get(column);
                if (!cell.isEmpty()) {
                    rows.add(row);
                    columns.add(column);
                    values.add(cell);
                }
            }
        }
        Config properties = new Config();
        for (int column = 0; column < table.columns().size(); column++) {
            properties.with(
                    Integer.toString(column), columnProperties(table.columns().get(column)));
        }
        return new Node(
                NodeType.TABLE_CREATOR,
                Config.of("rowIndices", rows)
                        .with("columnIndices", columns)
                        .with("values", values)
                        .with("rowIdPrefix", "Row")
                        .with("rowIdSuffix", "")
                        .with("rowIdStartValue", 0)
                        .with("highlightOutputTable", false)
                        .with("columnProperties", properties));
    }

    private static Config columnProperties(Table.Column column) {
        String cell =
                switch (column.type()) {
                    case TEXT -> "StringCell";
                    case NUMBER -> "DoubleCell";
                    case INT -> "IntCell";
                    case LONG -> "LongCell";
                };
        return Config.of("UserSetValues", true)
                .with("MissValuePattern", "")
                .with("ReadPossValsFromFile", false)
                .with("SkipThisColumn", false)
                .with("ColumnName", column.name())
                .with(
                        "ColumnClass",
                        Config.of("cell_class", "org.knime.core.data.def." + cell)
                                .with("is_null", false));
    }

    static Node columnFilter(List<String> kept) {
        return new Node(NodeType.COLUMN_FILTER, Config.of("column-filter", Filters.classicOnly(kept)));
    }

    /** Gives one cell, in the named column. */
    static Node imageToTable(String column) {
        return new Node(
                NodeType.IMAGE_TO_TABLE, Config.of("generated_rowkey", "Row0").with("columnName", column));
    }

    /** Turns each cell of the first row into a flow variable with its column's name. */
    static Node rowToVariables() {
        return new Node(
                NodeType.ROW_TO_VARIABLES,
                Config.of("missing_value_policy", "DEFAULT")
                        .with("default_value_string", "missing")
                        .with("default_value_boolean", "false")
                        .with("default_value_integer", 0)
                        .with("default_value_long", 0L)
                        .with("default_value_double", 0.0)
                        .with("column_selection", Filters.classicAll()));
    }

    static Node variablesToRow(String... variables) {
        return new Node(
                NodeType.VARIABLES_TO_ROW,
                Config.of("filter", Filters.only(List.of(variables))).with("row_id", "Row0"));
    }

    /** Gives the groups in sorted order. */
    static Node groupLoopStart(String column) {
        return new Node(
                NodeType.GROUP_LOOP_START,
                Config.of("categoryColumns", Filters.only(List.of(column))).with("alreadySorted", "NO"));
    }

    /** Appends the column {@code Iteration}, which counts from 0. */
    static Node loopEnd() {
        return new Node(
                NodeType.LOOP_END,
                Config.of("addIterationColumn", true)
                        .with("rowKeyPolicy", "APPEND_SUFFIX")
                        .with("propagateLoopVariables", false)
                        .with("ignoreEmptyTables", List.of(true))
                        .with("tolerateColumnTypes", List.of(false))
                        .with("tolerateChangingSpecs", List.of(false)));
    }
}
