package org.selinf.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.selinf.cli.csv.Sample.Line;

/** The column names of a file, and which cell of a row belongs to each. */
final class Header {
    private static final String HOW_TO_READ = "the file seems to have no header. Add a line that names each column, "
            + "or give --no-header to call them column1, column2 and so on. If it has one, give its place with "
            + "--header-line.";

    private final long line;
    private final List<String> names = new ArrayList<>();
    private final int[] cells;
    private final int[] unnamed;
    private final int width;
    private final boolean likeData;

    private Header(Source source, long line, List<String> labels, boolean likeData) {
        this.line = line;
        this.likeData = likeData;
        cells = IntStream.range(0, labels.size())
                .filter(cell -> !labels.get(cell).isEmpty())
                .toArray();
        width = cells[cells.length - 1] + 1;
        unnamed = IntStream.range(1, width)
                .filter(cell -> labels.get(cell).isEmpty())
                .toArray();
        Map<String, Integer> seen = new HashMap<>();
        for (int cell : cells) {
            String name = Texts.name(labels.get(cell));
            Integer earlier = seen.put(name, cell);
            if (earlier != null) {
                refuseIfLikeData(
                        source, "columns " + (earlier + 1) + " and " + (cell + 1) + " are both " + Texts.quote(name));
                throw source.error(
                        line,
                        "columns " + (earlier + 1) + " and " + (cell + 1) + " are both named " + Texts.quote(name)
                                + ", so results could not tell them apart. Rename one, or give the line of the "
                                + "column names with --header-line.");
            }
            names.add(name);
        }
    }

    /** Finds the names in a sample; if their line is given, they are its first record. */
    static Header find(Source source, Sample sample, OptionalInt givenLine) {
        boolean given = givenLine.isPresent();
        List<Line> lines = sample.lines();
        if (sample.failure().isPresent()) {
            throw sample.failure().get();
        }
        if (lines.isEmpty()) {
            throw source.error(given ? "there is nothing from the header line on." : "the file is empty.");
        }
        if (givenLine.equals(OptionalInt.of(CsvOptions.NO_HEADER))) {
            List<String> numbered = IntStream.rangeClosed(1, sample.width())
                    .mapToObj(column -> "column" + column)
                    .toList();
            return new Header(source, CsvOptions.NO_HEADER, numbered, false);
        }
        int index = given ? 0 : locate(sample);
        Line header = lines.get(index);
        if (!given && header.numbers() > (index == 0 ? header.filled() - 1 : header.filled() / 2)) {
            throw source.error(
                    header.number(),
                    "expected the names of " + header.cells().size() + " columns by this line, but it holds "
                            + "numbers, so " + HOW_TO_READ);
        }
        if (index > 0) {
            source.note("the column names are taken from line " + header.number() + "; what is above it is skipped.");
        }
        List<String> labels = new ArrayList<>(header.cells());
        if (hasExtraRowNames(labels, lines.subList(index + 1, lines.size()))) {
            labels.add(0, "");
        }
        return new Header(source, header.number(), labels, !given && isLikeData(header, sample));
    }

    /** Whether a line has numbers, and has them wherever the rest of the sample has. Years as names look so too. */
    private static boolean isLikeData(Line header, Sample sample) {
        return header.numbers() > 0
                && header.cells().size() == sample.width()
                && IntStream.range(0, sample.width())
                        .filter(cell -> sample.regular().stream()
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
        long used = IntStream.range(0, width)
                .filter(cell -> regular.stream()
                        .anyMatch(line -> !line.cells().get(cell).isEmpty()))
                .count();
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
            if (line.numbers() > 0) {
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

    long line() {
        return line;
    }

    List<String> names() {
        return List.copyOf(names);
    }

    /** The cell of a row that holds the column. */
    int cell(int column) {
        return cells[column];
    }

    /** Refuses a row whose values cannot be matched to the names. Empty cells without a name do no harm. */
    void check(RecordBuffer row) {
        boolean ragged = row.size() < width;
        for (int cell = width; cell < row.size(); cell++) {
            ragged |= !row.isEmpty(cell);
        }
        if (ragged) {
            throw row.error("the row has " + row.size() + (row.size() == 1 ? " cell" : " cells")
                    + (line == CsvOptions.NO_HEADER ? " but most have " : " but the header on line " + line + " has ")
                    + width + ", so it is unclear which value is which. "
                    + (row.size() < width
                            ? "Complete the row or remove it."
                            : "Name every column, and put a cell that holds the delimiter in quotes."));
        }
        for (int cell : unnamed) {
            if (!row.isEmpty(cell)) {
                throw row.error("column " + (cell + 1) + " holds " + Texts.quote(row.text(cell))
                        + " but has no name on line " + line + ". Name the column or remove it.");
            }
        }
    }
}
