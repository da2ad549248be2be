package org.selinf.cli.csv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.selinf.cli.csv.Sample.Line;

/** The column names of a file, and which cell of a row belongs to each. */
final class Header {
    private static final String HOW_TO_READ = "the file seems to have no header. Add a line that names each column, "
            + "or give --no-header to call them column1, column2 and so on. If it has one, give its place with "
            + "--header-line.";

    /** So many delimiters inside quotes are seldom all in the places that rows would have them by chance. */
    private static final int TELLING_DELIMITERS = 3;

    private final long line;
    private final long nextLine;
    private final List<String> labels;
    private final List<String> names;
    private final Map<String, String> repeated = new LinkedHashMap<>();
    private final int[] cells;
    private final int[] unnamed;
    private final int width;
    private final boolean likeData;

    /** Of columns with one name, only the first is listed. */
    private Header(Source source, long line, long nextLine, List<String> texts, boolean likeData) {
        this.line = line;
        this.nextLine = nextLine;
        this.likeData = likeData;
        int last = texts.size();
        while (texts.get(last - 1).isEmpty()) {
            last--;
        }
        width = last;
        labels = texts.subList(0, width).stream().map(Texts::name).toList();
        unnamed = IntStream.range(1, width)
                .filter(cell -> labels.get(cell).isEmpty())
                .toArray();
        Map<String, Integer> first = new LinkedHashMap<>(2 * width);
        for (int cell = 0; cell < width; cell++) {
            String name = labels.get(cell);
            Integer earlier = name.isEmpty() ? null : first.putIfAbsent(name, cell);
            if (earlier != null) {
                String both = "columns " + (earlier + 1) + " and " + (cell + 1) + " are both ";
                refuseIfLikeData(source, both + Texts.quote(name));
                repeated.putIfAbsent(name, both);
            }
        }
        names = List.copyOf(first.keySet());
        cells = first.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Refuses the file if a column that is to be read shares its name. */
    void refuseRepeated(Source source, Predicate<String> read) {
        repeated.forEach((name, both) -> {
            if (read.test(name)) {
                throw source.error(
                        line,
                        both + "named " + Texts.quote(name)
                                + ", so results could not tell them apart. Rename one, or give the line of the "
                                + "column names with --header-line.");
            }
        });
    }

    /** Finds the names in a sample; if their line is given, they are its first record. */
    static Header find(Source source, Sample sample, OptionalInt givenLine) {
        boolean given = givenLine.isPresent();
        List<Line> lines = sample.lines();
        if (sample.tooWide().isPresent()) {
            throw sample.tooWide().get();
        }
        if (lines.isEmpty()) {
            throw source.error(given ? "there is nothing from the header line on." : "the file is empty.");
        }
        if (givenLine.equals(OptionalInt.of(CsvOptions.NO_HEADER))) {
            List<String> numbered = IntStream.rangeClosed(1, sample.width())
                    .mapToObj(column -> "column" + column)
                    .toList();
            return new Header(source, CsvOptions.NO_HEADER, 1, numbered, false);
        }
        int index = given ? 0 : locate(sample);
        Line header = lines.get(index);
        long numbers = header.numbers();
        if (!given && numbers > (index == 0 ? header.filled() - 1 : header.filled() / 2)) {
            throw source.error(
                    header.number(),
                    "expected the names of " + header.cells().size() + " columns by this line, but it holds "
                            + "numbers, so " + HOW_TO_READ);
        }
        if (index > 0) {
            source.note("the column names are taken from line " + header.number() + "; what is above it is skipped.");
        }
        List<String> labels = reread(source, sample.delimiter(), header);
        if (hasExtraRowNames(labels, lines.subList(index + 1, lines.size()))) {
            labels.add(0, "");
        }
        return new Header(
                source, header.number(), header.next(), labels, !given && numbers > 0 && isLikeData(header, sample));
    }

    /** The sample only glanced at the names, but a fault in one is a fault of the file. */
    private static List<String> reread(Source source, char delimiter, Line header) {
        List<String> texts = new ArrayList<>();
        try (Pass pass = new Pass(source, delimiter, DecimalMark.POINT, header.number())) {
            pass.next();
            for (int cell = 0; cell < header.cells().size(); cell++) {
                texts.add(pass.records().row().text(cell));
            }
        }
        return texts;
    }

    /** Whether a line has numbers wherever the rest of the sample has. Years as names look so too. */
    private static boolean isLikeData(Line header, Sample sample) {
        List<Line> regular = sample.regular();
        return header.cells().size() == sample.width()
                && IntStream.range(0, sample.width())
                        .filter(cell -> regular.stream()
                                .allMatch(line -> line.number() <= header.number()
                                        || Numbers.isNumber(line.cells().get(cell))))
                        .allMatch(cell -> Numbers.isNumber(header.cells().get(cell)));
    }

    /** Blames a fault on the lack of a header, if the names look like a row of data. */
    void refuseIfLikeData(Source source, String fault) {
        if (likeData) {
            throw source.error(line, fault + " and this line looks like data, so " + HOW_TO_READ);
        }
    }

    /**
     * A title fills at most half of the columns. A longer preamble is known by a fuller line of words between it and
     * the first row of numbers.
     */
    private static int locate(Sample sample) {
        List<Line> lines = sample.lines();
        List<Line> regular = sample.regular();
        int width = sample.width();
        long used =
                IntStream.range(0, width).filter(cell -> isUsed(regular, cell)).count();
        int first = IntStream.range(0, lines.size())
                .filter(i -> 2 * lines.get(i).filled() > used)
                .findFirst()
                .orElse(0);
        int best = first;
        for (int i = first + 1; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.cells().size() != width) {
                continue;
            }
            if (line.hasNumber()) {
                return best;
            }
            if (line.filled() > lines.get(best).filled()
                    && line.cells().stream()
                            .noneMatch(cell -> !cell.isEmpty() && MissingCells.USUAL.amongNumbers(cell))) {
                best = i;
            }
        }
        return first;
    }

    private static boolean isUsed(List<Line> lines, int cell) {
        for (Line line : lines) {
            if (!line.cells().get(cell).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** R's write.table gives the row names no header cell at all. They are distinct, and never fractions. */
    private static boolean hasExtraRowNames(List<String> labels, List<Line> rows) {
        List<String> firsts = rows.stream().map(row -> row.cells().get(0)).toList();
        return rows.size() > 1
                && rows.stream().allMatch(row -> row.cells().size() == labels.size() + 1)
                && rows.stream().anyMatch(row -> !row.cells().get(labels.size()).isEmpty())
                && firsts.stream().distinct().count() == rows.size()
                && firsts.stream().allMatch(name -> name.matches("\\d+") || !Numbers.isNumber(name));
    }

    /** Whether each row starts with a cell that belongs to no column. */
    boolean hasRowNames() {
        return cells[0] > 0;
    }

    /** The cells of a row, up to the last that has a name. */
    int width() {
        return width;
    }

    /** The line on which the rows begin. */
    long nextLine() {
        return nextLine;
    }

    List<String> names() {
        return names;
    }

    /** The name over each cell of a row; empty where there is none. */
    List<String> labels() {
        return labels;
    }

    /** The cell of a row that holds the column. */
    int cell(int column) {
        return cells[column];
    }

    /** Refuses a row whose values cannot be matched to the names. Empty cells without a name do no harm. */
    void check(Row row) {
        RecordBuffer record = row.record();
        // A stray quote leaves no doubt about the other cells only if there are just as many as there should be.
        if (record.size() != width && record.firstStray().isPresent()) {
            throw record.error(record.firstStray().get().fault());
        }
        if (record.lines() > 1) {
            noteQuotedRows(record);
        }
        boolean ragged = record.size() < width;
        for (int cell = width; cell < record.size(); cell++) {
            ragged |= !row.isEmpty(cell);
        }
        if (ragged) {
            throw record.error("the row has " + record.size() + (record.size() == 1 ? " cell" : " cells")
                    + (line == CsvOptions.NO_HEADER ? " but most have " : " but the header on line " + line + " has ")
                    + width + ", so it is unclear which value is which. "
                    + (record.size() < width
                            ? "Complete the row or remove it."
                            : "Name every column, and put a cell that holds the delimiter in quotes."));
        }
        for (int cell : unnamed) {
            if (!row.isEmpty(cell)) {
                throw record.error("column " + (cell + 1) + " holds " + Texts.quote(row.glance(cell))
                        + " but has no name on line " + line + ". Name the column or remove it.");
            }
        }
    }

    /** Two stray quotes can pair up, and then make one cell of all the rows between them. */
    private void noteQuotedRows(RecordBuffer record) {
        if ((record.lines() - 1L) * (width - 1) >= TELLING_DELIMITERS
                && record.everyLineHas(width)
                && record.remarks().raise(Remarks.Topic.QUOTED_ROWS)) {
            record.remarks()
                    .source()
                    .note("lines " + record.line() + " to " + (record.line() + record.lines() - 1)
                            + " are read as one row, since a quoted cell spans them, but each looks like a row. "
                            + "If they are rows, remove the quote on line " + record.line() + ".");
        }
    }
}
