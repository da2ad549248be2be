package org.selinf.cli;

import java.util.List;
import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.RowSource;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        name = "run",
        description = "Selects variables, then gives intervals, p-values and estimates that allow for the selection.")
final class RunCommand implements Command {
    @Mixin
    private TableArgument data;

    @Mixin
    private SelectionFlags selection;

    @Mixin
    private PerturbationFlag perturbation;

    @Mixin
    private StabilityFlags stability;

    @Mixin
    private InferenceFlags inference;

    @Mixin
    private HypothesisFlags hypotheses;

    @Mixin
    private CsvFlags csv;

    @Mixin
    private PlotFlag plot;

    @Mixin
    private CommonFlags common;

    @Override
    public void execute(Console console, Inputs inputs) {
        InferenceOptions inferenceOptions = hypotheses.options(inference);
        Execution execution = common.execution(console);
        PlannedFiles<InferenceResult> files =
                new PlannedFiles<>(data.path(), selection.penaltyWeightsFile(), perturbation.path());
        plot.plan(files, Plots::forest);
        stability.planPlot(files, InferenceResult::selection);
        common.planPage(files, Pages::analysis);
        SelectionOptions settings = stability.addTo(perturbation.options(selection, inputs));

        CsvFile file = inputs.csv(data.path(), csv.options());
        SelectionOptions options = selection.withColumns(settings, file, inputs);
        RowSource table = csv.table(file, options);
        InferenceResult result;
        if (hypotheses.hasReport()) {
            List<String> reported = hypotheses.reported(file);
            SelectiveInference.checkReported(table.columns(), options, reported);
            SelectionModel model = RandomizedSelection.select(table, options, execution);
            result = SelectiveInference.inferReported(model, table, reported, inferenceOptions, execution);
        } else {
            SelectionModel model = RandomizedSelection.select(table, options, execution);
            result = SelectiveInference.infer(model, inferenceOptions, execution);
        }
        files.write(result);
        Printout.of(result).print(console, common.format());
    }
}
