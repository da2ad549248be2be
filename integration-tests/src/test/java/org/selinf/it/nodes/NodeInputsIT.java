package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;

/** KNIME's cell types, and what the nodes say of tables and settings that they cannot use as they are. */
@KnimeTest
class NodeInputsIT {
    private static final String SELECTION = "RandomizedSelection";
    private static final String PIVOT = "ApproximatePivot";
    private static final String CASES = """
            {guessed: {table: 200, RandomizedSelection: {missingValues: DROP}, ApproximatePivot: {}, SelectiveMle: {}},
             missingCell: {table: 200, RandomizedSelection: {}},
             noRows: {table: 0, RandomizedSelection: {}},
             numericEvent: {table: 200, RandomizedSelection: {target: ill, event: '0', missingValues: DROP, sigmaMode: MANUAL}},
             booleanEvent: {table: 200, RandomizedSelection: {target: sick, event: 'false', missingValues: DROP}},
             unknownTarget: {table: 200, RandomizedSelection: {target: cuont}},
             noStatus: {table: 200, RandomizedSelection: {target: count, family: COX}},
             coxBootstrap: {table: 200, RandomizedSelection: {target: count, family: COX, status: ill, covariance: BOOTSTRAP}},
             weightedTwice: {table: 200, RandomizedSelection: {penaltyWeights: [{predictor: gap, weight: 2.0}, {predictor: gap, weight: 3.0}]}},
             blankRow: {table: 200, RandomizedSelection: {penaltyWeights: [{predictor: '', weight: 2.0}]}},
             noLevel: {table: 200, RandomizedSelection: {references: [{column: flag, level: ''}]}},
             roles: {table: 200, RandomizedSelection: {missingValues: DROP, weights: y, cluster: count}},
             badShare: {table: 200, RandomizedSelection: {selectionPercent: 100}},
             badLevel: {table: 200, RandomizedSelection: {missingValues: DROP}, ApproximatePivot: {confidencePercent: 0}},
             badReplications: {table: 200, CoverageCheck: {replications: 0}},
             lostPredictor: {table: 200, RandomizedSelection: {target: y, 'predictors/manualFilter/includeUnknownColumns': false,
                 'predictors/manualFilter/manuallySelected': [count, lost]}},
             nothingSelected: {table: 200, RandomizedSelection: {target: y, missingValues: DROP, lambdaFactor: 1000}, ApproximatePivot: {}},
             noData: {table: 200, RandomizedSelection: {missingValues: DROP}, ApproximatePivot: {report: CHOSEN, variables: [count]}},
             unknownVariable: {table: 200, data: 200, RandomizedSelection: {missingValues: DROP}, ApproximatePivot: {report: CHOSEN, variables: [cuont]}},
             otherData: {table: 200, data: 199, RandomizedSelection: {missingValues: DROP}, ApproximatePivot: {report: CHOSEN, variables: [count]}},
             unusedData: {table: 200, data: 200, RandomizedSelection: {missingValues: DROP}, ApproximatePivot: {}}}""";

    private static Findings findings;

    @BeforeAll
    static void run(Knime knime, @TempDir Path folder) throws IOException {
        findings = Findings.ofCases(knime, folder, Findings.parse(CASES).json());
    }

    @Test
    void anUnsetTargetIsGuessedWithAWarningBeforeAndAfterExecution() {
        Findings node = findings.at("guessed", SELECTION);
        assertThat(node.text("configured", "message")).contains("No target is set, so 'y' is used");
        assertThat(node.text("message")).startsWith("4 warnings: (1) No target is set");
        assertThat(findings.text("guessed", PIVOT, "state")).isEqualTo("EXECUTED");
    }

    @Test
    void aColumnInARoleIsNotGuessedToBeTheTarget() {
        assertThat(findings.text("roles", SELECTION, "configured", "message")).contains("so 'gap' is used");
    }

    @Test
    void booleansAreCategoriesLongsAreNumbersAndDatesAreLeftOut() {
        Findings node = findings.at("guessed", SELECTION);
        assertThat(node.column(1, "Variable")).contains("count").containsAnyOf("flag=true", "flag=false");
        assertThat(node.text("message")).containsPattern("dates[^.]*'day'").contains("no values: 'empty'");
        assertThat(node.column(3, "Rows Dropped")).containsExactly("1");
    }

    @Test
    void theNarrowedTableKeepsEveryRow() {
        Findings narrowed = findings.at("guessed", SELECTION, "ports", 2);
        assertThat(narrowed.texts("columns"))
                .containsSubsequence("flag", "count", "y")
                .doesNotContain("day", "empty");
        assertThat(narrowed.text("size")).isEqualTo("200");
    }

    @ParameterizedTest
    @CsvSource({
        "RandomizedSelection,1",
        "RandomizedSelection,3",
        "ApproximatePivot,0",
        "ApproximatePivot,1",
        "SelectiveMle,0",
        "SelectiveMle,1"
    })
    void columnsAreKnownBeforeExecution(String node, int port) {
        assertThat(findings.texts("guessed", node, "configured", "ports", port, "columns"))
                .isEqualTo(findings.texts("guessed", node, "ports", port, "columns"));
    }

    @ParameterizedTest
    @CsvSource({"numericEvent,0", "booleanEvent,false"})
    void theEventClassIsTheChosenOne(String name, String event) {
        assertThat(findings.at(name, SELECTION).column(3, "Event")).containsExactly(event);
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            unknownTarget, RandomizedSelection, 'count'
            noStatus, RandomizedSelection, status
            coxBootstrap, RandomizedSelection, bootstrap
            weightedTwice, RandomizedSelection, name 'gap' twice
            blankRow, RandomizedSelection, Row 1 of the penalty weights
            noLevel, RandomizedSelection, reference level of 'flag'
            badShare, RandomizedSelection, selection share
            badLevel, ApproximatePivot, confidence level
            badReplications, CoverageCheck, replications
            noData, ApproximatePivot, connect the table
            unknownVariable, ApproximatePivot, 'count'
            """)
    void aWrongSettingIsNamedBeforeExecution(String name, String node, String cause) {
        assertThat(findings.text(name, node, "configured", "state")).isEqualTo("IDLE");
        assertThat(findings.text(name, node, "configured", "message")).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            missingCell, RandomizedSelection, row 8 (row ID 'r7')
            noRows, RandomizedSelection, no rows
            otherData, ApproximatePivot, fingerprint
            """)
    void aWrongTableFailsWithItsCause(String name, String node, String cause) {
        assertThat(findings.text(name, node, "state")).isEqualTo("CONFIGURED");
        assertThat(findings.text(name, node, "message")).contains(cause).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            lostPredictor, RandomizedSelection, 'lost'
            nothingSelected, ApproximatePivot, No variable was selected
            unusedData, ApproximatePivot, second input is not used
            """)
    void whatIsLeftOutGetsAWarning(String name, String node, String warning) {
        assertThat(findings.text(name, node, "state")).isEqualTo("EXECUTED");
        assertThat(findings.text(name, node, "message")).contains(warning);
    }
}
