package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowSource;

/**
 * A table made ready for selection.
 *
 * @param codings of the predictor columns
 * @param wholeWeights whether every weight is a whole number
 * @param columns the table columns that were read, the response among them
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
        List<String> warnings) {

    /**
     * Reads and checks the table.
     *
     * @throws InputException if it cannot be analysed
     */
    public static Dataset read(
            RowSource source, SelectionOptions options, ResponseReader family, Factors factors, Work work) {
        List<String> warnings = new ArrayList<>();
        UsedColumns used =
                Identifiers.leaveOut(source, UsedColumns.of(source.columns(), options, warnings), warnings, work);
        Scan scan = Scan.of(source, used, options, family, factors, warnings, work);
        PrunedDesign pruned = PrunedDesign.of(scan.design(), work);
        TableChecks.redundant(pruned.redundant()).ifPresent(warnings::add);
        Design design = pruned.design();
        if (design.candidates() == 0) {
            throw UsedColumns.noCandidates(warnings);
        }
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
                used.columns().stream().map(Column::name).toList(),
                List.copyOf(warnings));
    }

    public boolean isClustered() {
        return summary.clusters() > 0;
    }
}
