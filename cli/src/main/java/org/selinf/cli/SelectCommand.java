package org.selinf.cli;

import java.nio.file.Path;
import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.Pages;
import org.selinf.engine.run.Execution;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        name = "select",
        description = "Selects variables, and saves the selection model for infer and predict.")
final class SelectCommand implements Command {
    @Mixin
    private TableArgument data;

    @Mixin
    private SelectionFlags selection;

    @Mixin
    private PerturbationFlag perturbation;

    @Mixin
    private StabilityFlags stability;

    @Option(names = "--model", paramLabel = "FILE", description = "Saves the selection model, usually as FILE.selinf.")
    private Path modelFile;

    @Mixin
    private CsvFlags csv;

    @Mixin
    private CommonFlags common;

    @Override
    public void execute(Console console, Inputs inputs) {
        Execution execution = common.execution(console);
        PlannedFiles<SelectionModel> files =
                new PlannedFiles<>(data.path(), selection.penaltyWeightsFile(), perturbation.path());
        files.plan("--model", modelFile, model -> model::write);
        stability.planPlot(files, SelectionModel::summary);
        common.planPage(files, model -> Pages.selection(model.summary()));
        SelectionOptions settings = stability.addTo(perturbation.options(selection, inputs));

        CsvFile file = inputs.csv(data.path(), csv.options());
        SelectionOptions options = selection.withColumns(settings, file, inputs);
        SelectionModel model = RandomizedSelection.select(csv.table(file, options), options, execution);
        files.write(model);
        Printout.of(model.summary()).print(console, common.format());
        if (modelFile == null) {
            console.note("No model was saved; to save one for selinf infer or predict, give --model FILE.");
        }
    }
}
