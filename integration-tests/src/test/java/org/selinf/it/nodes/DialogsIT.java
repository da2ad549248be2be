package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** The dialogs and descriptions that KNIME generates for the nodes, and the names that workflows depend on. */
@KnimeTest
class DialogsIT {
    private static final String SELECTION = "RandomizedSelection";
    private static final List<String> NODES = List.of(SELECTION, "ApproximatePivot", "SelectiveMle", "CoverageCheck");
    private static final String CASES = """
            {number: {table: 200, data: 200, RandomizedSelection: {missingValues: DROP, always: [ill],
                 'predictors/manualFilter/manuallyDeselected': [sick]}, ApproximatePivot: {}, SelectiveMle: {},
                 CoverageCheck: {replications: 1}},
             zeroOne: {table: 200, RandomizedSelection: {target: ill}},
             zeroOneAsNumber: {table: 200, RandomizedSelection: {target: ill, family: GAUSSIAN}},
             unconnected: {RandomizedSelection: {}, ApproximatePivot: {}, SelectiveMle: {}, CoverageCheck: {}},
             text: {table: churn, RandomizedSelection: {target: churned}}}""";
    private static final String SELECTION_KEYS =
            "target event predictors always missingValues family selector steps threshold selectionPercent lambdaMode lambdaFactor lambda ridgeMode ridge sigmaMode sigma covariance randomizer randomizerScaleMode randomizerScale seed";

    private static Findings findings;

    @BeforeAll
    static void run(Knime knime, @TempDir Path folder) throws IOException {
        findings = Findings.ofCases(knime, folder, Findings.parse(CASES).json());
    }

    private static Dialog dialog(String name, String node) {
        return new Dialog(findings.at(name, node, "dialog"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number | RandomizedSelection | {} | target predictors missingValues selector selectionPercent
            number | RandomizedSelection | {selector: STEPWISE} | target predictors missingValues selector steps selectionPercent
            number | RandomizedSelection | {selector: SCREENING, randomizerScaleMode: MANUAL} | target predictors missingValues selector threshold
            zeroOne | RandomizedSelection | {} | target event predictors missingValues selector selectionPercent
            zeroOneAsNumber | RandomizedSelection | {} | target predictors missingValues selector selectionPercent
            text | RandomizedSelection | {} | target event predictors missingValues selector selectionPercent
            number | ApproximatePivot | {} | confidencePercent alternative report
            number | SelectiveMle | {report: CHOSEN} | report variables
            number | CoverageCheck | {} | target predictors missingValues selector selectionPercent truth replications confidencePercent
            """)
    void theFirstScreenShowsWhatApplies(String name, String node, String changes, String keys) {
        assertThat(dialog(name, node).shown(false, changes)).containsExactly(keys.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number | {} | lambdaMode lambdaFactor ridgeMode sigmaMode
            number | {lambdaMode: MANUAL, ridgeMode: MANUAL, sigmaMode: MANUAL} | lambdaMode lambda ridgeMode ridge sigmaMode sigma
            number | {selector: STEPWISE, lambdaMode: MANUAL, ridgeMode: MANUAL} | sigmaMode
            zeroOne | {sigmaMode: MANUAL} | lambdaMode lambdaFactor ridgeMode
            """)
    void theAdvancedScreenShowsWhatApplies(String name, String changes, String keys) {
        assertThat(dialog(name, SELECTION).shown(true, changes))
                .containsExactly(
                        ("always family " + keys + " covariance randomizer randomizerScaleMode seed").split(" "));
    }

    @ParameterizedTest
    @FieldSource("NODES")
    void aDialogOpensWithoutInput(String node) {
        assertThat(dialog("unconnected", node).titles())
                .isEqualTo(dialog("number", node).titles());
    }

    @Test
    void untilTheTableIsReadANumericTargetMayBeOfEitherKind() {
        Dialog dialog = new Dialog(findings.at("zeroOne", SELECTION, "configured", "dialog"));
        assertThat(dialog.shown(false, "{}")).contains("event");
        assertThat(dialog.shown(true, "{}")).contains("sigmaMode");
    }

    @Test
    void choicesFollowTheTable() {
        Dialog dialog = dialog("number", SELECTION);
        assertThat(dialog.data("{}").text("target")).isEqualTo("y");
        assertThat(dialog.choices("target")).contains("ill", "sick", "y").doesNotContain("day");
        assertThat(dialog.choices("predictors")).contains("ill", "day").doesNotContain("y");
        assertThat(dialog("zeroOne", SELECTION).choices("event")).containsExactly("<automatic>", "0", "1");
        assertThat(dialog("text", SELECTION).choices("event")).containsExactly("<automatic>", "no", "yes");
        assertThat(dialog("number", "SelectiveMle").choices("variables"))
                .containsExactly("flag", "flag=true", "count", "empty", "gap");
    }

    @ParameterizedTest
    @CsvSource({
        "RandomizedSelection, " + SELECTION_KEYS,
        "CoverageCheck, " + SELECTION_KEYS + " truth replications confidencePercent approximation",
        "ApproximatePivot, report variables approximation confidencePercent alternative nullValue",
        "SelectiveMle, report variables approximation"
    })
    void settingsKeysAreKeptAndDocumented(String node, String keys) throws IOException {
        assertThat(findings.texts("number", node, "keys")).containsExactlyInAnyOrder(keys.split(" "));
        assertThat(Files.readString(Project.path("docs/nodes.md")))
                .contains(keys.replaceAll("\\w+", "`$0`").split(" "));
    }

    /** A workflow stores the ports' names as well as their order. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            RandomizedSelection, Data, Selection model;Selected variables;Selected columns;Run summary
            ApproximatePivot, Selection model;Data, Intervals and p-values;Pivot curves;Plot
            SelectiveMle, Selection model;Data, Estimates;Likelihood curves;Plot
            CoverageCheck, Data, Coverage;Plot
            """)
    void portsAreKept(String node, String inputs, String outputs) {
        assertThat(findings.keys("number", node, "description", "inputs")).containsExactly(inputs.split(";"));
        assertThat(findings.keys("number", node, "description", "outputs")).containsExactly(outputs.split(";"));
    }

    @ParameterizedTest
    @FieldSource("NODES")
    void everythingIsDescribed(String node) {
        Findings description = findings.at("number", node, "description");
        assertThat(description.text("intro")).contains("When to use it", "How to read", "trying seeds", "upstream");
        assertThat(description.keys("options")).isEqualTo(dialog("number", node).titles());
        for (String part : List.of("options", "inputs", "outputs")) {
            assertThat(description.keys(part))
                    .allSatisfy(name -> assertThat(description.text(part, name)).isNotBlank());
        }
        assertThat(description.text("view")).isNotBlank();
        assertThat(description.texts("keywords")).contains("selective inference");
        assertThat(description.text("icon")).isEqualTo("16x16");
    }
}
