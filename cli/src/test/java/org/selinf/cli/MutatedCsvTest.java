package org.selinf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Whatever is done to the bytes of a table, the command gives an answer or one line of error. */
class MutatedCsvTest {
    private static final Duration HANG = Duration.ofMinutes(1);

    /** Replaces some bytes, at a place given in thousandths of the file. */
    record Edit(int place, int removed, String inserted) {
        String apply(String bytes) {
            int from = bytes.length() * place / 1000;
            return bytes.substring(0, from) + inserted + bytes.substring(Math.min(bytes.length(), from + removed));
        }
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        Arbitrary<String> inserted = Arbitraries.oneOf(
                Arbitraries.of("", "\"", ",", ";", "\t", "\n", "\r", ".", "-", "e308", "e-320", "NA", "Inf", "\0", "7"),
                Arbitraries.strings().withCharRange('\0', '\u00ff').ofMaxLength(4));
        Arbitrary<Integer> place =
                Arbitraries.integers().between(0, 1000).withDistribution(RandomDistribution.uniform());
        return Combinators.combine(place, Arbitraries.of(0, 0, 0, 1, 1, 2, 40, 100_000), inserted)
                .as(Edit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    @Provide
    Arbitrary<String> tables() throws IOException {
        Arbitrary<String> text = Arbitraries.of(
                        corner(Files.readAllLines(Outcome.PRESSURE)), corner(Files.readAllLines(Outcome.CHURN)))
                .flatMap(plain -> Arbitraries.of(
                        plain,
                        plain.replace(',', ';').replace('.', ',').replace("\n", "\r\n"),
                        plain.replaceAll("[^,\n]+", "\"$0\"")));
        return Combinators.combine(text, Arbitraries.of("UTF-8", "UTF-8", "UTF-16"))
                .as((table, charset) -> new String(table.getBytes(Charset.forName(charset)), ISO_8859_1));
    }

    /** Forty rows of six columns, with the response renamed to y. */
    private static String corner(List<String> lines) {
        return lines.stream()
                .limit(41)
                .map(line -> String.join(",", List.of(line.split(",")).subList(0, 6)) + "\n")
                .collect(Collectors.joining())
                .replaceFirst("[^,]+", "y");
    }

    @StatisticsReport(onFailureOnly = true)
    @Property(edgeCases = EdgeCasesMode.NONE, seed = "20", tries = 600)
    void answersOrRefuses(@ForAll("tables") String table, @ForAll("edits") List<Edit> edits, @ForAll boolean drop) {
        String bytes = table;
        for (Edit edit : edits) {
            bytes = edit.apply(bytes);
        }
        byte[] input = bytes.getBytes(ISO_8859_1);
        Outcome outcome = assertTimeoutPreemptively(
                HANG,
                () -> Outcome.withInput(
                        input, "run", "-", "--response", "y", "--missing", drop ? "drop" : "fail", "--format", "csv"));

        if (outcome.exit() == Main.SUCCESS) {
            assertThat(outcome.out()).startsWith("variable,");
            outcome.rows().stream()
                    .filter(row -> !row.getField("lower").isEmpty())
                    .forEach(row -> assertThat(Double.parseDouble(row.getField("lower")))
                            .isLessThan(Double.parseDouble(row.getField("upper"))));
        } else if (outcome.exit() == Main.NOT_CONVERGED) {
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err().lines().filter(line -> line.startsWith("Error: ")))
                    .hasSize(1);
        } else {
            outcome.refused();
        }
        Statistics.collect(outcome.exit());
        Statistics.coverage(exits -> {
            exits.check(Main.SUCCESS).percentage(share -> share > 5);
            exits.check(Main.BAD_INPUT).percentage(share -> share > 5);
        });
    }
}
