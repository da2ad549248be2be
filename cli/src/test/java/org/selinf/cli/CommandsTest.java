package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selinf.cli.Outcome.CHURN;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.JSON;
import static org.selinf.cli.Outcome.PRESSURE;
import static org.selinf.cli.Outcome.pressure;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command prints, and that each flag reaches the engine. */
class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void theTableGoesToStandardOutputAndTheSettingsToStandardError() {
        Outcome outcome = pressure("run").succeeded();
        assertThat(outcome.out()).contains("age", "salt_grams").doesNotContain("Seed");
        assertThat(outcome.err()).containsPattern("Seed\\W+1\\b");
    }

    @Test
    void theFirstExampleHasAFindingThatDoesNotSurvive() {
        Outcome outcome = pressure("run", CSV);
        List<String> real = List.of("age", "bmi", "salt_grams", "exercise_hours");
        real.forEach(name -> assertThat(outcome.number(name, "p_value")).isLessThan(0.05));
        assertThat(outcome.column("variable"))
                .filteredOn(name -> !real.contains(name))
                .anySatisfy(name -> {
                    assertThat(outcome.number(name, "naive_p_value")).isLessThan(0.05);
                    assertThat(outcome.number(name, "p_value")).isGreaterThan(0.05);
                });
    }

    @Test
    void selectingNothingGivesTheHeaderAndANote() {
        Outcome outcome = pressure("run", "--lambda-factor", 100, CSV).succeeded();
        assertThat(outcome.out())
                .hasLineCount(1)
                .startsWith("variable,estimate,std_error,naive_lower,naive_upper,naive_p_value,"
                        + "mle,mle_std_error,lower,upper,p_value,");
        assertThat(outcome.err()).contains("Warning: ");
        assertThat(pressure("run", "--lambda-factor", 100, JSON).json().getAsJsonArray("results"))
                .isEmpty();
    }

    @Test
    void jsonHasTheFiguresOfCsvAndNullForWhatIsMissing() {
        JsonObject first =
                pressure("run", JSON).json().getAsJsonArray("results").get(0).getAsJsonObject();
        assertThat(first.get("lower").getAsDouble())
                .isEqualTo(pressure("run", CSV).number(first.get("variable").getAsString(), "lower"));
        assertThat(first.get("odds_ratio").isJsonNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "--family gaussian, family, gaussian",
        "--lambda 25, lambda, 25.0",
        "--ridge 0.5, ridge, 0.5",
        "--sigma 9, sigma, 9.0",
        "--selector stepwise --steps 3, selected, 3",
        "--selector screening --threshold 2.5, threshold, 2.5",
        "--randomizer laplace, randomizer, laplace",
        "--randomizer LOGISTIC, randomizer, logistic",
        "--randomizer-scale 4, randomizer_scale, 4.0",
        "--covariance sandwich, covariance, sandwich",
        "--covariance bootstrap, covariance, bootstrap",
        "--seed -9007199254740993, seed, -9007199254740993",
        "'--exclude tea,rice --exclude corn', candidates, 38",
        "--text apples, candidates, 50",
        "--approximation barrier, approximation, barrier",
        "--level 0.8, level, 0.8",
        "--null-value -1, null_value, -1.0",
        "--alternative two-sided, alternative, two-sided",
        "--alternative less, alternative, less"
    })
    void aFlagShowsInTheSummary(String flags, String key, String value) {
        JsonObject summary =
                pressure("run", List.of(flags.split(" ")), JSON).json().getAsJsonObject("summary");
        assertThat(summary.get(key).getAsString()).isEqualTo(value);
    }

    @Test
    void jsonHasTheWarningsAboutTheFileToo() throws IOException {
        Path data = Files.writeString(folder.resolve("d.csv"), "A title\n" + Files.readString(PRESSURE));
        Outcome outcome = Outcome.of("run", data, "--response", "systolic_bp", JSON);
        assertThat(outcome.json().getAsJsonArray("warnings").toString()).contains("from line 2");
        assertThat(outcome.err()).containsOnlyOnce("from line 2");
    }

    @Test
    void theSelectionShareSetsTheNoise() {
        JsonObject summary = pressure("select", "--selection-share", 0.5, "--sigma", 10, JSON)
                .json()
                .getAsJsonObject("summary");
        assertThat(summary.get("randomizer_scale").getAsDouble()).isCloseTo(10, within(1e-9));
    }

    @Test
    void theEventIsNamedAndCanBeChosen() {
        Outcome yes = Outcome.of("run", CHURN, "--response", "churned", CSV);
        Outcome no = Outcome.of("run", CHURN, "--response", "churned", "--event", "no", CSV);
        assertThat(yes.err()).contains("the event is 'yes'");
        assertThat(no.err()).contains("the event is 'no'");
        assertThat(yes.number("support_calls", "odds_ratio")).isGreaterThan(1);
        assertThat(no.number("support_calls", "odds_ratio")).isLessThan(1);
    }

    @Test
    void selectThenInferIsRun() {
        Path model = folder.resolve("m.selinf");
        Outcome selection = pressure("select", "--always", "smoker", "--model", model, CSV);
        Outcome run = pressure("run", "--always", "smoker", "--level", 0.9, CSV);
        assertThat(selection.column("variable")).contains("smoker=yes").isEqualTo(run.column("variable"));
        assertThat(Outcome.of("infer", model, "--level", 0.9, CSV)).isEqualTo(run);
    }

    @Test
    void aReportedModelNeedsTheTableThatWasSelectedFrom() throws IOException {
        Path model = folder.resolve("m.selinf");
        pressure("select", "--model", model).succeeded();
        Outcome run = pressure("run", "--report", "age,smoker", CSV);
        assertThat(run.column("variable")).containsExactlyInAnyOrder("age", "smoker=yes");
        assertThat(Outcome.of("infer", model, "--report", "age,smoker", "--data", PRESSURE, CSV))
                .isEqualTo(run);

        Path other = Files.write(
                folder.resolve("other.csv"), Files.readAllLines(PRESSURE).subList(0, 200));
        Outcome.of("infer", model, "--report", "age", "--data", other).refused("table");
    }

    @Test
    void calibrateComparesBothMethodsOnAnyNumberOfThreads() {
        Outcome one = pressure("calibrate", "--truth", "fitted", "--replications", 6, "--threads", 1, CSV);
        assertThat(one.column("method")).containsExactly("selective", "naive");
        assertThat(one.column("replications")).containsOnly("6");
        assertThat(one.column("truth")).containsOnly("fitted");
        assertThat(one.out()).startsWith("method,coverage,mean_length,intervals");
        assertThat(pressure("calibrate", "--truth", "fitted", "--replications", 6, "--threads", 3, CSV))
                .isEqualTo(one);
    }

    @Test
    void missingCellsStopTheRunUnlessDroppedOrExcluded() throws IOException {
        Path data = Files.writeString(
                folder.resolve("d.csv"), Files.readString(PRESSURE).replaceFirst(",no,", ",NA,"));
        List<Object> run = List.of("run", data, "--response", "systolic_bp", JSON);
        Outcome.of(run).refused("smoker", "(line ");
        assertThat(Outcome.of(run, "--missing", "drop")
                        .json()
                        .getAsJsonObject("summary")
                        .get("rows_dropped")
                        .getAsInt())
                .isOne();
        Outcome.of(run, "--exclude", "smoker").succeeded();
    }

    @Test
    void aStrayWordInAnExcludedColumnDoesNotCount() throws IOException {
        Path data = Files.writeString(
                folder.resolve("d.csv"), Files.readString(PRESSURE).strip() + "ish\n");
        List<Object> run = List.of("run", data, "--response", "systolic_bp", CSV);
        Outcome.of(run).refused("line 251", "'yogurt'", "ish'");
        assertThat(Outcome.of(run, "--exclude", "yogurt")).isEqualTo(pressure("run", "--exclude", "yogurt", CSV));
    }

    @Test
    void aEuropeanUtf16TableOnStandardInputGivesTheSameResult() throws IOException {
        byte[] bytes = Files.readString(PRESSURE)
                .replace(',', ';')
                .replace('.', ',')
                .replace("\n", "\r\n")
                .getBytes(UTF_16);
        assertThat(Outcome.withInput(bytes, "run", "-", "--response", "systolic_bp", CSV))
                .isEqualTo(pressure("run", CSV).succeeded());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        Outcome table = pressure("run", "--randomizer", "logistic").succeeded();
        Outcome csv = pressure("run", CSV);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(pressure("run", "--randomizer", "logistic")).isEqualTo(table);
            assertThat(pressure("run", CSV)).isEqualTo(csv);
        } finally {
            Locale.setDefault(before);
        }
    }

    private Path renameTea(String name) throws IOException {
        return Files.writeString(
                folder.resolve("d.csv"), Files.readString(PRESSURE).replace(",tea,", ",\"" + name + "\","));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tea, cups", "\"tea, cups\"", "rice, \"tea, cups\""})
    void aNameWithACommaCanBeListed(String list) throws IOException {
        assertThat(Outcome.of("run", renameTea("tea, cups"), "--response", "systolic_bp", "--always", list, CSV)
                        .column("variable"))
                .contains("tea, cups");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", "'quoted"})
    void aNameThatASpreadsheetWouldRunStaysText(String name) throws IOException {
        List<Object> run = List.of("run", renameTea(name), "--response", "systolic_bp", "--always=" + name);
        assertThat(Outcome.of(run, CSV).column("variable")).contains("'" + name);
        assertThat(Outcome.of(run, JSON).out()).contains('"' + name + '"');
    }

    @Test
    void aNameWithASemicolonIsQuoted() throws IOException {
        assertThat(Outcome.of("run", renameTea("a;=1+1"), "--response", "systolic_bp", "--always", "a;=1+1", CSV)
                        .out())
                .contains("\n\"a;=1+1\",");
    }
}
