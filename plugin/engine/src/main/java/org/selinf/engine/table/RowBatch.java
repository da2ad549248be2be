package org.selinf.engine.table;

/**
 * Consecutive rows of some columns, row after row, with the columns of each kind in the table's order. The arrays may
 * be longer than the rows need.
 *
 * @param numbers the cells of the {@link ColumnType#NUMBER} columns; NaN where one is missing
 * @param texts the cells of the {@link ColumnType#TEXT} columns; null where one is missing
 */
public record RowBatch(int rows, double[] numbers, String[] texts) {}
