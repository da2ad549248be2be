package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.INPUTS;
import static org.selinf.cli.Outcome.JSON;
import static org.selinf.cli.Outcome.PRESSURE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A refusal or a warning names a way out, and that way works, under both sets of defaults. */
class TroubledTablesTest {
    @TempDir
    Path folder;

    private static List<Object> run(String file, String response, int defaults) {
        return List.of("run", INPUTS.resolve(file + ".csv"), "--response", response, "--defaults", defaults);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aReportedColumnKeepsALevelThatAnotherColumnDuplicates(int defaults) {
        Outcome outcome = Outcome.of(run("report-drops-level", "y", defaults), "--report", "plan", CSV);
        assertThat(outcome.column("variable")).containsExactly("plan=fast", "plan=off");
        assertThat(outcome.numbers("estimate")).containsExactly(new double[] {-0.1495, -4.389}, within(1e-9));
    }

    private static void assertWarns(Outcome outcome, String... words) {
        assertThat(outcome.succeeded().warnings())
                .anySatisfy(warning -> assertThat(warning).contains(words));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRoundedCopyIsNamedWithItsOriginal(int defaults) {
        List<Object> run = run("rounded-copy", "y", defaults);
        Outcome selected = Outcome.of(run, CSV);
        // Matched noise is nearly the same for both, so the lasso takes one, and nothing is hidden.
        assertThat(selected.column("variable")).hasSize(defaults == 1 ? 2 : 1);
        Outcome both = defaults == 1 ? selected : Outcome.of(run, "--report", "celsius,fahrenheit");
        assertWarns(both, "'celsius'", "'fahrenheit'", "Exclude one");
        Outcome without = Outcome.of(run, "--exclude", "fahrenheit", CSV);
        assertThat(without.warnings()).isEmpty();
        assertThat(without.number("celsius", "estimate")).isCloseTo(0.301, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aColumnThatCountsTheRowsIsNamed(int defaults) {
        List<Object> run = run("row-counter", "y", defaults);
        assertWarns(Outcome.of(run), "'rownames' counts the rows", "Exclude it");
        assertThat(Outcome.of(run, "--exclude", "rownames").succeeded().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void repeatedRowsAreCounted(int defaults) {
        assertWarns(
                Outcome.of(run("repeated-rows", "y", defaults)),
                "120 rows of 150 are repeated",
                "row 31 (line 32) repeats row 1 (line 2)",
                "too narrow");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theRowsThatDriveTheSandwichAreNamed(int defaults) {
        assertWarns(
                Outcome.of(run("sandwich-outliers", "y", defaults), "--covariance", "sandwich"),
                "drive the sandwich: row 1 (line 2), row 2 (line 3).");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFileWithNoHeaderIsToldHowItCanBeRead(int defaults) throws IOException {
        Path bare = INPUTS.resolve("no-header.csv");
        Outcome.of(run("no-header", "y", defaults)).refused("seems to have no header", "--no-header");
        Path named = Files.writeString(
                folder.resolve("named.csv"), "column1,column2,column3,column4,column5\n" + Files.readString(bare));
        assertThat(Outcome.of(run("no-header", "column5", defaults), "--no-header", CSV))
                .isEqualTo(Outcome.of("run", named, "--response", "column5", "--defaults", defaults, CSV)
                        .succeeded());
    }

    @Test
    void soIsOneWhoseFirstRowCouldPassForNames() throws IOException {
        Path bare = Files.writeString(folder.resolve("d.csv"), "a,1,2.5\nb,2,3.5\na,4,1.5\n");
        Outcome.of("run", bare, "--response", "y").refused("no column 'y'", "--no-header");
        assertThat(Outcome.of("run", PRESSURE, "--response", "y").err()).doesNotContain("header");
    }

    @Test
    void namesThatAreNumbersAreStillNames() throws IOException {
        Path years = Files.writeString(
                folder.resolve("d.csv"), Files.readString(PRESSURE).replace(",age,bmi,", ",2019,2020,"));
        assertThat(Outcome.of("run", years, "--response", "systolic_bp", CSV).column("variable"))
                .contains("2019", "2020");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void missingCellsAreCountedAndNaCanBeALevel(int defaults) {
        List<Object> run = List.of(run("na-is-a-level", "price", defaults), JSON);
        Outcome.of(run)
                .refused(
                        "28 in 'pool'",
                        "20 in 'fence'",
                        "leave 0 of 30 rows",
                        "--missing drop",
                        "--missing impute",
                        "--exclude",
                        "--na ''");
        for (List<String> way :
                List.of(List.of("--na", ""), List.of("--missing", "impute"), List.of("--exclude", "pool,fence"))) {
            assertThat(Outcome.of(run, way).summary("rows_dropped")).isEqualTo("0");
        }
    }

    @Test
    void naAsALevelIsStillMissingAmongNumbers() throws IOException {
        Path mixed = Files.writeString(
                folder.resolve("d.csv"),
                Files.readString(INPUTS.resolve("na-is-a-level.csv")).replace("153,small", "NA,small"));
        List<Object> run = List.of("run", mixed, "--response", "price", "--na", "", JSON);
        Outcome.of(run).refused("Column 'area' has a missing cell in row 1");
        assertThat(Outcome.of(run, "--missing", "drop").summary("rows_dropped")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void imputingIsFillingInTheMeanAndAnIndicator(int defaults) throws IOException {
        StringBuilder gaps = new StringBuilder("x,y\n");
        StringBuilder filled = new StringBuilder("x,gap,y\n");
        for (int row = 0; row < 40; row++) {
            int x = row % 5;
            String y = "," + (3 * x + row * row % 7) + "\n";
            gaps.append(x == 4 ? "NA" : x).append(y);
            filled.append(x == 4 ? "1.5,1" : x + ",0").append(y);
        }
        List<Object> flags = List.of("--response", "y", "--defaults", defaults, CSV);
        Path model = folder.resolve("m.selinf");
        Path table = Files.writeString(folder.resolve("gaps.csv"), gaps + "1,\n");
        Outcome imputed = Outcome.of("run", table, flags, "--missing", "impute");
        Outcome byHand = Outcome.of("run", Files.writeString(folder.resolve("filled.csv"), filled), flags);
        assertThat(imputed.number("x", "estimate")).isCloseTo(byHand.number("x", "estimate"), within(1e-9));
        assertThat(imputed.number("x=(missing)", "estimate")).isCloseTo(byHand.number("gap", "estimate"), within(1e-9));

        Outcome.of("select", table, flags, "--missing", "impute", "--model", model)
                .succeeded();
        assertThat(Outcome.of("predict", model, table, CSV).numbers("prediction")[4])
                .isCloseTo(14, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aStrayClassIsCountedAndFound(int defaults) {
        Outcome.of(run("stray-class", "bought", defaults))
                .refused("'no' (15 rows)", "'y' (1 row)", "'yes' (24 rows)", "line 24");
    }
}
