package org.selinf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selinf.spark.Patients.options;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.CellType;
import org.selinf.engine.report.PredictionColumns;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowCursor;

class SparkPredictionTest {
    private static final Execution EXECUTION = Execution.withDefaults();
    private static final Patients NEW = Patients.of(40)
            .with(3, "site", "elsewhere")
            .with(35, "site", "elsewhere")
            .with(20, "age", null)
            .with(12, "age", 900.0)
            .with(30, "dose", 9.0);

    private static SelectionModel model(SelectionOptions options) {
        return RandomizedSelection.select(Patients.of(900).table(), options, EXECUTION);
    }

    static List<SelectionOptions> analyses() {
        return List.of(
                options("pressure", "lab").withWeights("weight").withMissingValues(MissingValues.IMPUTE),
                options("outcome"),
                options("visits").withFamily(Family.POISSON).withExposure("years"));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void givesTheEnginesCellsAndWarnings(SelectionOptions options) {
        SelectionModel model = model(options);
        SparkPrediction prediction = SparkPrediction.of(model, NEW.dataset(3), 0.9, EXECUTION);
        List<Row> rows = prediction.rows().collectAsList();
        assertThat(rows).hasSameSizeAs(NEW.rows());

        SelectivePredictor predictor = SelectivePredictor.of(model, 0.9, EXECUTION);
        SelectivePredictor.Scoring scoring = predictor.start(NEW.table().columns());
        try (RowCursor cursor = NEW.table().open()) {
            for (int i = 0; cursor.next(); i++) {
                ResultTable cells = PredictionColumns.of(predictor.spec()).cells(scoring.predict(cursor));
                assertRow(rows.get(i), NEW.rows().get(i), cells);
            }
        }
        assertThat(prediction.counts().warnings())
                .hasSizeGreaterThan(1)
                .isEqualTo(scoring.finish().warnings());
        assertThat(prediction.counts().rows()).isEqualTo(40);
        assertThat(prediction.counts().missing()).isEqualTo(scoring.finish().missing());
    }

    private static void assertRow(Row row, Row own, ResultTable added) {
        assertThat(row.size()).isEqualTo(own.size() + added.columns().size());
        for (int c = 0; c < own.size(); c++) {
            assertThat(row.get(c)).isEqualTo(own.get(c));
        }
        for (int c = 0; c < added.columns().size(); c++) {
            ResultColumn column = added.columns().get(c);
            Object cell = row.get(row.fieldIndex(column.key()));
            if (added.isMissing(0, c)) {
                assertThat(cell).isNull();
            } else {
                assertThat(cell).isEqualTo(column.type() == CellType.TEXT ? added.text(0, c) : added.number(0, c));
            }
        }
    }

    @Test
    void anEmptyModelPredictsAndTakenNamesGetASuffix() {
        SelectionModel model = model(options("pressure").withLambdaFactor(1000));
        assertThat(model.summary().variables()).isEmpty();
        List<String> keys = PredictionColumns.of(model.predictionSpec().orElseThrow()).columns().stream()
                .map(ResultColumn::key)
                .toList();
        Dataset<Row> data = LocalSpark.SESSION.range(1).selectExpr("id `a.b`", "id `" + keys.get(0) + "`");
        SparkPrediction prediction = SparkPrediction.of(model, data, 0.95, EXECUTION);
        assertThat(prediction.rows().columns())
                .startsWith(data.columns())
                .endsWith(keys.stream().map(key -> key + "_2").toArray(String[]::new));
        assertThat(prediction.rows().head().getDouble(2)).isBetween(119.0, 121.0);
        assertThat(prediction.counts().warnings()).isEmpty();
    }

    @Test
    void faultsArriveBeforeAnyPrediction() {
        SelectionModel model = model(options("pressure"));
        assertThatThrownBy(() -> SparkPrediction.of(model, NEW.dataset(2).drop("age"), 0.95, EXECUTION))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'age' is absent");
        Dataset<Row> infinite = NEW.with(25, "age", Double.POSITIVE_INFINITY).dataset(2);
        assertThatThrownBy(() -> SparkPrediction.of(model, infinite, 0.95, EXECUTION))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'age'", "row 6 of partition 1");
    }
}
