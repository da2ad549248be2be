package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.CoverageCheck;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Truth;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.RowSource;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        name = "calibrate",
        description = "Simulates responses on your predictors, and reports how often the intervals cover the truth.")
final class CalibrateCommand implements Command {
    @Option(
            names = "--truth",
            paramLabel = "null|fitted",
            description = "Simulates no effects (default), or those of the model fitted to your response.")
    private Truth truth;

    @Option(names = "--replications", paramLabel = "N", description = "The responses to simulate. Default: 500.")
    private Integer replications;

    @Mixin
    private TableArgument data;

    @Mixin
    private SelectionFlags selection;

    @Mixin
    private InferenceFlags inference;

    @Mixin
    private CsvFlags csv;

    @Mixin
    private PlotFlag plot;

    @Mixin
    private CommonFlags common;

    @Override
    public void execute(Console console, Inputs inputs) {
        CoverageOptions coverage = ifGiven(CoverageOptions.withDefaults(), truth, CoverageOptions::withTruth);
        coverage = ifGiven(coverage, replications, CoverageOptions::withReplications);
        InferenceOptions inferenceOptions = inference.options();
        SelectionOptions settings = selection.options();
        Execution execution = common.execution(console);
        PlannedFiles<CoverageResult> files = new PlannedFiles<>(data.path(), selection.penaltyWeightsFile());
        plot.plan(files, Plots::pivots);
        common.planPage(files, Pages::coverage);

        CsvFile file = inputs.csv(data.path(), csv.options());
        SelectionOptions options = selection.withColumns(settings, file, inputs);
        RowSource table = csv.table(file, options);
        CoverageResult result = CoverageCheck.run(table, options, inferenceOptions, coverage, execution);
        files.write(result);
        Printout.of(result).print(console, common.format());
    }
}
