package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selinf.cli.Outcome.CHURN;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.INPUTS;
import static org.selinf.cli.Outcome.JSON;
import static org.selinf.cli.Outcome.pressure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --defaults 2} and the flags of its parts. */
class DefaultsTwoTest {
    private static final List<String> TWO = List.of("--defaults", "2");
    private static final Path FIRST_LEVEL = INPUTS.resolve("first-level.csv");

    @TempDir
    Path folder;

    private static Outcome sites(Path table, Object... flags) {
        return Outcome.of("run", table, "--response", "y", CSV, List.of(flags));
    }

    @Test
    void theDefaultsAreTheirParts() {
        String one = sites(FIRST_LEVEL).succeeded().out();
        String two = sites(FIRST_LEVEL, TWO).succeeded().out();
        assertThat(two).isNotEqualTo(one);
        assertThat(sites(FIRST_LEVEL, "--defaults", 1).out()).isEqualTo(one);
        assertThat(sites(FIRST_LEVEL, "--noise-shape", "matched", "--factors", "whole", "--distribution", "student")
                        .out())
                .isEqualTo(two);
        assertThat(sites(FIRST_LEVEL, TWO, "--noise-shape=independent", "--factors=levels", "--distribution=normal")
                        .out())
                .isEqualTo(one);
    }

    @Test
    void aLevelThatSortsFirstIsFoundWhateverItIsCalled() {
        Outcome first = sites(FIRST_LEVEL, TWO);
        Outcome renamed = sites(INPUTS.resolve("first-level-renamed.csv"), TWO);
        assertThat(first.number("site=B", "column_p_value")).isLessThan(0.01);
        assertThat(renamed.rows()).hasSameSizeAs(first.rows());
        for (String variable : first.column("variable")) {
            for (String key : List.of("estimate", "mle", "lower", "upper", "p_value")) {
                assertThat(renamed.number(variable.replace("=A", "=Z"), key))
                        .isCloseTo(first.number(variable, key), within(1e-6));
            }
        }
    }

    @Test
    void theReferenceHasNoRowAndCanBeChosen() throws IOException {
        Path table = Files.writeString(
                folder.resolve("d.csv"),
                Files.readString(FIRST_LEVEL).replace("site", "a=b").replace("C", "\">=1, or so\""));
        Outcome outcome = sites(table, TWO, "--reference", "a=b=>=1, or so");
        assertThat(outcome.column("variable")).contains("a=b=A", "a=b=B").noneMatch(name -> name.contains("or so"));
        assertThat(outcome.column("reference")).contains(">=1, or so");
    }

    @Test
    void aReferenceThatCannotBeMeantIsRefused() {
        sites(FIRST_LEVEL, TWO, "--reference", "site").refused("--reference", "site=north");
        sites(FIRST_LEVEL, TWO, "--reference", "site=A", "--reference", "site=B")
                .refused("twice");
        sites(FIRST_LEVEL, TWO, "--reference", "site=Z").refused("'Z'");
        sites(FIRST_LEVEL, TWO, "--reference", "cite=A").refused("'cite'");
    }

    @Test
    void oneLineNamesDefaultsTwoWhereTheyWouldHelp() {
        List<Object> churn = List.of("run", CHURN, "--response", "churned");
        for (List<String> format : List.of(CSV, JSON, List.<String>of())) {
            Outcome outcome = Outcome.of(churn, format).succeeded();
            assertThat(outcome.err().lines().filter(line -> line.contains("--defaults 2")))
                    .singleElement()
                    .asString()
                    .startsWith("Note: ");
            assertThat(outcome.out()).doesNotContain("--defaults");
        }
        assertThat(Outcome.of(churn, TWO).succeeded().err()).doesNotContain("Note: ");
        assertThat(pressure("run", "--exclude", "smoker").succeeded().err()).doesNotContain("Note: ");
    }

    @Test
    void stabilityAddsFrequenciesAndChangesNoInference() throws IOException {
        Path plot = folder.resolve("s.svg");
        Outcome plain = pressure("run", TWO, CSV);
        Outcome stable = pressure("run", TWO, CSV, "--stability", 20, "--stability-plot", plot);
        assertThat(plain.column("selection_frequency")).containsOnly("");
        assertThat(stable.number("age", "selection_frequency")).isEqualTo(1);
        for (String key : List.of("variable", "lower", "upper", "p_value")) {
            assertThat(stable.column(key)).isEqualTo(plain.column(key));
        }
        assertThat(Files.readString(plot)).contains("salt_grams", "</svg>");
    }

    @Test
    void jsonHasTheFrequenciesOfUnselectedPredictorsToo() {
        Outcome outcome = pressure("select", TWO, JSON, "--stability", 40);
        assertThat(outcome.json().getAsJsonArray("stability").size())
                .isGreaterThan(outcome.json().getAsJsonArray("results").size());
        assertThat(pressure("select", TWO, JSON).json().has("stability")).isFalse();
    }

    @Test
    void selectThenInferIsRun() {
        Path model = folder.resolve("m.selinf");
        List<Object> flags = List.of(CHURN, "--response", "churned", TWO, "--stability", 5, "--always", "region");
        Outcome.of("select", flags, "--model", model).succeeded();
        assertThat(Outcome.of("infer", model, CSV))
                .isEqualTo(Outcome.of("run", flags, CSV).succeeded());
        assertThat(Outcome.of("infer", model, CSV, "--report", "age,contract", "--data", CHURN))
                .isEqualTo(Outcome.of("run", flags, CSV, "--report", "age,contract")
                        .succeeded());
    }
}
