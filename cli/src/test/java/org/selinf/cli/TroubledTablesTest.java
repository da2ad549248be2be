package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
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

/** A refusal names a way out, and that way works. */
class TroubledTablesTest {
    @TempDir
    Path folder;

    @Test
    void aFileWithNoHeaderIsToldHowItCanBeRead() throws IOException {
        Path bare = INPUTS.resolve("no-header.csv");
        Outcome.of("run", bare, "--response", "y").refused("seems to have no header", "--no-header");
        Path named = Files.writeString(
                folder.resolve("named.csv"), "column1,column2,column3,column4,column5\n" + Files.readString(bare));
        assertThat(Outcome.of("run", bare, "--response", "column5", "--no-header", CSV))
                .isEqualTo(
                        Outcome.of("run", named, "--response", "column5", CSV).succeeded());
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

    @Test
    void missingCellsAreCountedAndNaCanBeALevel() {
        List<Object> run = List.of("run", INPUTS.resolve("na-is-a-level.csv"), "--response", "price", JSON);
        Outcome.of(run)
                .refused(
                        "28 in 'pool'",
                        "20 in 'fence'",
                        "leave 0 of 30 rows",
                        "--missing drop",
                        "--exclude",
                        "--na ''");
        assertThat(Outcome.of(run, "--na", "").summary("rows_dropped")).isEqualTo("0");
    }

    @Test
    void aStrayClassIsCountedAndFound() {
        Outcome.of("run", INPUTS.resolve("stray-class.csv"), "--response", "bought")
                .refused("'y' (1 row)", "line 24");
    }
}
