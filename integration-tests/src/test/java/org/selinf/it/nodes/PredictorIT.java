package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.report.ResultTables;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** What Selective Predictor knows before it runs, the types that it gives, and model files in both directions. */
@KnimeTest
class PredictorIT {
    private static final String PREDICTOR = "SelectivePredictor";
    private static final String READER = "SelectionModelReader";
    private static final String CASES = """
            {number: {table: 200, data: 50, RandomizedSelection: {target: y, always: [gap], missingValues: DROP}, SelectivePredictor: {}},
             zeroOne: {readFirst: true, table: 200, data: 50, RandomizedSelection: {target: ill, missingValues: DROP}, SelectivePredictor: {}},
             booleans: {readFirst: true, table: 200, data: 50, RandomizedSelection: {target: sick, event: 'false', missingValues: DROP}, SelectivePredictor: {}},
             counts: {readFirst: true, table: claims, data: claims, RandomizedSelection: {target: claims, family: POISSON, exposure: years_insured}, SelectivePredictor: {}},
             times: {readFirst: true, table: relapse, data: relapse, RandomizedSelection: {target: months, family: COX, status: relapsed}, SelectivePredictor: {}},
             noRows: {table: 200, data: 0, RandomizedSelection: {target: y, missingValues: DROP}, SelectivePredictor: {}},
             noExposure: {readFirst: true, table: claims, data: 50, RandomizedSelection: {target: claims, family: POISSON, exposure: years_insured}, SelectivePredictor: {}},
             otherTable: {table: blood-pressure, data: 50, RandomizedSelection: {target: systolic_bp}, SelectivePredictor: {}},
             badLevel: {table: 200, data: 50, RandomizedSelection: {missingValues: DROP}, SelectivePredictor: {confidencePercent: 100}},
             written: {readFirst: true, table: churn, data: churn, RandomizedSelection: {target: churned}, ApproximatePivot: {}, SelectivePredictor: {}},
             noFile: {SelectionModelReader: {}},
             relative: {SelectionModelReader: {file: model.selinf}},
             absent: {SelectionModelReader: {}},
             notAModel: {SelectionModelReader: {}},
             versionOne: {data: 50, SelectionModelReader: {}, ApproximatePivot: {}, SelectivePredictor: {}}}""";

    @TempDir
    static Path folder;

    private static Findings findings;

    @BeforeAll
    static void run(Knime knime) throws IOException {
        JsonObject cases = Findings.parse(CASES).json().getAsJsonObject();
        cases.getAsJsonObject("written").addProperty("modelFile", written().toString());
        setFile(cases, "absent", folder.resolve("absent.selinf"));
        setFile(cases, "notAModel", Project.path("examples/churn.csv"));
        setFile(cases, "versionOne", Project.path("plugin/engine/src/test/resources/models/version-1-lasso.selinf"));
        findings = Findings.ofCases(knime, folder, cases);
    }

    private static Path written() {
        return folder.resolve("churn.model");
    }

    private static void setFile(JsonObject cases, String name, Path file) {
        cases.getAsJsonObject(name).getAsJsonObject(READER).addProperty("file", file.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"number", "zeroOne", "booleans", "written", "counts", "times"})
    void theColumnsAreKnownBeforeTheSelectionHasRun(String name) {
        Findings node = findings.at(name, PREDICTOR);
        assertThat(node.text("state")).isEqualTo("EXECUTED");
        for (int port : new int[] {0, 1}) {
            assertThat(node.at("configured", "ports", port, "types")).isEqualTo(node.at("ports", port, "types"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zeroOne | ill | 1 | IntCell | [0, 1]
            booleans | sick | false | BooleanCell | [true, false]
            written | churned | yes | StringCell | [no, yes]
            """)
    void aClassHasTheTargetsTypeAndBothClassesInItsDomain(
            String name, String target, String event, String type, String domain) {
        Findings port = findings.at(name, PREDICTOR, "ports", 0);
        assertThat(port.text("types", "Prediction (" + target + ")")).isEqualTo(type);
        assertThat(port.text("domains", "Prediction (" + target + ")")).isEqualTo(domain);
        assertThat(port.text("domains", "P (" + target + "=" + event + ")")).isEqualTo("0.0 to 1.0");
    }

    @Test
    void aRowWithAMissingCellStaysInItsPlaceAndIsCounted() {
        Findings node = findings.at("number", PREDICTOR);
        List<String> predictions = node.column(0, "Prediction (y)");
        assertThat(predictions).hasSize(50).containsOnlyOnce("");
        assertThat(predictions.get(7)).isEmpty();
        assertThat(node.text("message")).contains("1 ", "'gap'");
    }

    @Test
    void aTableWithoutRowsGetsTheColumns() {
        Findings port = findings.at("noRows", PREDICTOR, "ports", 0);
        assertThat(port.text("size")).isEqualTo("0");
        assertThat(port.texts("columns")).contains("day", "Prediction (y)");
    }

    @Test
    void theViewChecksTheFit() {
        assertThat(findings.text("number", PREDICTOR, "page")).contains("<svg", "Intercept");
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            noExposure, SelectivePredictor, 'years_insured'
            badLevel, SelectivePredictor, confidence level
            noFile, SelectionModelReader, No file is set
            relative, SelectionModelReader, neither a full path
            """)
    void whatIsWrongFromTheStartIsNamedBeforeAnythingRuns(String name, String node, String cause) {
        assertThat(findings.text(name, node, "configured", "state")).isEqualTo("IDLE");
        assertThat(findings.text(name, node, "configured", "message")).contains(cause);
    }

    @Test
    void selectedColumnsThatAreAbsentAreAllNamedBeforeThePredictorRuns() {
        Findings node = findings.at("otherTable", PREDICTOR);
        assertThat(node.text("state")).isEqualTo("IDLE");
        assertThat(node.text("message")).contains("'age'", "'bmi'", "'salt_grams'", "'exercise_hours'");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            absent, SelectionModelReader, There is no file
            notAModel, SelectionModelReader, not a selection model
            versionOne, SelectivePredictor, the selection again
            """)
    void aWrongModelFailsWithItsCause(String name, String node, String cause) {
        assertThat(findings.text(name, node, "state")).isEqualTo("CONFIGURED");
        assertThat(findings.text(name, node, "message")).contains(cause).doesNotContain("Exception");
    }

    @Test
    void aVersionOneModelStillInfers() throws Exception {
        Path model = Project.path("plugin/engine/src/test/resources/models/version-1-lasso.selinf");
        CommandLine.assertSameCells(
                findings.at("versionOne", "ApproximatePivot"),
                ResultTables.releasedColumnsOnly(ResultTables.pivotColumns()),
                CommandLine.results("infer", model, ""));
    }

    @Test
    void theCommandLineReadsTheFileOfModelWriter() throws Exception {
        CommandLine.assertSameCells(
                findings.at("written", "ApproximatePivot"),
                ResultTables.pivotColumns(),
                CommandLine.results("infer", written(), ""));
        List<Findings> equation = CommandLine.results("predict", written(), "--equation");
        assertThat(findings.at("written", PREDICTOR).column(1, "Coeff."))
                .isEqualTo(equation.stream()
                        .map(term -> Double.valueOf(term.text("coefficient")).toString())
                        .toList());
    }
}
