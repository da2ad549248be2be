package org.selinf.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.selinf.cli.csv.Sample.Line;

/** The column names of a file, and which cell of a row belongs to each. */
final class Header {
    private final long line;
    private final List<String> names = new ArrayList<>();
    private final int[] cells;
    private final int[] unnamed;
    private final int width;

    private Header(Source source, long line, List<String> labels) {
        this.line = line;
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
                throw source.error(
                        line,
                        "columns " + (earlier + 1) + " and " + (cell + 1) + " are both named " + Texts.quote(name)
                                + ", so results could not tell them apart. Rename one, or give the line of the "
                                + "column names with --header-line.");
            }
            names.add(name);
        }
    }

    /** Finds the names in a sample; if their line is {@code given}, they are its first record. */
    static Header find(Source source, Sample sample, boolean given) {
        List<Line> lines = sample.lines();
        if (sample.failure().isPresent()) {
            throw sample.failure().get();
        }
        if (lines.isEmpty()) {
            throw source.error(given ? "there is nothing from the header line on." : "the file is empty.");
        }
        int index = given ? 0 : locate(sample);
        Line header = lines.get(index);
        if (!given && header.numbers() > (index == 0 ? header.filled() - 1 : header.filled() / 2)) {
            throw source.error(
                    header.number(),
                    "expected the names of " + header.cells().size() + " columns by this line, but it holds "
                            + "numbers. Add a line that names each column, or give its place with --header-line.");
        }
        if (index > 0) {
            source.note("the column names are taken from line " + header.number() + "; what is above it is skipped.");
        }
        List<String> labels = new ArrayList<>(header.cells());
        if (hasExtraRowNames(labels, lines.subList(index + 1, lines.size()))) {
            labels.add(0, "");
        }
        if (labels.get(0).isEmpty()) {
            source.note("the first column has no name, so it is taken as row names and left out.");
        }
        return new Header(source, header.number(), labels);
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
    void check(Row row) {
        boolean ragged = row.size() < width;
        for (int cell = width; cell < row.size(); cell++) {
            ragged |= !row.isEmpty(cell);
        }
        if (ragged) {
            throw row.error("the row has " + row.size() + (row.size() == 1 ? " cell" : " cells")
                    + " but the header on line " + line + " has " + width + ", so it is unclear which value is which. "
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
