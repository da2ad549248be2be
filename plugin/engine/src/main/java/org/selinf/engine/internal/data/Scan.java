package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowSource;

/**
 * The first full pass over a table. It checks the cells and takes their moments, and it keeps the blocks if they fit
 * a share of the memory; otherwise later passes read the source again.
 */
record Scan(Design design, ResponseCoding response, long dropped, String fingerprint) {
    private static final double SHARE_OF_MEMORY = 0.35;

    /** An intercept, one coefficient, and two rows more to tell signal from noise. */
    private static final int SPARE_ROWS = 3;

    static Scan of(RowSource source, UsedColumns used, SelectionOptions options, List<String> warnings, Work work) {
        double cellsToKeep = SHARE_OF_MEMORY * work.execution().memory() / Double.BYTES;
        Moments[] moments = new Moments[used.columns().size()];
        SortedSet<Double> responses = new TreeSet<>();
        List<double[][]> kept = new ArrayList<>();
        try (CellReader reader = new CellReader(source, used, options.missingValues(), work)) {
            for (double[][] cells = reader.next(); cells != null; cells = reader.next()) {
                for (int c = 0; c < cells.length; c++) {
                    Moments block = Moments.of(cells[c]);
                    moments[c] = moments[c] == null ? block : moments[c].merge(block);
                }
                for (int i = 0; i < cells[0].length && responses.size() < 3; i++) {
                    responses.add(cells[used.response()][i] + 0.0);
                }
                kept.add(cells);
                if (reader.rows() * moments.length > cellsToKeep) {
                    kept.clear();
                }
            }
            checkRows(reader, 1);
            if (reader.dropped() > 0) {
                warnings.add("Left out " + Names.count(reader.dropped(), "row") + " of "
                        + (reader.rows() + reader.dropped()) + " for missing cells (" + reader.missingCells() + ").");
            }
            ResponseCoding response =
                    ResponseCoding.of(options, moments[used.response()], responses, reader.levels(used.response()));
            Encoder encoder = new Encoder(used, reader, moments, response, warnings);
            List<String> wild = IntStream.range(0, moments.length)
                    .filter(c -> !used.isText(c) && moments[c].hasWildValue())
                    .mapToObj(used::name)
                    .toList();
            if (!wild.isEmpty()) {
                warnings.add("One extreme value holds over 90% of the variation in " + Names.list(wild)
                        + ", and can hide real effects. If it is a mistake or a code for missing, correct it.");
            }
            String fingerprint = reader.fingerprint();
            boolean fits = reader.rows() * Math.max(moments.length, encoder.size()) <= cellsToKeep;
            Design design = encoder.design(
                    fits ? cached(kept, encoder, work) : streamed(source, used, options, encoder, fingerprint));
            checkRows(reader, design.fixed());
            return new Scan(design, response, reader.dropped(), fingerprint);
        }
    }

    private static void checkRows(CellReader reader, int fixed) {
        if (reader.rows() + reader.dropped() == 0) {
            throw new InputException("The table has no rows.");
        }
        if (reader.rows() < fixed + SPARE_ROWS) {
            throw new InputException("There are too few rows: " + reader.rows() + ", where at least "
                    + (fixed + SPARE_ROWS) + " are needed."
                    + (reader.dropped() == 0
                            ? ""
                            : " Missing cells cost " + Names.count(reader.dropped(), "row") + " ("
                                    + reader.missingCells() + ")."));
        }
    }

    private static Design.Blocks cached(List<double[][]> cells, Encoder encoder, Work encoding) {
        List<Block> blocks = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            encoding.check();
            blocks.add(encoder.encode(index, cells.set(index, null)));
        }
        return (work, action) -> {
            for (Block block : blocks) {
                work.check();
                action.accept(block);
            }
        };
    }

    private static Design.Blocks streamed(
            RowSource source, UsedColumns used, SelectionOptions options, Encoder encoder, String fingerprint) {
        return (work, action) -> {
            try (CellReader reader = new CellReader(source, used, options.missingValues(), work)) {
                int index = 0;
                for (double[][] cells = reader.next(); cells != null; cells = reader.next()) {
                    action.accept(encoder.encode(index++, cells));
                }
                if (!reader.fingerprint().equals(fingerprint)) {
                    throw CellReader.changed();
                }
            }
        };
    }
}
