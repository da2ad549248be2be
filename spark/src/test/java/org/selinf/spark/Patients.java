package org.selinf.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.table.MemoryTable;

/** A synthetic table with a response for each family and a column for each role, for Spark and for one machine. */
record Patients(List<Row> rows) {
    static final StructType SCHEMA = StructType.fromDDL("age double, dose double, noise double, site string, "
            + "smoker boolean, lab double, diet string, weight double, years double, ward int, "
            + "pressure double, outcome string, visits int");

    /** Not predictors, unless a test says so. {@code lab} and {@code diet} have missing cells. */
    private static final List<String> SPECIAL =
            List.of("lab", "diet", "weight", "years", "ward", "pressure", "outcome", "visits");

    static Patients of(int count) {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double age = 50 + 10 * random.nextGaussian();
            double dose = random.nextDouble();
            // The last site first occurs late, so some partitions never see it.
            int site = random.nextInt(i < count / 2 ? 3 : 4);
            boolean smoker = random.nextInt(3) == 0;
            double lab = random.nextGaussian();
            double years = 1 + random.nextDouble();
            double linear = 0.05 * (age - 50) - dose + 0.4 * site + (smoker ? 0.5 : 0) + 0.3 * lab;
            rows.add(RowFactory.create(
                    age,
                    dose,
                    random.nextGaussian(),
                    "site " + site,
                    smoker,
                    i % 11 == 3 ? null : Double.valueOf(i % 29 == 0 ? Double.NaN : lab),
                    i % 13 == 5 ? null : List.of("plain", "vegan").get(random.nextInt(2)),
                    (double) random.nextInt(4),
                    years,
                    random.nextInt(60),
                    120 + linear + (0.5 + dose) * random.nextGaussian(),
                    random.nextDouble() < 1 / (1 + Math.exp(-linear)) ? "yes" : "no",
                    poisson(years * Math.exp(linear / 2), random)));
        }
        return new Patients(rows);
    }

    private static int poisson(double mean, Random random) {
        int count = 0;
        for (double product = random.nextDouble(); product > Math.exp(-mean); product *= random.nextDouble()) {
            count++;
        }
        return count;
    }

    /** Defaults 2, with the special columns excluded but for those named. */
    static SelectionOptions options(String response, String... used) {
        List<String> excluded = new ArrayList<>(SPECIAL);
        excluded.remove(response);
        excluded.removeAll(List.of(used));
        return SelectionOptions.forResponse(response).withDefaults(Defaults.TWO).withExcluded(excluded);
    }

    Patients with(int row, String column, Object value) {
        Object[] cells = new Object[SCHEMA.size()];
        for (int c = 0; c < cells.length; c++) {
            cells[c] = c == SCHEMA.fieldIndex(column) ? value : rows.get(row).get(c);
        }
        List<Row> changed = new ArrayList<>(rows);
        changed.set(row, RowFactory.create(cells));
        return new Patients(changed);
    }

    Dataset<Row> dataset(int partitions) {
        return LocalSpark.dataset(rows, SCHEMA, partitions);
    }

    MemoryTable table() {
        MemoryTable table = MemoryTable.empty();
        for (StructField field : SCHEMA.fields()) {
            int c = SCHEMA.fieldIndex(field.name());
            if (List.of(DataTypes.StringType, DataTypes.BooleanType).contains(field.dataType())) {
                table = table.withText(
                        field.name(),
                        rows.stream()
                                .map(row -> row.isNullAt(c) ? null : row.get(c).toString())
                                .toArray(String[]::new));
            } else {
                table = table.withNumbers(
                        field.name(),
                        rows.stream()
                                .mapToDouble(row -> row.get(c) instanceof Number n ? n.doubleValue() : Double.NaN)
                                .toArray());
            }
        }
        return table;
    }
}
