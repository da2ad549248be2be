package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.PRESSURE;
import static org.selinf.cli.Outcome.pressure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Penalty weights, signs and stopping. */
class SelectorFlagsTest {
    @TempDir
    Path folder;

    private Path weights(String text) throws IOException {
        return Files.writeString(folder.resolve("w.csv"), text);
    }

    @Test
    void penaltyWeightsComeFromAListOrAFileOrBoth() throws IOException {
        Outcome listed = pressure("run", "--penalty-weights", "age=50,smoker=yes=0.001", CSV);
        assertThat(pressure("run", CSV).column("variable")).contains("age").doesNotContain("smoker=yes");
        assertThat(listed.column("variable")).contains("smoker=yes").doesNotContain("age");
        assertThat(pressure("run", "--penalty-weights-file", weights("name;w\nage;50\nsmoker=yes;0,001\n"), CSV))
                .isEqualTo(listed);
        Path part = weights("predictor,weight\nage,50\n");
        assertThat(pressure("run", "--penalty-weights-file", part, "--penalty-weights", "smoker=yes=1e-3", CSV))
                .isEqualTo(listed);
        pressure("run", "--penalty-weights-file", part, "--html", part).refused("overwrite an input");
    }

    @Test
    void aWeightedNameMayHoldAComma() throws IOException {
        Path table = Files.writeString(
                folder.resolve("d.csv"), Files.readString(PRESSURE).replace(",age,", ",\"age, years\","));
        assertThat(Outcome.of("run", table, "--response", "systolic_bp", "--penalty-weights", "age, years=50", CSV)
                        .column("variable"))
                .contains("bmi")
                .doesNotContain("age, years");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            age           | as in age=0.5
            age=0,5       | decimal point
            age=1,age=2   | two penalty weights
            age=-1        | penalty weight
            agee=2        | 'agee'
            """)
    void aListThatCannotBeMeantIsRefused(String list, String cause) {
        pressure("run", "--penalty-weights", list).refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,2/bmi,3                 | header
            age,bmi,tea/1,2,3           | two columns
            predictor,weight/age,2/bmi, | line 3
            predictor,weight/age,high   | line 2
            """)
    void aFileThatCannotBeMeantIsRefused(String lines, String cause) throws IOException {
        pressure("run", "--penalty-weights-file", weights(lines.replace('/', '\n')))
                .refused("w.csv", cause);
    }

    @Test
    void nonNegativeLeavesOutANegativeEffect() {
        assertThat(pressure("select", CSV).number("exercise_hours", "sign")).isEqualTo(-1);
        assertThat(pressure("select", "--non-negative", CSV).column("sign")).containsOnly("1");
    }

    @Test
    void aicStopsLaterThanBicAndStepsBoundBoth() {
        int bic =
                pressure("run", "--selector=stepwise", "--stop=bic", CSV).rows().size();
        int aic =
                pressure("run", "--selector=stepwise", "--stop=aic", CSV).rows().size();
        assertThat(aic).isGreaterThan(bic).isLessThan(30);
        assertThat(pressure("run", "--selector=stepwise", "--stop=aic", "--steps=2", CSV)
                        .rows())
                .hasSize(2);
        pressure("run", "--stop", "aic").refused("stepwise");
    }
}
