package org.selinf.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.report.ResultTable;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.report.TextReport;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/**
 * What a command prints: its settings and warnings on standard error, and its results on standard output.
 *
 * @param ownWarnings those beside the selection's
 */
record Printout(
        SelectionSummary selection,
        Optional<InferenceOptions> inference,
        List<String> ownWarnings,
        ResultTable table,
        Supplier<String> text) {
    static Printout of(SelectionSummary summary) {
        return new Printout(
                summary,
                Optional.empty(),
                List.of(),
                ResultTables.selectedVariables(summary),
                () -> TextReport.selection(summary));
    }

    static Printout of(InferenceResult result) {
        return new Printout(
                result.selection(),
                Optional.of(result.options()),
                result.warnings(),
                ResultTables.inference(result),
                () -> TextReport.analysis(result));
    }

    static Printout of(CoverageResult result) {
        return new Printout(
                result.selection(),
                Optional.of(result.inference()),
                result.warnings(),
                ResultTables.coverage(result),
                () -> TextReport.coverage(result));
    }

    /** The warnings come last, where a terminal leaves them in view. */
    void print(Console console, Format format) {
        List<String> warnings = Stream.of(console.warningsGiven(), selection.warnings(), ownWarnings)
                .flatMap(List::stream)
                .distinct()
                .toList();
        console.note(TextReport.settings(selection));
        console.result(
                switch (format) {
                    case TABLE -> text.get();
                    case CSV -> CsvOutput.of(table);
                    case JSON -> JsonOutput.of(summary(), table, warnings, stability());
                });
        selection.note().map(Printout::suggestDefaults).ifPresent(console::note);
        warnings.forEach(console::warn);
    }

    private static String suggestDefaults(String reason) {
        return "Note: --defaults 2 would serve better here, as " + TextReport.printable(reason) + ".";
    }

    /** The results have rows only for what was selected; this has the stand-ins too. */
    private Map<String, ResultTable> stability() {
        return selection.stability().isEmpty() ? Map.of() : Map.of("stability", ResultTables.stability(selection));
    }

    private JsonObject summary() {
        JsonObject summary = JsonOutput.row(ResultTables.runSummary(selection), 0);
        inference.ifPresent(options -> {
            summary.addProperty("approximation", Converters.word(options.approximation()));
            summary.addProperty("level", options.level());
            summary.addProperty("null_value", options.nullValue());
            summary.addProperty("alternative", Converters.word(options.alternative()));
        });
        return summary;
    }
}
