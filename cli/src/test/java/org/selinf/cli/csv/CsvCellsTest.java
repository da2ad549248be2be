package org.selinf.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** The types of columns and the values of cells. */
class CsvCellsTest extends Tables {
    @ParameterizedTest
    @ValueSource(
            strings = {"", " ", "NA", "na", "N/A", "#N/A", "NaN", "nan", "NULL", "None", "?", ".", "-", "\\N", "<NA>"})
    void missingNumbers(String spelling) {
        assertThat(second(read("y,x\n1,2.5\n2," + spelling + "\n"))).containsExactly(2.5, Double.NaN);
    }

    @Test
    void noneAndMinusAreCategoriesAmongText() {
        assertThat(second(read("y,x\n1,None\n2,-\n3,Na\n4,NA\n5,\n6,mild\n")))
                .containsExactly("None", "-", "Na", null, null, "mild");
    }

    @Test
    void theUsersSpellingsOfMissingReplaceTheUsualOnes() {
        CsvOptions options = new CsvOptions(
                Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.of(Set.of("-999")));
        assertThat(read("x,region\n-999,NA\n1,-999\n2,EU\n", options).subList(1, 3))
                .hasToString("[[NaN, NA], [1.0, null]]");
    }

    @Test
    void infinitiesAreLeftForTheEngineToRefuse() {
        double inf = Double.POSITIVE_INFINITY;
        assertThat(second(read("y,x\n1,Inf\n2,-inf\n3,Infinity\n4,1e999\n"))).containsExactly(inf, -inf, inf, inf);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "31/01/2024",
                "1/31/24",
                "31.01.2024",
                "2024/01/31",
                "31 Jan 2024",
                "31-Jan-24",
                "\"January 31, 2024\"",
                "2024-01-31T10:15:30Z",
                "2024-01-31 10:15:30.5+01:00",
                "10:15",
                "\"[1, 2]\""
            })
    void datesTimesAndListsAreNeverRead(String cell) {
        assertThat(second(read("y,x\n1," + cell + "\n"))).containsExactly(ColumnType.OTHER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oops", "1.5d", "0x10", "1e", "1.2.3", "#DIV/0!", "<0.1", "10²", "12 kg", "--1"})
    void aStrayWordIsAnErrorThatNamesTheCell(String word) {
        assertThatThrownBy(() -> read("y,x\n1,2\n\n2," + word + "\n3,4\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv, line 4", "column 'x'", "'" + word + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"45%", "$12.50", "(12.5)", "12.5-", "3 €"})
    void aColumnOfFormattedNumbersDoesNotBecomeCategories(String cell) {
        assertThatThrownBy(() -> read("y,x\n1," + cell + "\n2," + cell + "\n"))
                .hasMessageContainingAll("line 2", cell, "not a plain number");
    }

    @Test
    void measurementsMostlyBelowADetectionLimitDoNotBecomeCategories() {
        String rows = IntStream.range(0, 90)
                .mapToObj(i -> i + "," + (i % 3 == 0 ? i + ".5" : "low") + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read("y,x\n" + rows)).hasMessageContainingAll("line 3", "'low'");
    }

    @Test
    void aStrayWordBeyondTheHeadIsAnError() {
        assertThatThrownBy(() -> read("y,x\n" + "1,2\n".repeat(5000) + "1,oops\n"))
                .hasMessageContainingAll("line 5002", "'oops'");
    }

    @Test
    void wordsThatFillTheHeadOfANumericColumnAreAnError() {
        assertThatThrownBy(() -> read("y,x\n" + "1,pending\n".repeat(1500) + "1,2\n".repeat(5000)))
                .hasMessageContainingAll("line 2", "'pending'");
    }

    @Test
    void aNumberAmongWordsIsACategoryWithANote() {
        assertThat(second(read("y,x\n1,a\n2,b\n3,0\n"))).containsExactly("a", "b", "0");
        assertThat(notes).singleElement().asString().contains("'x'", "categories");
    }

    @Test
    void aColumnThatIsNotAskedForIsNotParsed() {
        try (RowCursor cursor =
                file("y,x\n1,oops\n2,3\n").table(List.of(), List.of()).open()) {
            assertThat(cursor.next()).isTrue();
            assertThat(cursor.number(0)).isEqualTo(1);
        }
    }

    @Test
    void aColumnCanBeDeclaredText() {
        assertThat(second(read(file("y,x\n1,01\n2,2\n3,3+\n").table(List.of("x"), List.of()))))
                .containsExactly("01", "2", "3+");
        assertThatThrownBy(() -> file("y,x\n1,2\n").table(List.of("z"), List.of()))
                .hasMessageContaining("'z'");
    }

    @Test
    void aColumnEmptyInTheHeadTakesItsTypeFromLaterRows() {
        List<List<Object>> table = read("y,n,t,e\n" + "1,,NA,\n".repeat(3500) + "1,2.5,a,\n");
        assertThat(table.get(3501)).containsExactly(1.0, 2.5, "a", ColumnType.EMPTY);
    }

    @Test
    void aMarkThatMaySeparateThousandsIsNotGuessed() {
        assertThatThrownBy(() -> read("y;x\n1;1.234\n")).hasMessageContainingAll("line 2", "'1.234'", "--decimal");
        assertThatThrownBy(() -> read("y\tx\n1\t1,234\n")).hasMessageContainingAll("line 2", "'1,234'", "--decimal");
        assertThat(second(read("y;x\n1;1.234\n", decimal(DecimalMark.POINT)))).containsExactly(1.234);
        assertThat(second(read("y;x\n1;1.234\n", decimal(DecimalMark.COMMA)))).containsExactly(1234.0);
    }

    @Test
    void aMarkThatOtherCellsShowToSeparateThousandsIsNoted() {
        assertThat(second(read("y;x\n0,5;1.234\n1;2.345\n"))).containsExactly(1234.0, 2345.0);
        assertThat(notes).singleElement().asString().contains("'1.234' on line 2", "1234", "--decimal");
    }

    @Test
    void bothMarksInOneFileAreAnError() {
        assertThatThrownBy(() -> read("y;x\n1,5;2.5\n")).hasMessageContainingAll("'2.5'", "--decimal");
    }

    private static CsvOptions decimal(DecimalMark mark) {
        return new CsvOptions(
                Optional.empty(), Optional.empty(), Optional.of(mark), OptionalInt.empty(), Optional.empty());
    }

    @Test
    void everyPassGivesTheSameRowsAndKnowsWhereItIs() {
        RowSource table = file("Title\ny,x\n\n1,\"a\nb\"\n2,c\n").table(List.of(), List.of());
        assertThat(read(table)).hasSize(3).isEqualTo(read(table));
        try (RowCursor cursor = table.open()) {
            cursor.next();
            cursor.next();
            assertThat(cursor.location()).isEqualTo("row 2 (line 6)");
            assertThat(cursor.fractionRead()).isEqualTo(1);
        }
    }
}
