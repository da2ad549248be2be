package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.engine.report.ResultTables;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/**
 * The examples that carry their own data: executed from the {@code .knwf} in the batch executor, saved, and opened
 * again. They must give the command line's numbers, and show what their annotations say they show.
 */
@KnimeTest
class ExamplesIT {
    private static final String PIVOT = "Approximate Pivot (#3)";

    private static Findings firstAnalysis;
    private static Findings pureNoise;
    private static Findings survival;
    private static Findings trainPredictScore;

    @BeforeAll
    static void run(Knime knime, @TempDir Path folder) throws IOException {
        for (String name : List.of("first-analysis", "pure-noise", "survival", "train-predict-score")) {
            Path example = Project.path("examples/knime/" + name + ".knwf");
            knime.runBatch(example, "-reset", "-failonloaderror", "-destDir=" + folder.resolve(name))
                    .requireSuccess();
        }
        Findings findings = Findings.ofProbe(knime, "StoredResultsProbe", folder);
        firstAnalysis = findings.at("first-analysis", "nodes");
        pureNoise = findings.at("pure-noise", "nodes");
        survival = findings.at("survival", "nodes");
        trainPredictScore = findings.at("train-predict-score", "nodes");
    }

    @Test
    void theFirstAnalysisGivesTheCommandLinesNumbers() throws Exception {
        List<Findings> expected = CommandLine.results(
                "run", Project.path("examples/blood-pressure.csv"), "--defaults 2 --response systolic_bp");

        CommandLine.assertSameCells(firstAnalysis.at(PIVOT), ResultTables.pivotColumns(), expected);
        CommandLine.assertSameCells(firstAnalysis.at("Selective MLE (#4)"), ResultTables.mleColumns(), expected);
    }

    @Test
    void theFirstAnalysisSupportsTheRealEffectsAndNoFood() {
        Findings pivot = firstAnalysis.at(PIVOT);

        assertThat(withVerdict(pivot, "supported"))
                .containsExactlyInAnyOrder("age", "bmi", "salt_grams", "exercise_hours");
        assertThat(withVerdict(pivot, "does not survive")).isEmpty();
        assertThat(withVerdict(pivot, "inconclusive")).containsExactlyInAnyOrder("yogurt", "nuts", "mushrooms");
    }

    @Test
    void inPureNoiseOnlyTheNaivePValuesFindAnEffect() throws Exception {
        Path table = Project.path("examples/noise.csv");
        Findings pivot = pureNoise.at(PIVOT);

        CommandLine.assertSameCells(
                pivot,
                ResultTables.pivotColumns(),
                CommandLine.results("run", table, "--defaults 2 --response quality --selector stepwise"));
        assertThat(withVerdict(pivot, "supported")).isEmpty();
        assertThat(withVerdict(pivot, "does not survive")).containsExactly("sensor_42");
        assertThat(CommandLine.results("run", table, "--defaults 2 --response quality"))
                .as("what the lasso selects")
                .isEmpty();
    }

    @Test
    void inPureNoiseOnlyTheSelectiveIntervalsCover() {
        Findings check = pureNoise.at("Coverage Check (#4)");
        List<Double> coverage = numbers(check, "Coverage");
        double simulationError = numbers(check, "Simulation Error").get(0);

        assertThat(check.column(0, "Method")).containsExactly("selective", "naive");
        assertThat(coverage.get(0)).isCloseTo(0.95, within(2 * simulationError));
        assertThat(coverage.get(1)).as("about 60 in 100").isBetween(0.55, 0.65);
    }

    @Test
    void survivalGivesTheCommandLinesNumbersAndTheAnnotatedHazardRatios() throws Exception {
        String flags = "--defaults 2 --response months --family cox --status relapsed --reference treatment=control";
        Findings pivot = survival.at(PIVOT);

        CommandLine.assertSameCells(
                pivot,
                ResultTables.pivotColumns(),
                CommandLine.results("run", Project.path("examples/relapse.csv"), flags));
        assertThat(withVerdict(pivot, "supported"))
                .containsExactlyInAnyOrder("treatment=drug", "stage=III", "tumour_mm");
        assertThat(withVerdict(pivot, "inconclusive")).containsExactly("stage=II");
        assertThat(withVerdict(pivot, "does not survive")).containsExactly("marker_14");
        assertThat(hazardRatio(pivot, "treatment=drug")).as("halves").isCloseTo(0.5, within(0.05));
        assertThat(hazardRatio(pivot, "stage=III")).as("doubles").isCloseTo(2, within(0.2));
        assertThat(hazardRatio(pivot, "tumour_mm")).as("adds 2%").isCloseTo(1.02, within(0.005));
    }

    @Test
    void theTrainedModelHasTheRealEffectsAndBeatsAlwaysSayingNo() {
        Findings scorer = trainPredictScore.at("Scorer (#5)");
        List<String> accuracy = scorer.column(1, "Accuracy");
        int rowOfNo = scorer.texts("ports", 0, "columns").indexOf("no");
        double stayed =
                numbers(scorer, "no").get(rowOfNo) + numbers(scorer, "yes").get(rowOfNo);

        assertThat(trainPredictScore.at("Randomized Selection (#3)").column(1, "Column"))
                .containsExactlyInAnyOrder("tenure_months", "support_calls", "contract");
        assertThat(trainPredictScore.text("Selective Predictor (#4)", "ports", 0, "size"))
                .isEqualTo("100");
        assertThat(Double.valueOf(accuracy.get(accuracy.size() - 1)))
                .as("about 3 in 4")
                .isCloseTo(0.75, within(0.03));
        assertThat(stayed).as("about 6 in 10").isCloseTo(60, within(3.0));
    }

    private static double hazardRatio(Findings pivot, String variable) {
        return numbers(pivot, "Hazard Ratio").get(pivot.column(0, "Variable").indexOf(variable));
    }

    private static List<String> withVerdict(Findings pivot, String verdict) {
        List<String> verdicts = pivot.column(0, "Verdict");
        return IntStream.range(0, verdicts.size())
                .filter(row -> verdicts.get(row).equals(verdict))
                .mapToObj(pivot.column(0, "Variable")::get)
                .toList();
    }

    private static List<Double> numbers(Findings node, String column) {
        return node.column(0, column).stream().map(Double::valueOf).toList();
    }
}
