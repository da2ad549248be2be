package org.selinf.cli;

import java.nio.file.Path;
import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowSource;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "infer",
        description = "Gives intervals, p-values and estimates from a saved selection model.")
final class InferCommand implements Command {
    @Parameters(paramLabel = "MODEL", description = "A model saved by selinf select, or by KNIME's Model Writer.")
    private Path modelFile;

    @Mixin
    private InferenceFlags inference;

    @Mixin
    private HypothesisFlags hypotheses;

    @Option(names = "--data", paramLabel = "FILE", description = "For --report: the table that was selected from.")
    private Path data;

    @Mixin
    private CsvFlags csv;

    @Mixin
    private PlotFlag plot;

    @Mixin
    private CommonFlags common;

    @Override
    public void execute(Console console, Inputs inputs) {
        if (hypotheses.hasReport() && data == null) {
            throw new InputException(
                    "--report needs --data FILE, the table that was selected from: a model holds no rows.");
        }
        if (!hypotheses.hasReport() && (data != null || csv.anyGiven())) {
            throw new InputException(
                    "--data and the CSV options apply only with --report; the model has all else that is needed.");
        }
        InferenceOptions options = hypotheses.options(inference);
        Execution execution = common.execution(console);
        PlannedFiles<InferenceResult> files = new PlannedFiles<>(modelFile, data);
        plot.plan(files, Plots::forest);
        common.planPage(files, Pages::analysis);

        SelectionModel model = inputs.model(modelFile);
        InferenceResult result;
        if (hypotheses.hasReport()) {
            CsvFile file = inputs.csv(data, csv.options());
            RowSource table = csv.table(file, model.summary().options());
            result = SelectiveInference.inferReported(model, table, hypotheses.reported(file), options, execution);
        } else {
            result = SelectiveInference.infer(model, options, execution);
        }
        files.write(result);
        Printout.of(result).print(console, common.format());
    }
}
