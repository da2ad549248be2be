package org.selinf.cli.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selinf.engine.run.InputException;

/**
 * The first records of a file, as one delimiter splits them.
 *
 * @param failure what cut the sample short
 */
record Sample(char delimiter, List<Line> lines, Optional<InputException> failure) {
    private static final int MOST_LINES = 100;
    private static final int FEWEST_LINES = 5;
    private static final int MOST_CHARACTERS = 1 << 18;

    /** The first wins a tie. */
    private static final String DELIMITERS = ",;\t|";

    /** A record that is not blank, and the line on which it starts. */
    record Line(long number, List<String> cells) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        long numbers() {
            return cells.stream().filter(Numbers::isNumber).count();
        }
    }

    /** Takes the delimiter that splits the most records into the same number of cells. */
    static Sample detect(Source source, Optional<Character> delimiter, long firstLine) {
        if (delimiter.isPresent()) {
            return read(source, delimiter.get(), firstLine);
        }
        Comparator<Sample> fit = Comparator.comparingLong(Sample::agreement)
                .thenComparingLong(sample -> sample.agreement() == 0
                        ? 0
                        : sample.lines.stream().mapToLong(Line::numbers).sum());
        Sample best = null;
        for (char candidate : DELIMITERS.toCharArray()) {
            Sample sample = read(source, candidate, firstLine);
            if (best == null || fit.compare(sample, best) > 0) {
                best = sample;
            }
        }
        if (best.agreement() > 0) {
            return best;
        }
        Sample spaced = read(source, ' ', firstLine);
        return spaced.agreement() > 1 ? spaced : best;
    }

    private static Sample read(Source source, char delimiter, long firstLine) {
        List<Line> lines = new ArrayList<>();
        try (Records records = new Records(source, delimiter, firstLine)) {
            RecordBuffer row = records.row();
            long characters = 0;
            try {
                while ((lines.size() < FEWEST_LINES || lines.size() < MOST_LINES && characters < MOST_CHARACTERS)
                        && records.next()) {
                    lines.add(new Line(row.line(), row.texts()));
                    characters += row.length() + row.size();
                }
            } catch (InputException e) {
                if (row.tooWide()) {
                    throw e;
                }
                return new Sample(delimiter, lines, Optional.of(e));
            }
        }
        return new Sample(delimiter, lines, Optional.empty());
    }

    /** The commonest number of cells, other than 1; of two that are as common, the one that got there first. */
    int width() {
        Map<Integer, Integer> counts = new HashMap<>();
        int width = 1;
        for (Line line : lines) {
            int size = line.cells().size();
            if (size > 1 && counts.merge(size, 1, Integer::sum) > counts.getOrDefault(width, 0)) {
                width = size;
            }
        }
        return width;
    }

    /** The records of the commonest width. */
    List<Line> regular() {
        int width = width();
        return lines.stream().filter(line -> line.cells().size() == width).toList();
    }

    private long agreement() {
        return width() == 1 ? 0 : regular().size();
    }
}
