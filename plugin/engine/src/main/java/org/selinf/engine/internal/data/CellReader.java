package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.run.MissingCellsException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/**
 * One pass over the used columns, in blocks of raw cells: numbers as they are, text as level codes. It applies the
 * rules for missing, infinite and impossible cells and for rows without weight, and takes the fingerprint.
 */
final class CellReader implements AutoCloseable {
    private static final int CELLS_IN_BLOCK = 1 << 23;
    private static final int CELLS_BETWEEN_CHECKS = 1 << 16;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final RowCursor cursor;
    private final UsedColumns used;
    private final MissingValues policy;
    private final Work work;
    private final Levels[] levels;
    private final String[] texts;
    private final int height;
    private final long[] missing;
    private final Map<Integer, CellRule> rules = new TreeMap<>();
    private final int response;
    private final int weight;
    private final int status;
    private final int cluster;
    private final Set<String> statuses = new LinkedHashSet<>();
    private long weightless;
    private long rows;
    private long dropped;
    private long fingerprint;
    private boolean exhausted;

    CellReader(RowSource source, UsedColumns used, MissingValues policy, Optional<CellRule> responseRule, Work work) {
        int width = used.columns().size();
        this.used = used;
        this.policy = policy;
        this.work = work;
        // The height depends on the width alone, so streamed and cached tables add up in the same order.
        height = Math.max(32, Math.min(512, CELLS_IN_BLOCK / width));
        work.requireMemory(3.0 * Double.BYTES * height * width, "Reading " + width + " columns", "use fewer columns");
        levels = new Levels[width];
        response = used.position(RowRole.RESPONSE);
        weight = used.position(RowRole.WEIGHT);
        status = used.position(RowRole.STATUS);
        cluster = used.position(RowRole.CLUSTER);
        Arrays.setAll(levels, c -> used.isText(c) || c == cluster ? new Levels() : null);
        used.roles().forEach(role -> role.rule().ifPresent(rule -> rules.put(used.position(role), rule)));
        responseRule.ifPresent(rule -> rules.put(response, rule));
        texts = new String[width];
        missing = new long[width];
        cursor = source.open();
    }

    /** The next block, a column to an array; null after the last. */
    double[][] next() {
        if (exhausted) {
            return null;
        }
        double[][] cells = new double[levels.length][height];
        int filled = 0;
        int rowsBetweenChecks = 1 + CELLS_BETWEEN_CHECKS / levels.length;
        while (filled < height && !exhausted) {
            exhausted = !cursor.next();
            if (!exhausted) {
                if ((rows + filled + dropped + weightless) % rowsBetweenChecks == 0) {
                    work.progress(cursor.fractionRead());
                }
                if (isWeightless()) {
                    weightless++;
                } else if (readRow(cells, filled)) {
                    filled++;
                } else if (policy == MissingValues.FAIL) {
                    throw refuseMissing(rows + filled);
                } else {
                    dropped++;
                }
            }
        }
        if (filled == 0) {
            return null;
        }
        for (int c = 0; filled < height && c < cells.length; c++) {
            cells[c] = Arrays.copyOf(cells[c], filled);
        }
        rows += filled;
        addToFingerprint(cells);
        return cells;
    }

    private boolean isWeightless() {
        return weight >= 0 && cursor.number(used.positions()[weight]) == 0;
    }

    private boolean readRow(double[][] cells, int row) {
        int[] positions = used.positions();
        boolean complete = true;
        boolean anyText = false;
        for (int c = 0; c < positions.length; c++) {
            if (levels[c] == null) {
                double value = cursor.number(positions[c]);
                cells[c][row] = value;
                if (!Double.isFinite(value)) {
                    if (Double.isInfinite(value)) {
                        throw badCell(c, "an infinite value", "Correct it, or make it a missing cell.");
                    }
                    missing[c]++;
                    complete = false;
                }
            } else {
                anyText = true;
                texts[c] = c == cluster ? label(c) : cursor.text(positions[c]);
                if (texts[c] == null) {
                    missing[c]++;
                    complete = false;
                }
            }
        }
        if (complete) {
            checkRoles(cells, row);
        }
        for (int c = 0; complete && anyText && c < positions.length; c++) {
            if (levels[c] != null) {
                cells[c][row] = code(c, weight < 0 ? 1 : cells[weight][row]);
            }
        }
        return complete;
    }

    /** A cell as text, whichever type its column has; null if it is missing. */
    private String label(int column) {
        if (used.isText(column)) {
            return cursor.text(used.positions()[column]);
        }
        double value = cursor.number(used.positions()[column]);
        return Double.isNaN(value) ? null : Names.number(value);
    }

    private void checkRoles(double[][] cells, int row) {
        rules.forEach((column, rule) -> rule.check(cells[column][row], used.name(column), cursor));
        if (status >= 0 && statuses.add(label(status)) && statuses.size() > 2) {
            throw badCell(
                    status,
                    "a third value",
                    "A status has two, for an event and a censored time, but this one has " + Names.list(statuses)
                            + ". Recode it.");
        }
    }

    private int code(int column, double rowWeight) {
        if (texts[column].length() > Limits.CELL_LENGTH) {
            throw badCell(
                    column,
                    "a cell of more than " + Limits.CELL_LENGTH + " characters",
                    "Shorten it, or exclude the column.");
        }
        int code = levels[column].add(texts[column], rowWeight);
        if (column == response) {
            levels[column].locate(code, cursor::location);
        }
        if (code >= Limits.LEVELS && column != cluster) {
            throw column == response
                    ? RoleCells.tooManyClasses(used.name(column), Names.list(levels[column].sorted()))
                    : changed();
        }
        return code;
    }

    static InputException changed() {
        return new InputException("The table changed while it was being read. Run the analysis again.");
    }

    /** Reads on from the first row with a missing cell, so that one message can say what each way out would cost. */
    private InputException refuseMissing(long completeSoFar) {
        int first = columnsWithMissingCells().findFirst().orElseThrow();
        String found = "Column " + Names.quote(used.name(first)) + " has a missing cell in " + cursor.location() + ".";
        long complete = completeSoFar;
        long all = complete + 1;
        while (cursor.next()) {
            work.progress(cursor.fractionRead());
            if (!isWeightless()) {
                all++;
                complete += countMissing() ? 0 : 1;
            }
        }
        boolean excludable = columnsWithMissingCells().anyMatch(c -> c < used.predictors());
        if (Arrays.stream(missing).sum() == 1) {
            return new MissingCellsException(found + " Fill it in, " + (excludable ? "exclude the column, " : "")
                    + "or choose to drop rows with missing cells.");
        }
        return new MissingCellsException(found + " In all there are " + missingCells() + ". Fill them in, "
                + (excludable ? "exclude such predictors, " : "")
                + "or choose to drop rows with missing cells, which would leave " + complete + " of "
                + Names.count(all, "row") + ".");
    }

    /** Whether the current row has any. */
    private boolean countMissing() {
        boolean any = false;
        for (int c = 0; c < missing.length; c++) {
            int position = used.positions()[c];
            if (used.isText(c) ? cursor.text(position) == null : Double.isNaN(cursor.number(position))) {
                missing[c]++;
                any = true;
            }
        }
        return any;
    }

    private IntStream columnsWithMissingCells() {
        return IntStream.range(0, missing.length).filter(c -> missing[c] > 0);
    }

    private InputException badCell(int column, String problem, String remedy) {
        return new InputException("Column " + Names.quote(used.name(column)) + " has " + problem + " in "
                + cursor.location() + ". " + remedy);
    }

    /** Each row's cells are hashed in column order, and the rows' hashes are summed, so row order does not count. */
    private void addToFingerprint(double[][] cells) {
        long[] hashes = new long[cells[0].length];
        for (int c = 0; c < cells.length; c++) {
            double[] column = cells[c];
            Levels coded = levels[c];
            for (int i = 0; i < hashes.length; i++) {
                long cell = coded == null ? Double.doubleToRawLongBits(column[i] + 0.0) : coded.hash((int) column[i]);
                hashes[i] = mix(hashes[i] ^ mix(cell + MIXER));
            }
        }
        fingerprint += Arrays.stream(hashes).sum();
    }

    private static long mix(long bits) {
        long product = (bits ^ (bits >>> 32)) * MIXER;
        return product ^ (product >>> 29);
    }

    long rows() {
        return rows;
    }

    long dropped() {
        return dropped;
    }

    /** The rows left out for a weight of zero. */
    long weightless() {
        return weightless;
    }

    /** The weight of each row in a block that this reader gave. */
    double[] weights(double[][] cells) {
        return weight < 0 ? Vectors.filled(cells[0].length, 1) : cells[weight];
    }

    /** The columns in which cells were missing, with their counts. */
    String missingCells() {
        return Names.join(columnsWithMissingCells()
                .boxed()
                .sorted(Comparator.comparingLong(c -> -missing[c]))
                .map(c -> missing[c] + " in " + Names.quote(used.name(c)))
                .toList());
    }

    /** Null for a numeric column, unless it names the clusters. */
    Levels levels(int column) {
        return levels[column];
    }

    String fingerprint() {
        String names = used.columns().stream().map(Column::name).collect(Collectors.joining("\n"));
        return HexFormat.of().toHexDigits(Draws.hash(fingerprint, names));
    }

    @Override
    public void close() {
        cursor.close();
    }
}
