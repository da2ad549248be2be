package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build against what release 41804d5 printed, as recorded by {@code src/test/resources/release/record}. */
class ReleaseGuardTest {
    private static final Path RECORDS = Path.of("src", "test", "resources", "release");
    private static final double STANDARD_ERRORS = 0.01;
    /** For the figures of {@code select} and {@code calibrate}, which have no standard error beside them. */
    private static final double RELATIVE = 1e-3;

    private static final Set<String> EXACT = Set.of(
            "variable", "column", "role", "verdict", "sign", "order", "method", "truth", "intervals", "replications");

    record Case(String name, List<String> commands) {
        List<NamedCsvRecord> recorded() throws IOException {
            return rows(Files.readString(RECORDS.resolve(name + ".csv")));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() throws IOException {
        return Files.readAllLines(RECORDS.resolve("commands.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .map(parts -> new Case(parts[0], List.of(parts[1].split(" then "))))
                .toList();
    }

    static List<Case> casesWithAModel() throws IOException {
        return cases().stream().filter(each -> each.commands().size() > 1).toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void printsWhatTheReleasePrinted(Case each, @TempDir Path folder) throws IOException {
        List<NamedCsvRecord> found = List.of();
        for (String command : each.commands()) {
            found = run(command, folder.resolve("model.selinf"));
        }
        compare(found, each.recorded());
    }

    @ParameterizedTest
    @MethodSource("casesWithAModel")
    void infersTheSameFromAModelThatTheReleaseSaved(Case each) throws IOException {
        compare(run(each.commands().get(1), RECORDS.resolve(each.name() + ".selinf")), each.recorded());
    }

    @Test
    void noticesAMovedFigureAnotherVariableAndAMovedColumn() {
        String header = "variable,std_error,lower,p_value\n";
        List<NamedCsvRecord> recorded = rows(header + "a,2,1,0.05");
        compare(rows("variable,std_error,lower,p_value,new\na,2,1.019,0.0505,x"), recorded);
        for (String changed : List.of(
                header + "a,2,1.021,0.05",
                header + "a,2,,0.05",
                header + "a,2,1,0.052",
                header + "b,2,1,0.05",
                header + "a,2,1,0.05\nb,2,1,0.05",
                "variable,new,std_error,lower,p_value\na,x,2,1,0.05")) {
            assertThatThrownBy(() -> compare(rows(changed), recorded), changed).isInstanceOf(AssertionError.class);
        }
    }

    private static List<NamedCsvRecord> run(String command, Path model) {
        List<String> words = Arrays.stream(command.split(" "))
                .map(word -> word.endsWith(".csv") ? Path.of("..", word).toString() : word)
                .map(word -> word.equals("MODEL") ? model.toString() : word)
                .toList();
        return Outcome.of(words, "--format", "csv").rows();
    }

    private static List<NamedCsvRecord> rows(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    }

    private static void compare(List<NamedCsvRecord> found, List<NamedCsvRecord> recorded) {
        assertThat(recorded).isNotEmpty();
        assertThat(found.stream().map(row -> row.getField(0)))
                .containsExactlyElementsOf(
                        recorded.stream().map(row -> row.getField(0)).toList());
        List<String> columns = recorded.get(0).getHeader();
        assertThat(found.get(0).getHeader()).startsWith(columns.toArray(String[]::new));
        for (int i = 0; i < recorded.size(); i++) {
            for (String column : columns) {
                compare(column, found.get(i).getField(column), recorded.get(i));
            }
        }
    }

    private static void compare(String column, String found, NamedCsvRecord row) {
        String recorded = row.getField(column);
        String what = column + " of " + row.getField(0);
        if (EXACT.contains(column) || recorded.isEmpty() || found.isEmpty() || found.equals(recorded)) {
            assertThat(found).as(what).isEqualTo(recorded);
            return;
        }
        double expected = onItsScale(column, recorded);
        double tolerance = column.endsWith("p_value")
                ? STANDARD_ERRORS
                : row.findField("std_error")
                        .map(error -> STANDARD_ERRORS * Double.parseDouble(error))
                        .orElse(RELATIVE * Math.abs(expected));
        assertThat(onItsScale(column, found)).as(what).isCloseTo(expected, within(tolerance));
    }

    /** A p-value as a z-score and an odds ratio as a coefficient, so that standard errors can measure both. */
    private static double onItsScale(String column, String cell) {
        double value = Double.parseDouble(cell);
        if (column.endsWith("p_value")) {
            return Math.sqrt(2) * InverseErfc.value(value);
        }
        return column.contains("odds_ratio") ? Math.log(value) : value;
    }
}
