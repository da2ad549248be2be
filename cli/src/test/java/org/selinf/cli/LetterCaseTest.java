package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selinf.cli.Outcome.CLAIMS;
import static org.selinf.cli.Outcome.JSON;
import static org.selinf.cli.Outcome.RELAPSE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every flag that names a column takes it in another letter case, if only one column matches. */
class LetterCaseTest {
    @TempDir
    Path folder;

    private static void assertCaseIsIgnored(Path table, String flags) {
        assertThat(Outcome.of("run", table, List.of(flags.split(" ")), JSON))
                .isEqualTo(Outcome.of(
                                "run",
                                table,
                                List.of(flags.toLowerCase(Locale.ROOT).split(" ")),
                                JSON)
                        .succeeded());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--family poisson --exposure Years_Insured --exclude YEARS_INSURED,Fuel --always Seats",
                "--family poisson --offset Years_Insured --text Drivers --reference Area=suburb",
                "--weights Drivers --cluster Driver_Age --exclude DRIVERS",
                "--defaults 2 --penalty-weights Seats=2,Area=0.5 --report Area,Thousand_km"
            })
    void inTheFlagsOfASelection(String flags) {
        assertCaseIsIgnored(CLAIMS, "--response CLAIMS " + flags);
    }

    @Test
    void inTheStatus() {
        assertCaseIsIgnored(RELAPSE, "--response Months --family cox --status Relapsed");
    }

    @Test
    void inANameWithACommaOrAnEqualsSign() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                Files.readString(CLAIMS)
                        .replace("engine_kw", "\"engine, kw\"")
                        .replace("area", "a=rea")
                        .replace("seats", "\"se,ats\""));
        List<String> typed =
                List.of("--exclude", "Engine, KW", "--reference", "A=REA=suburb", "--penalty-weights", "SE,ATS=2");
        List<Object> run = List.of("run", table, "--response", "claims", "--defaults", "2", JSON);
        assertThat(Outcome.of(run, typed))
                .isEqualTo(Outcome.of(
                                run,
                                typed.stream()
                                        .map(word -> word.toLowerCase(Locale.ROOT))
                                        .toList())
                        .succeeded());
    }

    @Test
    void notIfTwoColumnsMatch() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"), Files.readString(CLAIMS).replace("drivers", "SEATS"));
        Outcome.of("run", table, "--response", "claims", "--exclude", "Seats").refused("'Seats'");
        Outcome.of("run", table, "--response", "claims", "--text", "Seats").refused("'Seats'");
        Outcome.of("run", table, "--response", "claims", "--exclude", "SEATS").succeeded();
    }
}
