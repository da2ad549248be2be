package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTables;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** Every setting, stored or driven by a flow variable, does what the command line's flag does. */
@KnimeTest
class NodeSettingsIT {
    private static final String PRESSURE = "blood-pressure";
    private static final String CHURN = "churn";
    private static final String CLAIMS = "claims";
    private static final String RELAPSE = "relapse";
    private static final Map<String, String> TARGETS =
            Map.of(PRESSURE, "systolic_bp", CHURN, "churned", CLAIMS, "claims", RELAPSE, "months");

    /** {@code inference} is for Approximate Pivot; Selective MLE gets the part of it that it has. */
    private record Case(String name, String table, String selection, String inference, String flags) {
        String target() {
            return TARGETS.get(table);
        }

        /** A new node has defaults 2, and the command line has them when it is told. */
        String allFlags() {
            return "--response " + target() + (flags.contains("--defaults") ? " " : " --defaults 2 ") + flags;
        }

        /** Only one case has no setting that version 1.0.0 lacked. */
        List<ResultColumn> columns(List<ResultColumn> all) {
            return name.equals("reported") ? ResultTables.releasedColumnsOnly(all) : all;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("defaults", PRESSURE, "{}", "{}", ""),
            new Case("logistic defaults", CHURN, "{}", "{}", ""),
            new Case("empty event", CHURN, "{event: ''}", "{}", ""),
            new Case(
                    "hidden values",
                    PRESSURE,
                    "{event: yes, steps: 99, threshold: 9.0, lambda: 9.0, ridge: 9.0, sigma: 9.0, randomizerScale: 9.0, stop: BIC, mostSteps: 1, status: smoker, exposure: age, offset: bmi}",
                    "{variables: [nothing]}",
                    ""),
            new Case(
                    "hidden switches",
                    CHURN,
                    "{selector: STEPWISE, lambdaMode: MANUAL, ridgeMode: MANUAL, sigmaMode: MANUAL, lambdaFactor: 2.0, mostSteps: 1, nonNegative: true, penaltyWeights: [{predictor: age, weight: 0.1}], noiseShape: MATCHED, distribution: STUDENT}",
                    "{}",
                    "--selector stepwise"),
            new Case(
                    "manual lasso",
                    PRESSURE,
                    """
                    {lambdaMode: MANUAL, lambda: 20.0, lambdaFactor: 2.0, ridgeMode: MANUAL, ridge: 0.2, sigmaMode: MANUAL,
                     sigma: 10.0, randomizerScaleMode: MANUAL, randomizerScale: 5.0, selectionPercent: 10.0}""",
                    "{confidencePercent: 99.9, nullValue: 0.25, alternative: GREATER}",
                    "--lambda 20 --ridge 0.2 --sigma 10 --randomizer-scale 5 --level 0.999 --null-value 0.25 --alternative greater"),
            new Case(
                    "columns",
                    PRESSURE,
                    "{'predictors/manualFilter/manuallyDeselected': [oats, smoker, age], always: [smoker, bmi], lambdaFactor: 0.8, selectionPercent: 80.0, seed: 12345678901, family: GAUSSIAN}",
                    "{approximation: BARRIER, alternative: LESS}",
                    "--exclude oats,age --always smoker,bmi --lambda-factor 0.8 --selection-share 0.8 --seed 12345678901 --family gaussian --approximation barrier --alternative less"),
            new Case(
                    "stepwise",
                    PRESSURE,
                    "{selector: STEPWISE, steps: 3, randomizer: LAPLACE, covariance: SANDWICH, seed: 7}",
                    "{}",
                    "--selector stepwise --steps 3 --randomizer laplace --covariance sandwich --seed 7"),
            new Case(
                    "screening",
                    CHURN,
                    "{selector: SCREENING, threshold: 2.5, event: no, family: LOGISTIC, randomizer: LOGISTIC, covariance: BOOTSTRAP, missingValues: DROP}",
                    "{}",
                    "--selector screening --threshold 2.5 --event no --family logistic --randomizer logistic --covariance bootstrap --missing drop"),
            new Case(
                    "reported",
                    CHURN,
                    "{defaults: ONE, references: [{column: region, level: west}]}",
                    "{report: CHOSEN, variables: [age, contract, 'region=west']}",
                    "--defaults 1 --report age,contract,region=west"),
            new Case(
                    "reported whole",
                    CHURN,
                    "{references: [{column: region, level: west}], stability: 20}",
                    "{report: CHOSEN, variables: [age, contract, region]}",
                    "--reference region=west --stability 20 --report age,contract,region"),
            new Case(
                    "parts of defaults 2",
                    PRESSURE,
                    "{defaults: ONE, noiseShape: MATCHED, factors: WHOLE, distribution: STUDENT}",
                    "{}",
                    "--defaults 1 --noise-shape matched --factors whole --distribution student"),
            new Case(
                    "parts of defaults 1",
                    PRESSURE,
                    "{noiseShape: INDEPENDENT, factors: LEVELS, distribution: NORMAL}",
                    "{}",
                    "--noise-shape independent --factors levels --distribution normal"),
            new Case(
                    "prior knowledge",
                    PRESSURE,
                    "{nonNegative: true, penaltyWeights: [{predictor: age, weight: 2.0}, {predictor: tea, weight: 0.1}]}",
                    "{}",
                    "--non-negative --penalty-weights age=2,tea=0.1"),
            new Case(
                    "stop rule",
                    PRESSURE,
                    "{selector: STEPWISE, stop: AIC, steps: 1}",
                    "{}",
                    "--selector stepwise --stop aic"),
            new Case(
                    "most steps",
                    PRESSURE,
                    "{selector: STEPWISE, stop: BIC, mostSteps: 2}",
                    "{}",
                    "--selector stepwise --stop bic --steps 2"),
            new Case(
                    "weights and clusters",
                    PRESSURE,
                    "{weights: salt_grams, cluster: age}",
                    "{report: CHOSEN, variables: [bmi, tea]}",
                    "--weights salt_grams --cluster age --report bmi,tea"),
            new Case(
                    "exposure",
                    CLAIMS,
                    "{family: POISSON, exposure: years_insured, defaults: ONE, event: yes, sigmaMode: MANUAL}",
                    "{}",
                    "--family poisson --exposure years_insured"),
            new Case(
                    "offset",
                    CLAIMS,
                    "{family: POISSON, offset: years_insured, exposure: ''}",
                    "{}",
                    "--family poisson --offset years_insured"),
            new Case(
                    "survival",
                    RELAPSE,
                    "{family: COX, status: relapsed, event: no, exposure: age}",
                    "{}",
                    "--family cox --status relapsed --event no"));

    private static final String COVERAGE = """
            {table: blood-pressure, CoverageCheck: {target: systolic_bp, selector: STEPWISE, steps: 2, seed: 3,
             truth: FITTED, replications: 40, confidencePercent: 90.0, approximation: BARRIER}}""";
    private static final String BY_VARIABLES = " by variables";

    private static Findings findings;

    @BeforeAll
    static void run(Knime knime, @TempDir Path folder) throws IOException {
        JsonObject stored = new JsonObject();
        CASES.forEach(each -> stored.add(each.name(), workflow(each)));
        stored.add("coverage", object(COVERAGE));
        JsonObject all = stored.deepCopy();
        for (String name : stored.keySet()) {
            stored.getAsJsonObject(name).addProperty("byVariables", true);
            all.add(name + BY_VARIABLES, stored.get(name));
        }
        findings = Findings.ofCases(knime, folder, all);
    }

    private static JsonObject workflow(Case each) {
        JsonObject workflow =
                object("{table: %s, data: %1$s, RandomizedSelection: %s, ApproximatePivot: %s, SelectiveMle: %3$s}"
                        .formatted(each.table(), each.selection(), each.inference()));
        workflow.getAsJsonObject("RandomizedSelection").addProperty("target", each.target());
        List.of("confidencePercent", "nullValue", "alternative")
                .forEach(workflow.getAsJsonObject("SelectiveMle")::remove);
        return workflow;
    }

    private static JsonObject object(String json) {
        return Findings.parse(json).json().getAsJsonObject();
    }

    private static Path table(String name) {
        return Project.path("examples/" + name + ".csv");
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void selectionAndInferenceGiveTheCommandLinesNumbers(Case each) throws Exception {
        List<Findings> expected = CommandLine.results("run", table(each.table()), each.allFlags());
        for (String name : List.of(each.name(), each.name() + BY_VARIABLES)) {
            CommandLine.assertSameCells(
                    findings.at(name, "ApproximatePivot"), each.columns(ResultTables.pivotColumns()), expected);
            CommandLine.assertSameCells(
                    findings.at(name, "SelectiveMle"), each.columns(ResultTables.mleColumns()), expected);
        }
    }

    @Test
    void coverageCheckGivesTheCommandLinesNumbers() throws Exception {
        List<Findings> expected = CommandLine.results(
                "calibrate",
                table(PRESSURE),
                "--response systolic_bp --defaults 2 --selector stepwise --steps 2 --seed 3 --truth fitted --replications 40 --level 0.9 --approximation barrier");
        for (String name : List.of("coverage", "coverage" + BY_VARIABLES)) {
            CommandLine.assertSameCells(findings.at(name, "CoverageCheck"), ResultTables.coverageColumns(), expected);
        }
    }

    @Test
    void theCasesSetEverySetting() {
        Set<String> set =
                new HashSet<>(object(COVERAGE).getAsJsonObject("CoverageCheck").keySet());
        for (Case each : CASES) {
            object(each.selection()).keySet().forEach(path -> set.add(path.split("/")[0]));
            set.addAll(object(each.inference()).keySet());
        }
        assertThat(set)
                .containsAll(findings.texts("coverage", "CoverageCheck", "keys"))
                .containsAll(findings.texts("defaults", "RandomizedSelection", "keys"))
                .containsAll(findings.texts("defaults", "ApproximatePivot", "keys"));
    }
}
