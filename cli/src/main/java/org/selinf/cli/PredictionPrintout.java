package org.selinf.cli;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.selinf.cli.csv.NewRows;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.report.TextReport;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.run.Monitor;

/** What {@code predict} prints: rows or the equation on standard output, then the rest on standard error. */
record PredictionPrintout(Console console, Format format) {
    RowPrinter printer(PredictedRows rows) {
        NewRows table = rows.table();
        List<String> added = unused(rows.keys(), table.labels());
        return switch (format) {
            case TABLE -> new TableRowPrinter(table.labels(), added);
            case CSV -> new CsvRowPrinter(table, added);
            case JSON -> new JsonRowPrinter(table, added);
        };
    }

    /** The user's columns keep their names. The new ones all get one suffix, so that they still belong together. */
    private List<String> unused(List<String> keys, List<String> labels) {
        Set<String> taken = new HashSet<>(labels);
        List<String> names = keys;
        for (int copy = 2; names.stream().anyMatch(taken::contains); copy++) {
            String suffix = "_" + copy;
            names = keys.stream().map(key -> key + suffix).toList();
        }
        if (!names.equals(keys)) {
            console.warn("The table has a column named '"
                    + keys.stream().filter(taken::contains).findFirst().orElseThrow()
                    + "', so the new ones are " + String.join(", ", names) + ". Rename it to get the usual names.");
        }
        return names;
    }

    /** The printer must have measured the rows. */
    void rows(PredictionSummary summary, PredictedRows rows, RowPrinter printer) {
        console.stream(out -> {
            printer.begin(out, json(summary));
            rows.forEach(Monitor.SILENT, printer::print);
            printer.end(warnings(summary));
        });
        printer.note().ifPresent(console::note);
        console.note(TextReport.prediction(summary));
        warnings(summary).forEach(console::warn);
    }

    void equation(PredictionSummary summary) {
        ResultTable table = ResultTables.equation(summary.equation());
        console.result(
                switch (format) {
                    case TABLE -> TextReport.equation(summary.spec(), summary.equation());
                    case CSV -> CsvOutput.of(table);
                    case JSON -> JsonOutput.of(json(summary), table, warnings(summary), Map.of());
                });
        if (summary.rows() > 0) {
            console.note(TextReport.prediction(summary));
        }
        warnings(summary).forEach(console::warn);
    }

    private static JsonObject json(PredictionSummary summary) {
        return JsonOutput.row(ResultTables.predictionSummary(summary), 0);
    }

    /** The model's own warnings are marked, since they speak of another table's rows. */
    private List<String> warnings(PredictionSummary summary) {
        List<String> inherited = summary.selection().warnings().stream()
                .map(warning -> "From the model's selection: " + warning)
                .toList();
        return Stream.of(console.warningsGiven(), inherited, summary.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
