package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selinf.cli.Outcome.CHURN;
import static org.selinf.cli.Outcome.CLAIMS;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.JSON;
import static org.selinf.cli.Outcome.PRESSURE;
import static org.selinf.cli.Outcome.RELAPSE;
import static org.selinf.cli.Outcome.pressure;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code predict} computes for each family. */
class PredictTest {
    @TempDir
    Path folder;

    private Path model(Object... selection) {
        Path model = folder.resolve("m.selinf");
        Outcome.of("select", List.of(selection), "--defaults", 2, "--model", model)
                .succeeded();
        return model;
    }

    /** Applies the printed equation to each printed row. */
    private static double[] linearPredictors(Path model, Outcome predicted) {
        Map<String, Double> equation = Outcome.of("predict", model, "--equation", CSV).rows().stream()
                .collect(Collectors.toMap(
                        term -> term.getField("variable"), term -> Double.valueOf(term.getField("coefficient"))));
        return predicted.rows().stream()
                .mapToDouble(row -> equation.entrySet().stream()
                        .mapToDouble(term -> term.getValue() * value(row, term.getKey()))
                        .sum())
                .toArray();
    }

    private static double value(NamedCsvRecord row, String term) {
        String[] parts = term.split("=");
        if (parts.length == 2) {
            return row.getField(parts[0]).equals(parts[1]) ? 1 : 0;
        }
        return term.equals("Intercept") ? 1 : Double.parseDouble(row.getField(term));
    }

    private static void assertAscending(Outcome outcome, String... keys) {
        assertThat(outcome.rows())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Arrays.stream(keys)
                                .mapToDouble(key -> Double.parseDouble(row.getField(key)))
                                .toArray())
                        .isSorted()
                        .doesNotHaveDuplicates());
    }

    @Test
    void aNumberFollowsTheEquationAndHasTwoIntervals() throws IOException {
        Path model = model(PRESSURE, "--response", "systolic_bp");
        Outcome outcome = Outcome.of("predict", model, PRESSURE, CSV);
        assertThat(outcome.out())
                .startsWith(Files.readAllLines(PRESSURE).get(0) + ",prediction,lower,upper,new_lower,new_upper\n");
        assertThat(outcome.numbers("prediction")).containsExactly(linearPredictors(model, outcome), within(1e-9));
        assertAscending(outcome, "new_lower", "lower", "prediction", "upper", "new_upper");
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void theLevelSetsTheShareOfRowsInsideTheirIntervals() {
        Path model = model(PRESSURE, "--response", "systolic_bp");
        assertThat(Double.valueOf(Outcome.of("predict", model, PRESSURE, "--level", 0.5, JSON)
                        .summary("share_inside")))
                .isBetween(0.4, 0.6);
        Outcome.of("predict", model, PRESSURE, "--level", 95).refused("between 0 and 1");
    }

    @Test
    void twoClassesGetAProbabilityAndAClass() {
        Path model = model(CHURN, "--response", "churned");
        Outcome outcome = Outcome.of("predict", model, CHURN, CSV);
        double[] expected = Arrays.stream(linearPredictors(model, outcome))
                .map(logOdds -> 1 / (1 + Math.exp(-logOdds)))
                .toArray();
        assertThat(outcome.numbers("prediction")).containsExactly(expected, within(1e-9));
        assertThat(outcome.column("class"))
                .isEqualTo(Arrays.stream(expected)
                        .mapToObj(p -> p > 0.5 ? "yes" : "no")
                        .toList());
        assertAscending(outcome, "lower", "prediction", "upper");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0.0, 1.0", "1, 2+, 1, 2+", "01, 02, 01, 02", "FALSE, TRUE, False, True"})
    void theFitIsCheckedOnBothClassesHoweverTheyAreWritten(String no, String yes, String laterNo, String laterYes)
            throws IOException {
        Path model = model(churn(no, yes), "--response", "churned", "--text", "churned");
        Outcome outcome = Outcome.of("predict", model, churn(laterNo, laterYes), JSON);
        assertThat(outcome.summary("rows_checked")).isEqualTo("500");
        assertThat(Double.valueOf(outcome.summary("accuracy"))).isGreaterThan(0.7);
    }

    private Path churn(String no, String yes) throws IOException {
        String table = Files.readString(CHURN).replace("\nno,", "\n" + no + ",").replace("\nyes,", "\n" + yes + ",");
        return Files.writeString(folder.resolve("churn.csv"), table);
    }

    @Test
    void aCountIsExpectedAtTheRowsExposure() {
        Path model = model(CLAIMS, FamiliesAndRolesTest.POISSON);
        Outcome outcome = Outcome.of("predict", model, CLAIMS, CSV);
        double[] expected = linearPredictors(model, outcome);
        double[] years = outcome.numbers("years_insured");
        Arrays.setAll(expected, i -> years[i] * Math.exp(expected[i]));
        assertThat(outcome.numbers("prediction")).containsExactly(expected, within(1e-9));
    }

    @Test
    void aHazardRatioIsAgainstTheAverageRow() {
        Path model = model(RELAPSE, FamiliesAndRolesTest.COX);
        Outcome outcome = Outcome.of("predict", model, RELAPSE, CSV);
        double[] logs =
                Arrays.stream(outcome.numbers("prediction")).map(Math::log).toArray();
        assertThat(logs).containsExactly(linearPredictors(model, outcome), within(1e-9));
        assertThat(Arrays.stream(logs).average().orElseThrow()).isCloseTo(0, within(1e-9));
        assertThat(Double.valueOf(Outcome.of("predict", model, RELAPSE, JSON).summary("concordance")))
                .isBetween(0.6, 0.8);
    }

    @Test
    void withNothingSelectedItPredictsTheMean() {
        Path model = model(PRESSURE, "--response", "systolic_bp", "--lambda-factor", 100);
        Outcome outcome = Outcome.of("predict", model, PRESSURE, CSV);
        double mean = Arrays.stream(outcome.numbers("systolic_bp")).average().orElseThrow();
        assertThat(outcome.numbers("prediction")).containsOnly(new double[] {mean}, within(1e-9));
        assertThat(outcome.warnings()).singleElement().asString().startsWith("Warning: From the model's selection: ");
    }

    @Test
    void theEquationIsTheSameWithATableAndThePageChecksTheFit() throws IOException {
        Path model = folder.resolve("m.selinf");
        pressure("select", "--model", model).succeeded();
        Path page = folder.resolve("fit.html");
        Path plot = folder.resolve("fit.svg");
        Outcome outcome = Outcome.of("predict", model, PRESSURE, "--equation", "--html", page, "--plot", plot);
        assertThat(outcome.succeeded().out())
                .contains("Intercept", "salt_grams")
                .isEqualTo(Outcome.of("predict", model, "--equation").out());
        assertThat(Files.readString(page)).contains("<svg", "salt_grams", "</html>");
        assertThat(Files.readString(plot)).containsIgnoringCase("residual");
        Outcome.of("predict", model, PRESSURE, "--html", model).refused("overwrite an input");
        Outcome.of("predict", model).refused("DATA.csv");
    }

    @Test
    void aModelOfTheFirstReleaseMustBeSelectedAgain() {
        Outcome.of("predict", Path.of("src", "test", "resources", "release", "infer.selinf"), CHURN)
                .refused("selection again");
    }
}
