package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.NewRows;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "predict",
        description = "Predicts each row of a table from a saved model, with intervals that allow for the selection.")
final class PredictCommand implements Command {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model saved by selinf select, or by KNIME's Model Writer.")
    private Path modelFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DATA.csv",
            description = "The rows to predict, or - for standard input.")
    private Path data;

    @Option(names = "--level", paramLabel = "P", description = "The confidence level. Default: 0.95.")
    private Double level;

    @Option(names = "--equation", description = "Prints the equation in place of the rows; it needs no table.")
    private boolean equation;

    @Mixin
    private CsvFlags csv;

    @Mixin
    private PlotFlag plot;

    @Mixin
    private CommonFlags common;

    @Override
    public void execute(Console console, Inputs inputs) {
        if (data == null && (!equation || csv.anyGiven())) {
            throw new InputException(
                    "Give DATA.csv, the table to predict, after the model. Only --equation needs none.");
        }
        InferenceOptions options = ifGiven(InferenceOptions.withDefaults(), level, InferenceOptions::withLevel);
        Execution execution = common.execution(console);
        PlannedFiles<PredictionSummary> files = new PlannedFiles<>(modelFile, data);
        plot.plan(files, Plots::fit);
        common.planPage(files, Pages::prediction);

        SelectionModel model = inputs.model(modelFile);
        SelectivePredictor predictor = SelectivePredictor.of(model, options.level(), execution);
        PredictionPrintout printout = new PredictionPrintout(console, common.format());
        if (data == null) {
            PredictionSummary summary =
                    predictor.start(predictor.spec().inputs()).finish();
            files.write(summary);
            printout.equation(summary);
            return;
        }
        PredictedRows rows =
                new PredictedRows(predictor, table(inputs.csv(data, csv.options()), predictor.spec(), model.summary()));
        // The first pass finds any fault in the table, so a refusal never follows part of the rows.
        if (equation) {
            PredictionSummary summary = rows.forEach(console, row -> {});
            files.write(summary);
            printout.equation(summary);
        } else {
            RowPrinter printer = printout.printer(rows);
            PredictionSummary summary = rows.forEach(console, printer::measure);
            files.write(summary);
            printout.rows(summary, rows, printer);
        }
    }

    private NewRows table(CsvFile file, PredictionSpec spec, SelectionSummary selection) {
        spec.inputs().forEach(column -> file.checkHeaderHas(column.name()));
        SelectionOptions options = selection.options();
        ColumnType classes = classType(selection.data());
        List<Column> observed = new ArrayList<>();
        observed.add(new Column(spec.target(), spec.event().isPresent() ? classes : ColumnType.NUMBER));
        options.status().ifPresent(status -> observed.add(new Column(status, classes)));
        return file.newRows(
                csv.text(file), spec.inputs(), options.weights().stream().toList(), observed);
    }

    /** The class 1 may be written 1.0 in another file, but 01 and 2+ are labels. */
    private static ColumnType classType(DataSummary data) {
        boolean numbers = Stream.of(data.event(), data.nonEvent())
                .flatMap(Optional::stream)
                .allMatch(label -> label.matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?"));
        return numbers ? ColumnType.NUMBER : ColumnType.TEXT;
    }
}
