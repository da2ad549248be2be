package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole command against values from an independent NumPy implementation, with the tolerances they come with. */
class ReferenceCasesTest {
    private static final Path CASES = Path.of("src", "test", "resources", "reference");
    private static final double NAIVE_TOLERANCE = 1e-4;

    static List<Arguments> matches() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        try (Stream<Path> folders = Files.list(CASES)) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                expected(folder).stream()
                        .map(row -> row.getField("approximation"))
                        .distinct()
                        .forEach(approximation -> cases.add(Arguments.of(folder, approximation)));
            }
        }
        return cases;
    }

    private static List<NamedCsvRecord> expected(Path folder) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve("expected.csv"))).stream()
                .toList();
    }

    @ParameterizedTest
    @MethodSource
    void matches(Path folder, String approximation) throws IOException {
        List<String> arguments = Arrays.stream(
                        Files.readString(folder.resolve("arguments")).strip().split(" "))
                .map(word -> word.endsWith(".csv") ? folder.resolve(word).toString() : word)
                .toList();
        Outcome found = Outcome.of("run", arguments, "--approximation", approximation, "--format", "csv");
        List<NamedCsvRecord> expected = expected(folder).stream()
                .filter(row -> row.getField("approximation").equals(approximation))
                .toList();

        assertThat(found.column("variable"))
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(row -> row.getField("variable")).toList());
        for (NamedCsvRecord row : expected) {
            String variable = row.getField("variable");
            double tolerance = number(row, "tolerance");
            for (String key : List.of("estimate", "std_error", "lower", "upper", "mle")) {
                double limit = key.equals("estimate") || key.equals("std_error") ? NAIVE_TOLERANCE : tolerance;
                assertThat(found.number(variable, key))
                        .as("%s of %s", key, variable)
                        .isCloseTo(number(row, key), within(limit * number(row, "std_error")));
            }
            if (!row.getField("p_value").isEmpty()) {
                double z = zScore(number(row, "p_value"));
                assertThat(zScore(found.number(variable, "p_value")))
                        .as("p-value of %s, as a z-score", variable)
                        .isCloseTo(z, within(tolerance * Math.max(1, z / 2)));
            }
        }
    }

    private static double number(NamedCsvRecord row, String key) {
        return Double.parseDouble(row.getField(key));
    }

    private static double zScore(double pValue) {
        return Math.sqrt(2) * InverseErfc.value(pValue);
    }
}
