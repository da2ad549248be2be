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
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** The dialogs and descriptions that KNIME generates for the nodes, and the names that workflows depend on. */
@KnimeTest
class DialogsIT {
    private static final String SELECTION = "RandomizedSelection";
    private static final List<String> NODES = List.of(
            SELECTION,
            "ApproximatePivot",
            "SelectiveMle",
            "CoverageCheck",
            "SelectivePredictor",
            "SelectionModelReader");
    private static final String CASES = """
            {number: {table: 200, data: 200, RandomizedSelection: {missingValues: DROP, always: [ill],
                 'predictors/manualFilter/manuallyDeselected': [sick]}, ApproximatePivot: {}, SelectiveMle: {},
                 CoverageCheck: {replications: 1}, SelectivePredictor: {}, SelectionModelReader: {}},
             zeroOne: {table: 200, RandomizedSelection: {target: ill}},
             zeroOneAsNumber: {table: 200, RandomizedSelection: {target: ill, family: GAUSSIAN}},
             unconnected: {RandomizedSelection: {}, ApproximatePivot: {}, SelectiveMle: {}, CoverageCheck: {},
                 SelectivePredictor: {}, SelectionModelReader: {}},
             text: {table: churn, RandomizedSelection: {target: churned, references: [{column: region, level: west}]}},
             levels: {table: 200, data: 200, RandomizedSelection: {missingValues: DROP, defaults: ONE, cluster: count,
                 'predictors/manualFilter/manuallyDeselected': [ill, sick]}, SelectiveMle: {}},
             counts: {table: claims, RandomizedSelection: {target: claims, family: POISSON, exposure: years_insured,
                 status: garage}},
             times: {table: relapse, RandomizedSelection: {target: months, family: COX, status: relapsed}}}""";
    private static final String SELECTION_KEYS =
            "target event predictors always missingValues family selector steps threshold selectionPercent lambdaMode lambdaFactor lambda ridgeMode ridge sigmaMode sigma covariance randomizer randomizerScaleMode randomizerScale seed"
                    + " status exposure offset cluster weights stop mostSteps penaltyWeights nonNegative defaults factors references distribution noiseShape";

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
            number | RandomizedSelection | {} | target family predictors missingValues selector
            number | RandomizedSelection | {selector: STEPWISE} | target family predictors missingValues selector stop steps
            number | RandomizedSelection | {selector: STEPWISE, stop: BIC} | target family predictors missingValues selector stop mostSteps
            number | RandomizedSelection | {selector: SCREENING, stop: BIC, randomizerScaleMode: MANUAL} | target family predictors missingValues selector threshold
            zeroOne | RandomizedSelection | {} | target family event predictors missingValues selector
            zeroOneAsNumber | RandomizedSelection | {} | target family predictors missingValues selector
            text | RandomizedSelection | {} | target family event predictors missingValues selector
            counts | RandomizedSelection | {} | target family exposure predictors missingValues selector
            times | RandomizedSelection | {} | target family status event predictors missingValues selector
            number | ApproximatePivot | {} | confidencePercent alternative report
            number | SelectiveMle | {report: CHOSEN} | report variables
            number | CoverageCheck | {} | target family predictors missingValues selector truth replications confidencePercent
            """)
    void theFirstScreenShowsWhatApplies(String name, String node, String changes, String keys) {
        assertThat(dialog(name, node).shown(false, changes)).containsExactly(keys.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number | {} | always cluster weights selectionPercent lambdaMode lambdaFactor penaltyWeights nonNegative ridgeMode stability | defaults factors references sigmaMode covariance distribution randomizer noiseShape
            number | {lambdaMode: MANUAL, ridgeMode: MANUAL, sigmaMode: MANUAL, randomizer: LAPLACE} | always cluster weights selectionPercent lambdaMode lambda penaltyWeights nonNegative ridgeMode ridge stability | defaults factors references sigmaMode sigma covariance randomizer
            number | {selector: STEPWISE, lambdaMode: MANUAL, ridgeMode: MANUAL, defaults: ONE} | always cluster weights selectionPercent stability | defaults factors sigmaMode covariance distribution randomizer
            zeroOne | {selector: STEPWISE, sigmaMode: MANUAL, defaults: ONE, factors: WHOLE} | always cluster weights selectionPercent stability | defaults factors references covariance randomizer
            zeroOne | {selector: STEPWISE, cluster: count, factors: LEVELS} | always cluster weights selectionPercent stability | defaults factors covariance distribution randomizer
            counts | {selector: STEPWISE, defaults: ONE} | offset always cluster weights selectionPercent stability | factors references covariance randomizer
            times | {selector: STEPWISE} | always cluster weights selectionPercent stability | factors references covariance randomizer
            """)
    void theAdvancedScreenShowsWhatApplies(String name, String changes, String ofDataAndMethod, String ofNoise) {
        assertThat(dialog(name, SELECTION).shown(true, changes))
                .containsExactly((ofDataAndMethod + " " + ofNoise + " randomizerScaleMode seed").split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {SELECTION, "CoverageCheck"})
    void aNewNodeHasDefaultsTwo(String node) {
        assertThat(dialog("unconnected", node).data("{}").text("defaults")).isEqualTo("TWO");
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
        assertThat(dialog("times", SELECTION).choices("event")).containsExactly("<automatic>", "no", "yes");
        assertThat(dialog.choices("weights")).containsExactly("<none>", "ill", "count", "empty", "gap", "y");
        assertThat(dialog.choices("cluster"))
                .contains("<none>", "flag", "count")
                .doesNotContain("day");
    }

    @Test
    void theListsOfferPredictorsAndTheirLevels() {
        Dialog dialog = dialog("text", SELECTION);
        assertThat(dialog.choices("references/column")).containsExactly("contract", "region", "paperless");
        assertThat(dialog.choices("references/level")).containsExactly("east", "north", "south", "west");
        assertThat(dialog.choices("penaltyWeights/predictor"))
                .contains("age", "region", "region=east")
                .doesNotContain("churned");
    }

    @Test
    void aColumnInARoleIsNotOfferedAsAPredictorUnlessTheRoleIsHidden() {
        assertThat(dialog("counts", SELECTION).choices("predictors"))
                .contains("garage")
                .doesNotContain("claims", "years_insured");
        assertThat(dialog("times", SELECTION).choices("always")).contains("age").doesNotContain("months", "relapsed");
    }

    @Test
    void singleIndicatorsCanBeReportedOnlyWhereTextColumnsAreNotWhole() {
        assertThat(dialog("number", "SelectiveMle").choices("variables"))
                .containsExactly("flag", "count", "empty", "gap");
        assertThat(dialog("levels", "SelectiveMle").choices("variables"))
                .containsExactly("flag", "flag=true", "empty", "gap");
    }

    @ParameterizedTest
    @CsvSource({
        "RandomizedSelection, " + SELECTION_KEYS + " stability",
        "CoverageCheck, " + SELECTION_KEYS + " truth replications confidencePercent approximation",
        "ApproximatePivot, report variables approximation confidencePercent alternative nullValue",
        "SelectiveMle, report variables approximation",
        "SelectivePredictor, confidencePercent",
        "SelectionModelReader, file"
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
            SelectivePredictor, Selection model;Data, Predictions;Equation
            SelectionModelReader, , Selection model
            """)
    void portsAreKept(String node, String inputs, String outputs) {
        assertThat(findings.keys("number", node, "description", "inputs"))
                .containsExactly(inputs == null ? new String[0] : inputs.split(";"));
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
