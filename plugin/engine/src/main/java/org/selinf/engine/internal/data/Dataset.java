package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowSource;

/**
 * A table made ready for selection.
 *
 * @param responseMean what was subtracted from a Gaussian response
 * @param orientation −1 if the event is the first class in sorted order, else 1
 * @param columns the table columns that were read, the response among them
 */
public record Dataset(
        Design design,
        Gram gram,
        Outcome observed,
        double responseMean,
        int orientation,
        DataSummary summary,
        List<String> columns,
        List<String> warnings) {
    /**
     * Reads and checks the table.
     *
     * @throws InputException if it cannot be analysed
     */
    public static Dataset read(RowSource source, SelectionOptions options, Work work) {
        List<String> warnings = new ArrayList<>();
        UsedColumns used =
                Identifiers.leaveOut(source, UsedColumns.of(source.columns(), options, warnings), warnings, work);
        Scan scan = Scan.of(source, used, options, warnings, work);
        Independent independent = Independent.of(scan.design(), warnings, work);
        Design design = independent.design();
        if (design.candidates() == 0) {
            throw UsedColumns.noCandidates(warnings);
        }
        ResponseCoding response = scan.response();
        long events = response.family() == Family.LOGISTIC
                ? Math.round(independent.observed().squares())
                : 0;
        DataSummary summary = new DataSummary(
                response.family(),
                response.event(),
                events,
                design.rows(),
                scan.dropped(),
                design.candidates(),
                scan.fingerprint());
        return new Dataset(
                design,
                independent.gram(),
                independent.observed(),
                response.mean(),
                response.orientation(),
                summary,
                used.columns().stream().map(Column::name).toList(),
                List.copyOf(warnings));
    }

    public Family family() {
        return summary.family();
    }
}
