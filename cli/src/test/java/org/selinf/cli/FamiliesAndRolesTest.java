package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selinf.cli.Outcome.CLAIMS;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.JSON;
import static org.selinf.cli.Outcome.PRESSURE;
import static org.selinf.cli.Outcome.RELAPSE;
import static org.selinf.cli.Outcome.pressure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts, survival times, weights and clusters. */
class FamiliesAndRolesTest {
    static final List<String> POISSON =
            List.of("--response", "claims", "--family", "poisson", "--exposure", "years_insured");
    static final List<String> COX = List.of("--response", "months", "--family", "cox", "--status", "relapsed");

    @TempDir
    Path folder;

    /** The table with one more column, whose cells depend on the row's number from 1. */
    private Path with(Path table, String name, IntFunction<Object> cell) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(table));
        for (int i = 0; i < lines.size(); i++) {
            lines.set(i, lines.get(i) + "," + (i == 0 ? name : cell.apply(i)));
        }
        return Files.write(Files.createTempFile(folder, "", ".csv"), lines);
    }

    private static void assertFinds(Outcome outcome, Map<String, Double> truth) {
        assertThat(outcome.warnings()).isEmpty();
        truth.forEach((variable, effect) -> {
            assertThat(outcome.number(variable, "p_value")).as(variable).isLessThan(0.05);
            assertThat(outcome.number(variable, "mle"))
                    .as(variable)
                    .isCloseTo(effect, within(3 * outcome.number(variable, "mle_std_error")));
        });
    }

    @Test
    void theExampleOfCountsGivesItsTrueRates() {
        Outcome outcome = Outcome.of("run", CLAIMS, POISSON, CSV);
        assertFinds(outcome, Map.of("driver_age", -0.015, "thousand_km", 0.025, "area=city", 0.5));
        assertThat(outcome.number("area=city", "rate_ratio"))
                .isCloseTo(Math.exp(outcome.number("area=city", "mle")), within(1e-9));
    }

    @Test
    void theExampleOfSurvivalGivesItsTrueHazards() {
        Outcome outcome = Outcome.of("run", RELAPSE, COX, "--reference", "treatment=control", CSV);
        assertFinds(outcome, Map.of("tumour_mm", 0.025, "treatment=drug", -0.7, "stage=III", 0.9));
        assertThat(outcome.err()).contains("'yes'");
        assertThat(Outcome.of("run", RELAPSE, COX, "--event", "no").succeeded().err())
                .contains("'no'");
    }

    @Test
    void anOffsetIsTheLogOfAnExposure() throws IOException {
        List<String> lines = Files.readAllLines(CLAIMS);
        Path table = with(
                CLAIMS,
                "log_years",
                i -> Math.log(Double.parseDouble(lines.get(i).split(",")[1])));
        Outcome offset =
                Outcome.of("run", table, POISSON.subList(0, 4), "--offset=log_years", "--exclude=years_insured", CSV);
        assertThat(offset.numbers("upper"))
                .containsExactly(Outcome.of("run", CLAIMS, POISSON, CSV).numbers("upper"), within(1e-6));
    }

    @Test
    void aColumnWithARoleIsReadThoughItIsExcluded() throws IOException {
        assertThat(Outcome.of("run", CLAIMS, POISSON, "--exclude", "years_insured", CSV))
                .isEqualTo(Outcome.of("run", CLAIMS, POISSON, CSV).succeeded());
        Path table = with(with(RELAPSE, "w", i -> 1 + i % 3), "clinic", i -> i % 50);
        List<Object> run = List.of("run", table, COX, "--weights", "w", "--cluster", "clinic", CSV);
        assertThat(Outcome.of(run, "--exclude", "relapsed,w,clinic"))
                .isEqualTo(Outcome.of(run).succeeded());
    }

    /** As write.csv gives it: quoted names, row names, NA, and a status of 1 or 2. */
    @Test
    void aSurvivalTableFromRRunsAsItIs() throws IOException {
        List<String> lines = Files.readAllLines(RELAPSE);
        List<String> exported = new ArrayList<>(List.of("\"\"," + lines.get(0).replaceAll("[^,]+", "\"$0\"")));
        for (int i = 1; i < lines.size(); i++) {
            exported.add("\"" + i + "\"," + lines.get(i).replace(",no,", ",1,").replace(",yes,", ",2,"));
        }
        exported.add("\"401\",7,2" + ",NA".repeat(21));
        Outcome outcome =
                Outcome.of("run", Files.write(folder.resolve("r.csv"), exported), COX, "--missing", "drop", CSV);
        assertThat(outcome.succeeded().out())
                .isEqualTo(Outcome.of("run", RELAPSE, COX, CSV).out());
        assertThat(outcome.err()).contains("'2'");
    }

    @Test
    void aWeightOfZeroLeavesTheRowOut() throws IOException {
        Path weighted = with(PRESSURE, "w", i -> i <= 200 ? 1 : 0);
        Path head = Files.write(
                folder.resolve("head.csv"), Files.readAllLines(PRESSURE).subList(0, 201));
        List<Object> flags = List.of("--response", "systolic_bp", "--defaults", 2, CSV);
        assertThat(Outcome.of("run", weighted, flags, "--weights", "w").numbers("upper"))
                .containsExactly(Outcome.of("run", head, flags).numbers("upper"), within(1e-6));
    }

    @Test
    void clustersAreLabelsWhateverTheyLookLike() throws IOException {
        List<IntFunction<Object>> labels = List.of(
                i -> i % 40,
                i -> LocalDate.of(2024, 1, 1).plusDays(i % 40),
                i -> 1_000_000_000_000_000_000L + i % 40,
                i -> i % 40 < 35 ? i % 40 : "ward " + i % 40);
        for (IntFunction<Object> label : labels) {
            Path table = with(PRESSURE, "g", label);
            Outcome outcome = Outcome.of("run", table, "--response", "systolic_bp", "--cluster", "g", JSON);
            assertThat(outcome.summary("clusters")).isEqualTo("40");
            assertThat(outcome.summary("covariance")).isEqualTo("sandwich");
        }
    }

    @Test
    void badCellsAndCombinationsAreRefusedByName() throws IOException {
        Outcome.of("run", with(PRESSURE, "w", i -> i == 7 ? -1 : 1), "--response", "systolic_bp", "--weights", "w")
                .refused("'w'", "line 8");
        Outcome.of("run", CLAIMS, "--response", "thousand_km", "--family", "poisson")
                .refused("'thousand_km'", "line ");
        Outcome.of("run", RELAPSE, COX.subList(0, 4)).refused("status");
        Outcome.of("run", RELAPSE, COX.subList(0, 4), "--status", "stage").refused("'stage'");
        pressure("run", "--exposure", "age").refused("xposure");
        pressure("run", "--cluster", "agee").refused("'agee'", "'age'");
    }

    @Test
    void calibrateTakesEachFamily() {
        for (List<?> table : List.of(List.of(CLAIMS, POISSON), List.of(RELAPSE, COX))) {
            Outcome outcome = Outcome.of("calibrate", table, "--truth", "fitted", "--replications", 10, CSV);
            assertThat(outcome.numbers("intervals")[0]).isGreaterThanOrEqualTo(30);
            assertThat(outcome.numbers("coverage")[0]).isGreaterThan(0.75);
        }
    }
}
