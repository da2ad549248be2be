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

@CommandLine.Command(name = "select", description = "Selects variables, and saves the selection model for infer.")
final class SelectCommand implements Command {
    @Mixin
    private SelectionFlags selection;

    @Mixin
    private PerturbationFlag perturbation;

    @Option(names = "--model", paramLabel = "FILE", description = "Saves the selection model, usually as FILE.selinf.")
    private Path modelFile;

    @Mixin
    private CsvFlags csv;

    @Mixin
    private CommonFlags common;

    @Override
    public void execute(Console console, Inputs inputs) {
        Execution execution = common.execution(console);
        Outputs<SelectionModel> outputs = new Outputs<>(selection.data(), perturbation.path());
        outputs.plan("--model", modelFile, model -> model::write);
        common.planPage(outputs, model -> Pages.selection(model.summary()));
        SelectionOptions settings = perturbation.options(selection, inputs);

        CsvFile file = inputs.csv(selection.data(), csv.options());
        SelectionOptions options = selection.withColumns(settings, file);
        SelectionModel model = RandomizedSelection.select(csv.table(file, options.excluded()), options, execution);
        outputs.write(model);
        Printout.of(model.summary()).print(console, common.format());
        if (modelFile == null) {
            console.note("No model was saved; to save one for selinf infer, give --model FILE.");
        }
    }
}
