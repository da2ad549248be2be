package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.JSON;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code predict} reads a table and gives it back. The model needs the number dose and the category site. */
class PredictedTableTest {
    private static final String PLAIN = "dose,site\n1.5,01\n-0.5,02\n";

    private static Path model;

    @BeforeAll
    static void select(@TempDir Path folder) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("y,dose,site\n");
        for (int i = 0; i < 90; i++) {
            double dose = random.nextGaussian();
            table.append(3 * dose + 4 * (i % 3) + random.nextGaussian() + "," + dose + ",0" + i % 3 + "\n");
        }
        model = folder.resolve("m.selinf");
        byte[] bytes = table.toString().getBytes(UTF_8);
        Outcome.withInput(bytes, "select", "-", "--response=y", "--defaults=2", "--text=site", "--model", model)
                .succeeded();
    }

    private static Outcome predict(String table, Object... flags) {
        return Outcome.withInput(table.getBytes(UTF_8), "predict", model, "-", List.of(flags));
    }

    private static List<String> plainPredictions() {
        return predict(PLAIN, CSV).column("prediction");
    }

    @Test
    void aCategoryThatLooksLikeANumberIsReadAsText() {
        Outcome outcome = predict(PLAIN, CSV);
        assertThat(outcome.column("site")).containsExactly("01", "02");
        assertThat(outcome.numbers("prediction")[0]).isBetween(8.0, 9.0);
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void everyCellComesBackAsItWas() {
        Outcome outcome = predict("""
                "",note,site,id,day,flag,dose,y
                "r1"," a, ""b""\nc ",01,007,2024-01-31,TRUE,1.50,NA
                "r2",NA,02,12345678901234567890,,False,-5E-1,unknown
                """, CSV);
        assertThat(outcome.succeeded().out())
                .startsWith(",note,site,id,day,flag,dose,y,prediction,")
                .contains("\nr1,\" a, \"\"b\"\"\nc \",01,007,2024-01-31,TRUE,1.50,NA,")
                .contains("\nr2,NA,02,12345678901234567890,,False,-5E-1,unknown,");
        assertThat(outcome.column("prediction")).isEqualTo(plainPredictions());
        assertThat(outcome.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "-1+A1", "@SUM(A1)", "'quoted", " =1"})
    void aCellThatASpreadsheetWouldRunStaysText(String text) {
        String table = "dose,site," + text + "\n-1,01," + text + "\n";
        assertThat(predict(table, CSV).succeeded().out())
                .startsWith("dose,site,'" + text.strip() + ",")
                .contains("\n-1,01,'" + text + ",");
        assertThat(predict(table, JSON).succeeded().out()).contains('"' + text + '"');
    }

    @Test
    void aEuropeanTableStaysEuropean() {
        assertThat(predict(PLAIN.replace(',', ';').replace('.', ','), CSV)
                        .succeeded()
                        .out())
                .isEqualTo(predict(PLAIN, CSV).out().replace(',', ';').replace('.', ','));
    }

    @Test
    void anUnusedColumnMayShowTheDecimalMark() {
        assertThat(predict("dose;site;other\n1.500;01;0.25\n", CSV).succeeded().out())
                .contains(";" + plainPredictions().get(0) + ";");
    }

    @Test
    void aMissingCellOrAnUnseenLevelLeavesItsRowWithoutAPrediction() {
        Outcome outcome = predict("dose,site\nNA,01\n1.5,01\n\n,\n1,09\n-0.5,02\n", CSV);
        List<String> known = plainPredictions();
        assertThat(outcome.column("prediction")).containsExactly("", known.get(0), "", "", known.get(1));
        assertThat(outcome.warnings()).singleElement().asString().contains("3 ");
        assertThat(predict("dose,site\nNone,01\n", CSV).column("prediction")).containsExactly("");
        assertThat(predict("dose,site\n-999,01\n", "--na=-999", CSV).column("prediction"))
                .containsExactly("");
    }

    @Test
    void oneErrorNamesEveryColumnThatIsAbsentOrMistyped() {
        predict("dose,other\nlow,1\nhigh,2\n", CSV).refused("'dose'", "'site'");
        predict("a,b\n1,2\n").refused("'dose'", "'site'");
    }

    @Test
    void aFaultInALateRowPrintsNoRow() {
        String rows = "dose,site\n" + "1,01\n".repeat(5000);
        predict(rows + "high,01\n", CSV).refused("line 5002", "'high'", "--na");
        predict(rows + "Inf,01\n", JSON).refused("line 5002", "'dose'");
    }

    @Test
    void aTargetThatCannotBeReadIsLeftOutOfTheChecks() {
        assertThat(predict("y,dose,site\n8,1.5,01\npending,1,01\npending,1,01\npending,1,01\n7,-0.5,02\n", JSON)
                        .summary("rows_checked"))
                .isEqualTo("2");
    }

    @Test
    void aTableWithNoRowsGivesItsHeader() {
        assertThat(predict("dose,site\n", CSV).succeeded().out())
                .isEqualTo("dose,site,prediction,lower,upper,new_lower,new_upper\n");
        assertThat(predict("dose,site\n", JSON).json().getAsJsonArray("results"))
                .isEmpty();
    }

    @Test
    void theUsersColumnsKeepTheirNames() {
        Outcome again = predict(predict(PLAIN, CSV).out(), CSV);
        assertThat(again.column("prediction_2")).isEqualTo(again.column("prediction"));
        assertThat(again.warnings()).singleElement().asString().contains("'prediction'", "prediction_2");
    }

    @Test
    void jsonHasNumbersOnlyWhereNothingIsLost() {
        JsonArray rows = predict("dose;site;id;big\n1,50;01;12;12345678901234567890\nNA;02;007;\n", JSON)
                .json()
                .getAsJsonArray("results");
        assertThat(rows.get(0).toString())
                .startsWith("{\"dose\":1.50,\"site\":\"01\",\"id\":\"12\",\"big\":12345678901234567890,\"prediction\":"
                        + plainPredictions().get(0));
        JsonObject second = rows.get(1).getAsJsonObject();
        assertThat(second.toString())
                .startsWith("{\"dose\":null,\"site\":\"02\",\"id\":\"007\",\"big\":null,\"prediction\":null");
    }

    @Test
    void theTerminalGetsAlignedRowsAndNoEscapes() {
        Outcome narrow =
                predict("dose,site,note\n1.5,01,a\u001b[2Jb\n-0.5,02,c\n").succeeded();
        assertThat(narrow.out()).hasLineCount(4).contains("note", "new_upper").doesNotContain("\u001b");
        assertThat(narrow.out().lines().map(String::length).distinct()).hasSize(1);
        assertThat(narrow.err()).doesNotContain("--format csv");
        Outcome wide =
                predict("dose,site,note\n1.5,01," + "x".repeat(80) + "\n").succeeded();
        assertThat(wide.out()).contains("site", "prediction").doesNotContain("note");
        assertThat(wide.err()).contains("2 of the table's 3 columns", "--format csv");
    }
}
