package org.selinf.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** Spark's columns as the engine's. They are taken by position, so no name needs quoting and letter case counts. */
final class Columns {
    private final Dataset<Row> numbered;
    private final List<Column> columns;

    /** The numbers and dates in the {@code text} columns are read as their text. */
    Columns(Dataset<Row> data, Collection<String> text) {
        StructField[] fields = data.schema().fields();
        numbered = data.toDF(
                IntStream.range(0, fields.length).mapToObj(Columns::name).toArray(String[]::new));
        columns = Arrays.stream(fields)
                .map(field -> new Column(field.name(), type(field.dataType(), text.contains(field.name()))))
                .toList();
    }

    private static String name(int position) {
        return "c" + position;
    }

    private static ColumnType type(DataType type, boolean asText) {
        if (type instanceof NumericType) {
            return asText ? ColumnType.TEXT : ColumnType.NUMBER;
        }
        if (type instanceof StringType || type instanceof BooleanType || asText && type instanceof DatetimeType) {
            return ColumnType.TEXT;
        }
        return type instanceof NullType ? ColumnType.EMPTY : ColumnType.OTHER;
    }

    List<Column> list() {
        return columns;
    }

    /** The table, with names that only {@link #cells} knows. */
    Dataset<Row> numbered() {
        return numbered;
    }

    /** Doubles for numbers and strings for text. The engine never reads the others. */
    org.apache.spark.sql.Column[] cells(int[] positions) {
        return Arrays.stream(positions)
                .mapToObj(c -> switch (columns.get(c).type()) {
                    case NUMBER -> col(name(c)).cast(DataTypes.DoubleType);
                    case TEXT -> label(name(c)).cast(DataTypes.StringType);
                    case EMPTY, OTHER -> col(name(c)).isNull();
                })
                .toArray(org.apache.spark.sql.Column[]::new);
    }

    /** NaN stays missing, and adding zero makes one label of 0 and −0. */
    private org.apache.spark.sql.Column label(String name) {
        DataType type = numbered.schema().apply(name).dataType();
        boolean floating = type instanceof DoubleType || type instanceof FloatType;
        return floating ? when(not(isnan(col(name))), col(name).plus(0)) : col(name);
    }

    /** Rows that hold the {@link #cells}. */
    Dataset<Row> select(int[] positions) {
        if (numbered.isStreaming()) {
            throw new InputException("A streaming Dataset cannot be read to its end. Save it, and read the files.");
        }
        return numbered.select(cells(positions));
    }
}
