package org.selinf.cli.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selinf.engine.run.InputException;

/**
 * The first records of a file, as one delimiter splits them. No cell is a fault yet, since its column may be excluded.
 *
 * @param tooWide the error for the record that cut the sample short
 */
record Sample(char delimiter, List<Line> lines, Optional<InputException> tooWide) {
    private static final int MOST_LINES = 100;
    private static final int FEWEST_LINES = 5;
    private static final int MOST_BYTES = 1 << 18;

    /** The first wins a tie. */
    private static final String DELIMITERS = ",;\t|";

    /**
     * A record that is not blank.
     *
     * @param number the line on which it starts
     * @param next the line after it
     * @param misfit whether a quoted cell seems to end at another delimiter
     */
    record Line(long number, long next, int bytes, boolean misfit, List<String> cells) {
        long filled() {
            return cells.size() - Collections.frequency(cells, "");
        }

        long numbers() {
            return cells.stream().filter(Numbers::isNumber).count();
        }

        boolean hasNumber() {
            return cells.stream().anyMatch(Numbers::isNumber);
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
        Sample cutShort = null;
        for (char candidate : DELIMITERS.toCharArray()) {
            Sample sample = read(source, candidate, firstLine);
            if (best == null || fit.compare(sample, best) > 0) {
                best = sample;
            }
            if (sample.tooWide.isPresent()) {
                // Below the first record, the cause may be a long cell that the right delimiter would keep whole.
                if (sample.lines.isEmpty()) {
                    return sample;
                }
                cutShort = sample;
            }
        }
        if (best.agreement() > 0) {
            return best;
        }
        if (cutShort != null) {
            return cutShort;
        }
        Sample spaced = read(source, ' ', firstLine);
        return spaced.agreement() > 1 ? spaced : best;
    }

    private static Sample read(Source source, char delimiter, long firstLine) {
        List<Line> lines = new ArrayList<>();
        try (Pass pass = new Pass(source, delimiter, DecimalMark.POINT, firstLine)) {
            Row row = pass.records().row();
            RecordBuffer record = row.record();
            long total = 0;
            try {
                while ((lines.size() < FEWEST_LINES || lines.size() < MOST_LINES && total < MOST_BYTES)
                        && pass.next()) {
                    int bytes = record.end(record.size() - 1) - record.start(0) + 1;
                    lines.add(new Line(record.line(), pass.records().line(), bytes, isMisfit(record), row.glances()));
                    total += bytes;
                }
            } catch (InputException e) {
                if (!record.tooWide()) {
                    throw e;
                }
                return new Sample(delimiter, lines, Optional.of(e));
            }
        }
        return new Sample(delimiter, lines, Optional.empty());
    }

    /** Quoted cells with only a space between them are of a file whose delimiter is that space. */
    private static boolean isMisfit(RecordBuffer record) {
        return record.firstStray()
                .filter(stray -> stray.follower() == '"' || DELIMITERS.indexOf(stray.follower()) >= 0)
                .isPresent();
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

    /** The median length of the later half of the records, which are rows if any are. */
    int rowBytes() {
        int[] sorted = lines.stream()
                .skip(lines.size() / 2)
                .mapToInt(Line::bytes)
                .sorted()
                .toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    private long agreement() {
        Sample fitting = new Sample(
                delimiter, lines.stream().takeWhile(line -> !line.misfit()).toList(), tooWide);
        return fitting.width() == 1 ? 0 : fitting.regular().size();
    }
}
