package org.selinf.engine.internal.data;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.cells.CellStore;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/**
 * A table once its cells have been counted and checked, before any predictor is left out for repeating others.
 *
 * @param used without the columns that are like an ID
 * @param copies whole columns that only rename the levels of another
 * @param clusters 0 where no column names them
 */
record Scan(
        UsedColumns used,
        Design design,
        ResponseCoding response,
        List<ColumnCoding> codings,
        List<TableChecks.Redundancy> copies,
        long dropped,
        long weightless,
        long clusters,
        boolean wholeWeights,
        String fingerprint) {
    /** An intercept, one coefficient, and two rows more to tell signal from noise. */
    private static final int SPARE_ROWS = 3;

    /** Given the cells of the offered columns. */
    static Scan of(CellStore store, UsedColumns offered, Reading reading, List<String> warnings, Work work) {
        Set<Integer> crowded = Identifiers.find(store, offered, reading.spelling(), warnings, work);
        UsedColumns used = offered.without(crowded);
        MissingValues policy = reading.options().missingValues();
        RowFilter filter = new RowFilter(
                IntStream.range(0, offered.columns().size())
                        .filter(c -> !crowded.contains(c))
                        .toArray(),
                policy == MissingValues.IMPUTE ? used.predictors() : 0,
                used.position(RowRole.WEIGHT),
                reading.spelling());
        Census census = store.fold(
                new CensusPass(
                        filter,
                        used.layout().kinds(),
                        used.predictors(),
                        used.position(RowRole.CLUSTER),
                        rules(used, reading)),
                work);
        LongFunction<String> locator = row -> store.locate(row, work);
        Gaps gaps = new Gaps(used, census, policy);
        checkCells(gaps, locator);
        Map<RowRole, RoleCells> roles = new EnumMap<>(RowRole.class);
        used.roles()
                .forEach(role -> roles.put(
                        role, new RoleCells(used.name(used.position(role)), census, used.position(role), locator)));
        Optional.ofNullable(roles.get(RowRole.STATUS)).ifPresent(RoleCells::requireTwoValues);
        checkRows(gaps, 1);
        warnings.addAll(gaps.warnings());
        ResponseCoding response = reading.family().code(reading.options(), roles);
        warnings.addAll(response.warnings());
        Encoder encoder = new Encoder(
                used,
                census,
                new ReferenceRule(reading.factors(), reading.options().references()),
                warnings);
        wildValues(used, census).ifPresent(warnings::add);
        checkRows(gaps, encoder.fixed());
        Design design = new Design(
                encoder.predictors(),
                encoder.fixed(),
                census.rows,
                census.weight,
                Blocks.of(store, Encoding.of(used, census, filter, encoder.origins(), response), work));
        String names = used.columns().stream().map(Column::name).collect(Collectors.joining("\n"));
        return new Scan(
                used,
                design,
                response,
                encoder.codings(),
                encoder.copies(),
                census.dropped(),
                census.weightless,
                clusters(used, census, warnings),
                !roles.containsKey(RowRole.WEIGHT) || roles.get(RowRole.WEIGHT).hasWholeNumbers(),
                HexFormat.of().toHexDigits(Draws.hash(census.fingerprint, names)));
    }

    private static Map<Integer, CellRule> rules(UsedColumns used, Reading reading) {
        Map<Integer, CellRule> rules = new HashMap<>();
        used.roles().forEach(role -> role.rule().ifPresent(rule -> rules.put(used.position(role), rule)));
        reading.family().rule().ifPresent(rule -> rules.put(used.position(RowRole.RESPONSE), rule));
        return rules;
    }

    /** Refuses the first cell that cannot be used. */
    private static void checkCells(Gaps gaps, LongFunction<String> locator) {
        CellFault missing = gaps.policy() == MissingValues.FAIL ? gaps.census().firstMissing : null;
        CellFault first = CellFault.first(gaps.census().fault, missing);
        if (first != null) {
            String location = locator.apply(first.row());
            throw first.equals(missing)
                    ? gaps.refusal(location)
                    : new InputException(first.message(gaps.used().name(first.column()), location));
        }
    }

    private static Optional<String> wildValues(UsedColumns used, Census census) {
        return TableChecks.wildValues(IntStream.range(0, census.moments.length)
                .filter(c -> c < used.predictors() || c == used.position(RowRole.RESPONSE))
                .filter(c -> {
                    long rows = census.rows - census.imputed[c];
                    return census.moments[c] != null && TableChecks.isWild(rows, census.moments[c].farthestShare(rows));
                })
                .mapToObj(used::name)
                .toList());
    }

    private static long clusters(UsedColumns used, Census census, List<String> warnings) {
        int column = used.position(RowRole.CLUSTER);
        if (column < 0) {
            return 0;
        }
        int count = census.levels[column].size();
        if (count == 1) {
            throw new InputException(
                    "Column " + Names.quote(used.name(column))
                            + " puts every row in one cluster, so no variance can be measured between clusters. Choose another column, or none.");
        }
        TableChecks.fewClusters(used.name(column), census.levels[column].weights())
                .ifPresent(warnings::add);
        return count;
    }

    private static void checkRows(Gaps gaps, int fixed) {
        Census census = gaps.census();
        if (census.sourceRows == 0) {
            throw new InputException("The table has no rows.");
        }
        if (census.rows < fixed + SPARE_ROWS) {
            throw new InputException("There are too few rows: " + census.rows + ", where at least "
                    + (fixed + SPARE_ROWS) + " are needed."
                    + (census.dropped() == 0
                            ? ""
                            : " Missing cells cost " + Names.count(census.dropped(), "row") + " (" + gaps.costly()
                                    + ").")
                    + (census.weightless == 0
                            ? ""
                            : " Weights of zero cost " + Names.count(census.weightless, "row") + "."));
        }
    }
}
