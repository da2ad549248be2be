package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selinf.engine.internal.cells.CellStore;
import org.selinf.engine.internal.cells.CellTable;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/**
 * A table made ready for selection. Closing it frees the stored cells, after which no pass may run.
 *
 * @param codings of the predictor columns
 * @param wholeWeights whether every weight is a whole number
 * @param columns the table columns that were read, the response among them
 * @param spare the predictors that are no candidates because others determine them
 */
public record Dataset(
        Design design,
        Gram gram,
        Outcome observed,
        ResponseCoding response,
        List<ColumnCoding> codings,
        boolean wholeWeights,
        DataSummary summary,
        List<String> columns,
        List<String> warnings,
        SpareColumns spare,
        CellStore store)
        implements AutoCloseable {

    /**
     * Reads and checks the table.
     *
     * @throws InputException if it cannot be analysed
     */
    public static Dataset read(CellTable table, Reading reading, Work work) {
        List<String> warnings = new ArrayList<>();
        UsedColumns offered = UsedColumns.of(table.columns(), reading.options(), warnings);
        CellStore store = table.store(offered.layout(), work);
        try {
            return of(Scan.of(store, offered, reading, warnings, work), store, reading, warnings, work);
        } catch (RuntimeException | Error e) {
            store.close();
            throw e;
        }
    }

    private static Dataset of(Scan scan, CellStore store, Reading reading, List<String> warnings, Work work) {
        PrunedDesign pruned =
                PrunedDesign.of(SpareColumns.withoutCopies(scan.design(), scan.copies()), reading.foreseen(), work);
        TableChecks.redundant(pruned.redundant()).ifPresent(warnings::add);
        Design design = pruned.design();
        if (design.candidates() == 0) {
            throw UsedColumns.noCandidates(warnings);
        }
        SpareColumns spare = SpareColumns.of(scan.design(), design, scan.copies(), pruned.redundant(), work);
        TableChecks.absorbing(spare.always().heirs()).ifPresent(warnings::add);
        Optional<ResponseCoding.Events> events = scan.response().events();
        DataSummary summary = new DataSummary(
                scan.response().family(),
                events.map(ResponseCoding.Events::event),
                events.map(ResponseCoding.Events::rows).orElse(0L),
                design.rows(),
                scan.dropped(),
                design.candidates(),
                scan.fingerprint(),
                events.flatMap(ResponseCoding.Events::other),
                scan.clusters(),
                scan.weightless());
        return new Dataset(
                design,
                pruned.gram(),
                pruned.observed(),
                scan.response(),
                scan.codings(),
                scan.wholeWeights(),
                summary,
                scan.used().columns().stream().map(Column::name).toList(),
                List.copyOf(warnings),
                spare,
                store);
    }

    /** The same table with these spare predictors after the design's own. */
    public Dataset with(List<Predictor> spares, Work work) {
        if (spares.isEmpty()) {
            return this;
        }
        Design wider = spare.design(
                Stream.concat(design.predictors().stream(), spares.stream()).toList());
        return new Dataset(
                wider,
                Gram.fromRows(wider),
                Outcome.of(wider, Response.OBSERVED, work),
                response,
                codings,
                wholeWeights,
                summary,
                columns,
                warnings,
                spare,
                store);
    }

    public boolean isClustered() {
        return summary.clusters() > 0;
    }

    /** Where a {@link Block#sourceRow} is for the user. It may read the table again, so only a message should ask. */
    public String locate(long sourceRow, Work work) {
        return store.locate(sourceRow, work);
    }

    @Override
    public void close() {
        store.close();
    }
}
