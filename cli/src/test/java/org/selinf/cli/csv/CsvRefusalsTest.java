package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.RowSource;

/** A file that is ambiguous, damaged or too large is refused with the place and the reason. */
class CsvRefusalsTest extends Tables {
    private static final String ROWS = "1,a\n".repeat(5000);

    static Stream<Arguments> refused() {
        return Stream.of(
                argumentSet("empty", "", "the file is empty"),
                argumentSet("blank", " \n\n", "the file is empty"),
                argumentSet("no header", "1,2\n3,4\n", "line 1: expected the names"),
                argumentSet("no header, with words", "B2,4,C2,4\nB1,5,C1,3\n", "seems to have no header"),
                argumentSet("repeated name", "a,b, a\n1,2,3\n", "line 1: columns 1 and 3 are both named 'a'"),
                argumentSet(
                        "short row",
                        "a,b,c\n1,2,3\n1,2\n",
                        "line 3: the row has 2 cells but the header on line 1 has 3"),
                argumentSet("long row", "a,b\n1,2\n1,2,3\n", "line 3: the row has 3 cells"),
                argumentSet("late short row", "a,b\n" + ROWS + "1", "line 5002: the row has 1 cell but"),
                argumentSet("unquoted decimal commas", "a,b\n1,5,2,5\n3,5,4,5\n", "line 2: expected the names of 4"),
                argumentSet("last name missing", "a,b\n1.5,2,3\n2.5,3,4\n", "line 2: the row has 3 cells"),
                argumentSet("unnamed column", "a,,c\n1,2,3\n", "line 2: column 2 holds '2' but has no name"),
                argumentSet("row of units", "a,b\nkg,cm\n1,2\n3,4\n", "line 2: column 'a' holds 'kg'"),
                argumentSet(
                        "row of totals", "id,x\nA,1\nB,2\nTotal,3\n\n", "line 4: the last row is labelled as a total"),
                argumentSet("quote open at the end", "a,b\n1,x\n2,\"y\n3,z\n", "line 3: the quote that opens cell 2"),
                argumentSet(
                        "quote open in a long file",
                        "a,b\n" + ROWS + "2,\"y\n" + ROWS,
                        "line 5002: cell 2 is longer than"),
                argumentSet("text after a quote", "a,b\n1,\"x\"y\n", "line 2: cell 2 has text after its closing quote"),
                argumentSet("long cell", "a,b\n1," + "x".repeat(Limits.CELL_LENGTH + 1), "longer than 10000"),
                argumentSet("too many columns", "a;".repeat(Limits.COLUMNS) + "a", "at most 200000 cells"),
                argumentSet("workbook", "PK\3\4rest", "workbook"),
                argumentSet("gzip", "\u001f\u008b\b", "the gzip file is cut short"),
                argumentSet(
                        "not what its mark says",
                        "\u00ef\u00bb\u00bfa,b\n" + ROWS + "1,\u00fc\n",
                        "line 5002: the text is not valid UTF-8"));
    }

    @ParameterizedTest
    @MethodSource
    void refused(String bytes, String message) {
        assertThatThrownBy(() -> read(file(bytes.getBytes(ISO_8859_1), CsvOptions.DETECT)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("t.csv")
                .hasMessageContaining(message);
    }

    @Test
    void theLimitsThemselvesAreAllowed() {
        String cell = "x".repeat(Limits.CELL_LENGTH);
        assertThat(second(read("a,b\n1," + cell + "\n"))).containsExactly(cell);
        String names = IntStream.range(0, Limits.COLUMNS).mapToObj(j -> "x" + j).collect(Collectors.joining(","));
        assertThat(read(names + "\n" + "1,".repeat(Limits.COLUMNS - 1) + "2\n").get(1))
                .hasSize(Limits.COLUMNS)
                .endsWith(2.0);
    }

    @Test
    void aRowPastTheLimitIsRefusedEvenIfItsLongCellIsNotRead() {
        CsvFile file = file("a,b\n" + ROWS + "1," + "x".repeat(RecordBuffer.MOST_BYTES + (1 << 17)) + "\n" + ROWS);
        assertThatThrownBy(() -> read(file.table(List.of(), List.of("b"))))
                .hasMessageContaining("line 5002: a row may have at most 200000 cells and 32 MB");
    }

    @Test
    void totalIsACategoryIfItRecursOrTheColumnIsDeclaredText() {
        assertThat(read("kind,x\ntotal,1\npartial,2\ntotal,3\n")).hasSize(4);
        assertThat(read(file("kind,x\npartial,2\ntotal,3\n").table(List.of("kind"), List.of())))
                .hasSize(3);
    }

    @Test
    void aFileThatChangesBetweenPassesIsRefused() throws IOException {
        RowSource table = file("a,b\n1,2\n").table(List.of(), List.of());
        Files.writeString(folder.resolve("t.csv"), "3,4\n", StandardOpenOption.APPEND);
        assertThatThrownBy(table::open).isInstanceOf(InputException.class).hasMessageContaining("changed");
    }
}
