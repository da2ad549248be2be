package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowSource;

/**
 * The first full pass over a table. It checks the cells and takes their moments, and it keeps the blocks if they fit
 * a share of the memory; otherwise later passes read the source again.
 *
 * @param clusters 0 where no column names them
 */
record Scan(
        Design design,
        ResponseCoding response,
        List<ColumnCoding> codings,
        long dropped,
        long weightless,
        long clusters,
        boolean wholeWeights,
        String fingerprint) {
    private static final double SHARE_OF_MEMORY = 0.35;

    /** An intercept, one coefficient, and two rows more to tell signal from noise. */
    private static final int SPARE_ROWS = 3;

    static Scan of(
            RowSource source,
            UsedColumns used,
            SelectionOptions options,
            ResponseReader family,
            Factors factors,
            List<String> warnings,
            Work work) {
        double cellsToKeep = SHARE_OF_MEMORY * work.execution().memory() / Double.BYTES;
        Function<Work, CellReader> readers =
                each -> new CellReader(source, used, options.missingValues(), family.rule(), each);
        Moments[] moments = new Moments[used.columns().size()];
        Map<RowRole, RoleCells> roles = new EnumMap<>(RowRole.class);
        List<double[][]> kept = new ArrayList<>();
        try (CellReader reader = readers.apply(work)) {
            for (RowRole role : used.roles()) {
                int c = used.position(role);
                roles.put(role, new RoleCells(used.name(c), Optional.ofNullable(reader.levels(c))));
            }
            for (double[][] cells = reader.next(); cells != null; cells = reader.next()) {
                addMoments(moments, cells, reader.weights(cells));
                for (RowRole role : used.roles()) {
                    roles.get(role).add(cells[used.position(role)], moments[used.position(role)]);
                }
                kept.add(cells);
                if (reader.rows() * moments.length > cellsToKeep) {
                    kept.clear();
                }
            }
            checkRows(reader, 1);
            TableChecks.droppedRows(
                            reader.dropped(),
                            reader.rows() + reader.dropped() + reader.weightless(),
                            reader.missingCells())
                    .ifPresent(warnings::add);
            ResponseCoding response = family.code(options, roles);
            warnings.addAll(response.warnings());
            Encoder encoder = new Encoder(
                    used, reader, moments, response, new ReferenceRule(factors, options.references()), warnings);
            TableChecks.wildValues(IntStream.range(0, moments.length)
                            .filter(c -> c < used.predictors() || c == used.position(RowRole.RESPONSE))
                            .filter(c -> !used.isText(c)
                                    && TableChecks.isWild(reader.rows(), moments[c].farthestShare(reader.rows())))
                            .mapToObj(used::name)
                            .toList())
                    .ifPresent(warnings::add);
            String fingerprint = reader.fingerprint();
            boolean fits = reader.rows()
                            * Math.max(
                                    moments.length,
                                    encoder.size() + used.roles().size() - 1)
                    <= cellsToKeep;
            Design design =
                    encoder.design(fits ? cached(kept, encoder, work) : streamed(readers, encoder, fingerprint));
            checkRows(reader, design.fixed());
            return new Scan(
                    design,
                    response,
                    encoder.codings(),
                    reader.dropped(),
                    reader.weightless(),
                    clusters(used, reader, warnings),
                    !roles.containsKey(RowRole.WEIGHT)
                            || roles.get(RowRole.WEIGHT).hasWholeNumbers(),
                    fingerprint);
        }
    }

    private static void addMoments(Moments[] moments, double[][] cells, double[] weights) {
        double weight = Vectors.sum(weights);
        for (int c = 0; c < cells.length; c++) {
            Moments block = Moments.of(cells[c], weights, weight);
            moments[c] = moments[c] == null ? block : moments[c].merge(block);
        }
    }

    private static long clusters(UsedColumns used, CellReader reader, List<String> warnings) {
        int column = used.position(RowRole.CLUSTER);
        if (column < 0) {
            return 0;
        }
        int count = reader.levels(column).size();
        if (count == 1) {
            throw new InputException(
                    "Column " + Names.quote(used.name(column))
                            + " puts every row in one cluster, so no variance can be measured between clusters. Choose another column, or none.");
        }
        TableChecks.fewClusters(used.name(column), reader.levels(column).weights())
                .ifPresent(warnings::add);
        return count;
    }

    private static void checkRows(CellReader reader, int fixed) {
        if (reader.rows() + reader.dropped() + reader.weightless() == 0) {
            throw new InputException("The table has no rows.");
        }
        if (reader.rows() < fixed + SPARE_ROWS) {
            throw new InputException("There are too few rows: " + reader.rows() + ", where at least "
                    + (fixed + SPARE_ROWS) + " are needed."
                    + (reader.dropped() == 0
                            ? ""
                            : " Missing cells cost " + Names.count(reader.dropped(), "row") + " ("
                                    + reader.missingCells() + ").")
                    + (reader.weightless() == 0
                            ? ""
                            : " Weights of zero cost " + Names.count(reader.weightless(), "row") + "."));
        }
    }

    private static Design.Blocks cached(List<double[][]> cells, Encoder encoder, Work encoding) {
        List<Block> blocks = new ArrayList<>();
        long row = 0;
        for (int index = 0; index < cells.size(); index++) {
            encoding.check();
            blocks.add(encoder.encode(row, cells.set(index, null)));
            row += blocks.get(index).rows();
        }
        return (work, action) -> {
            for (Block block : blocks) {
                work.check();
                action.accept(block);
            }
        };
    }

    private static Design.Blocks streamed(Function<Work, CellReader> readers, Encoder encoder, String fingerprint) {
        return (work, action) -> {
            try (CellReader reader = readers.apply(work)) {
                for (double[][] cells = reader.next(); cells != null; cells = reader.next()) {
                    action.accept(encoder.encode(reader.rows() - cells[0].length, cells));
                }
                if (!reader.fingerprint().equals(fingerprint)) {
                    throw CellReader.changed();
                }
            }
        };
    }
}
