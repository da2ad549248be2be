package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.run.MissingCellsException;

/** Says what a table's missing cells cost. */
record Gaps(UsedColumns used, Census census, MissingValues policy) {
    /** One message, with every such column and what each way out would leave. */
    MissingCellsException refusal(String location) {
        CellFault first = census.firstMissing;
        String found = first.message(used.name(first.column()), location);
        boolean inPredictors =
                Arrays.stream(census.missing, 0, used.predictors()).anyMatch(count -> count > 0);
        String dropping = "drop rows with missing cells, which would leave " + census.rows + " of "
                + Names.count(census.rows + census.dropped(), "row");
        boolean single = Arrays.stream(census.missing).sum() == 1;
        return new MissingCellsException(found
                + (single ? " Fill it in, " : " In all there are " + listed(census.missing, 0) + ". Fill them in, ")
                + (inPredictors
                        ? (single ? "exclude the column" : "exclude such predictors")
                                + ", choose to impute missing cells, "
                        : "")
                + "or choose to " + dropping + ".");
    }

    /** The missing cells for which rows are left out. */
    String costly() {
        return listed(census.missing, policy == MissingValues.IMPUTE ? used.predictors() : 0);
    }

    List<String> warnings() {
        Optional<String> imputed = Arrays.stream(census.imputed).anyMatch(count -> count > 0)
                ? Optional.of(TableChecks.imputed(listed(census.imputed, 0), Predictor.MISSING))
                : Optional.empty();
        return Stream.of(TableChecks.droppedRows(census.dropped(), census.sourceRows, costly()), imputed)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The columns from one on that have any, with their counts, the largest first. */
    private String listed(long[] counts, int from) {
        List<String> phrases = IntStream.range(from, counts.length)
                .filter(c -> counts[c] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(c -> -counts[c]))
                .map(c -> counts[c] + " in " + Names.quote(used.name(c)))
                .toList();
        return policy == MissingValues.FAIL ? Names.joinAtLength(phrases) : Names.join(phrases);
    }
}
