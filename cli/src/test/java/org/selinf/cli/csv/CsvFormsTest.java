package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table is saved, it gives the cells of the clean file. */
class CsvFormsTest extends Tables {
    private static final String CLEAN = """
            größe,région,ok,y
            1.5,Süd,true,-2
            1250.25,Nord,false,3
            0.125,Süd,true,4
            """;

    private static final List<List<Object>> CELLS = List.of(
            List.of("größe", "région", "ok", "y"),
            List.of(1.5, "Süd", "true", -2.0),
            List.of(1250.25, "Nord", "false", 3.0),
            List.of(0.125, "Süd", "true", 4.0));

    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

    static Stream<Arguments> silentForms() {
        String quoted = CLEAN.replaceAll("[^,\n]+", "\"$0\"");
        return Stream.of(
                argumentSet("clean", CLEAN),
                argumentSet("CRLF", CLEAN.replace("\n", "\r\n")),
                argumentSet("CR", CLEAN.replace("\n", "\r")),
                argumentSet("mixed line ends", CLEAN.replace("3\n", "3\r\n")),
                argumentSet("no last line end", CLEAN.strip()),
                argumentSet("DOS end of file", CLEAN + "\u001a"),
                argumentSet("tabs", CLEAN.replace(',', '\t')),
                argumentSet("bars", CLEAN.replace(',', '|')),
                argumentSet("spaces", CLEAN.replace(',', ' ')),
                argumentSet("semicolons", CLEAN.replace(',', ';')),
                argumentSet("semicolons and decimal commas", EUROPEAN),
                argumentSet("tabs and decimal commas", EUROPEAN.replace(';', '\t')),
                argumentSet("quoted decimal commas", quoted.replace('.', ',')),
                argumentSet("quoted", quoted),
                argumentSet("quoted, no last line end", quoted.strip()),
                argumentSet("quoted and padded", quoted.replace(",", " , ")),
                argumentSet("padded", CLEAN.replace(",", " \u00a0,  ")),
                argumentSet("blank rows", "\n" + CLEAN.replace("\n", "\n\n  \n,,,\n")),
                argumentSet("a delimiter after every line", CLEAN.replace("\n", ",\n")),
                argumentSet("a delimiter after the rows", CLEAN.replaceAll("(\\d)\n", "$1,\n")),
                argumentSet("a delimiter after the header", CLEAN.replace("y\n", "y,\n")),
                argumentSet("an empty unnamed column", CLEAN.replaceAll("(?m)^([^,]*),", "$1,,")),
                argumentSet("accents apart", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
                argumentSet(
                        "booleans in capitals", CLEAN.replace("true", "TRUE").replace("false", "False")),
                argumentSet("exponents", CLEAN.replace("1250.25", "1.25025E+03")),
                argumentSet("a typographic minus", CLEAN.replace('-', '\u2212')),
                argumentSet("full-width digits", CLEAN.replace('3', '\uff13')),
                argumentSet("thousands commas", CLEAN.replace("1250.25", "\"1,250.25\"")),
                argumentSet("thousands points", EUROPEAN.replace("1250", "1.250")),
                argumentSet("thousands spaces", EUROPEAN.replace("1250", "1\u202f250")));
    }

    @ParameterizedTest
    @MethodSource
    void silentForms(String text) {
        assertThat(read(text)).isEqualTo(CELLS);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Trial results\n",
                "Trial results, 2024\n\n",
                "Trial results,,,\n,,,\n",
                "Exported:,2024-01-31\nRows:,3\n\n",
                "Exported,by,the lab\nRows:,3\n",
                ",Patient,Patient,Outcome\n",
                "# a comment\n# another\n",
                "sep=,\n"
            })
    void skipsWhatIsAboveTheHeaderAndSaysSo(String title) {
        assertThat(read(title + CLEAN)).isEqualTo(CELLS);
        assertThat(notes)
                .singleElement()
                .asString()
                .contains("from line " + (title.lines().count() + 1));
    }

    @Test
    void theHeaderLineCanBeGiven() {
        CsvOptions third = new CsvOptions(
                Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.of(3), Optional.empty());
        assertThat(read("a \"title\r\nof,four,whole,cells\r\n" + CLEAN, third)).isEqualTo(CELLS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"\",", ",", ""})
    void leavesOutRowNamesAndSaysSo(String headerCell) {
        List<String> lines = CLEAN.lines().toList();
        String text = headerCell + lines.get(0) + "\n\"1\"," + lines.get(1) + "\n\"2\"," + lines.get(2) + "\n\"3\","
                + lines.get(3);
        assertThat(read(text)).isEqualTo(CELLS);
        assertThat(notes).singleElement().asString().contains("row names");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarks(String charset) {
        byte[] bytes = ("\ufeff\"größe\"" + CLEAN.substring(5)).getBytes(Charset.forName(charset));
        assertThat(read(file(bytes, CsvOptions.DETECT))).isEqualTo(CELLS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16WithoutAMark(String charset) {
        assertThat(read(file(CLEAN.getBytes(Charset.forName(charset)), CsvOptions.DETECT)))
                .isEqualTo(CELLS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void gzipIsKnownByItsContents(String charset) throws IOException {
        assertThat(read(file(RandomCsv.gzip(CLEAN.getBytes(charset)), CsvOptions.DETECT)))
                .isEqualTo(CELLS);
    }

    @Test
    void halfASurrogatePairInAnUnreadCellKeepsTheDelimiterAfterIt() {
        byte[] bytes = "a,b\n?,1\n".getBytes(UTF_16BE);
        bytes[8] = (byte) 0xd8;
        assertThat(second(read(file(bytes, CsvOptions.DETECT).table(List.of(), List.of("a")))))
                .containsExactly(1.0);
    }

    @Test
    void windows1252IsReadWithANote() {
        assertThat(read(file(EUROPEAN.getBytes(Charset.forName("windows-1252")), CsvOptions.DETECT)))
                .isEqualTo(CELLS);
        assertThat(notes).isNotEmpty().allMatch(note -> note.contains("--encoding"));
    }

    @Test
    void oneWindowsByteFarIntoAUtf8FileIsTheSameLetter() {
        byte[] bytes = ("x,g\n" + "1,Süd\n".repeat(40_000) + "1,S?d").getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xfc;
        assertThat(second(read(file(bytes, CsvOptions.DETECT)))).hasSize(40_001).containsOnly("Süd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "Shift_JIS", "GBK"})
    void otherCodePagesAreNamed(String name) {
        Charset charset = Charset.forName(name);
        CsvOptions options = new CsvOptions(
                Optional.of(charset), Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty());
        assertThat(read(file("вес,y\n1,да\n".getBytes(charset), options)))
                .containsExactly(List.of("вес", "y"), List.of(1.0, "да"));
    }

    @Test
    void quotedCellsKeepDelimitersQuotesAndLineBreaks() {
        assertThat(read("\"a, b\",c\n1,\"x,\"\"y\"\"\nz\"\n2,5\" nail\n"))
                .containsExactly(List.of("a, b", "c"), List.of(1.0, "x,\"y\"\nz"), List.of(2.0, "5\" nail"));
    }

    @Test
    void commasInTheNamesOfASemicolonFileDoNotSplitIt() {
        assertThat(read("a, kg;b, cm;c, s\n1,5;2,5;3,5\n4,5;5,5;6,5\n").get(1)).containsExactly(1.5, 2.5, 3.5);
    }

    @Test
    void norDoCommasInTheQuotedCellsOfAFileWithSpaces() {
        assertThat(read("\"a, kg\" \"b\"\n\"x, y\" 1\n\"x, z\" 2\n").get(1)).containsExactly("x, y", 1.0);
    }

    @Test
    void numbersMayNameColumns() {
        assertThat(read("y,400,410,420\n1,2,3,4\n").get(0)).containsExactly("y", "400", "410", "420");
    }

    @Test
    void aFirstRowOfMissingCellsIsNotTheHeader() {
        assertThat(read(",a,b\nr1,NA,NA\nr2,1,2\n")).hasSize(3).first().isEqualTo(List.of("a", "b"));
    }
}
