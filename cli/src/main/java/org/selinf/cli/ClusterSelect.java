package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.Pages;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.SplitTable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** {@code selinf select} for a table that a {@link Cluster} reads, with the same flags, output and exit codes. */
@CommandLine.Command(
        name = "selinf-spark.jar",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Selects variables on a cluster, and saves the selection model for selinf infer and predict.")
public final class ClusterSelect {
    @Parameters(paramLabel = "DATA", description = "A file, folder or pattern of Parquet or CSV files.")
    private String data;

    @Mixin
    private SelectionFlags selection;

    @Mixin
    private PerturbationFlag perturbation;

    @Mixin
    private StabilityFlags stability;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            description = "Saves the selection model, on any file system of the cluster.")
    private String modelFile;

    @Mixin(name = "csv")
    private CsvFlags csv;

    @Mixin
    private CommonFlags common;

    private ClusterSelect() {}

    /** Gives the exit code. The cluster is asked for only once the flags have been checked. */
    public static int run(Supplier<Cluster> cluster, OutputStream out, OutputStream err, String... args) {
        Console console = new Console(InputStream.nullInputStream(), out, err, UTF_8, false);
        return Main.exitCode(console, () -> {
            ClusterSelect command = new ClusterSelect();
            CommandLine parser = Main.configure(new CommandLine(command));
            ParseResult parsed = parser.parseArgs(args);
            if (parser.isUsageHelpRequested()) {
                console.result(parser.getUsageMessage(Ansi.OFF));
                return;
            }
            List<String> csvFlags = parser.getCommandSpec().mixins().get("csv").options().stream()
                    .map(OptionSpec::longestName)
                    .filter(flag -> !flag.equals("--text") && parsed.hasMatchedOption(flag))
                    .toList();
            try (Inputs inputs = new Inputs(console)) {
                command.execute(cluster, csvFlags, console, inputs);
            }
        });
    }

    private void execute(Supplier<Cluster> start, List<String> csvFlags, Console console, Inputs inputs) {
        if (data.equals("-")) {
            throw new InputException("A cluster cannot read standard input. Give a file or a folder in place of -.");
        }
        Execution execution = common.execution(console);
        SelectionOptions settings = stability.addTo(perturbation.options(selection, inputs));
        Cluster cluster = start.get();
        Cluster.Files files = cluster.find(data);
        if (!files.areCsv() && !csvFlags.isEmpty()) {
            throw new InputException(data + " is Parquet, so leave out " + String.join(" and ", csvFlags) + ".");
        }
        Consumer<SelectionModel> outputs = plan(cluster, files);

        Cluster.Table named = files.open(csv.options(), console::warn, execution);
        SelectionOptions options = selection.withColumns(settings, named, inputs);
        SplitTable table = csv.table(named, options, named::table);
        SelectionModel model = RandomizedSelection.select(table, options, execution);
        outputs.accept(model);
        Printout.of(model.summary()).print(console, common.format());
    }

    private Consumer<SelectionModel> plan(Cluster cluster, Cluster.Files table) {
        if (table.include(modelFile)) {
            throw new InputException("--model " + modelFile + " would overwrite an input. Choose another name.");
        }
        List<Path> read = new ArrayList<>(table.onThisMachine());
        read.add(selection.penaltyWeightsFile());
        read.add(perturbation.path());
        PlannedFiles<SelectionModel> files = new PlannedFiles<>(read.toArray(Path[]::new));
        Optional<Path> local = cluster.onThisMachine(modelFile);
        files.plan("--model", local.orElse(null), model -> model::write);
        stability.planPlot(files, SelectionModel::summary);
        common.planPage(files, model -> Pages.selection(model.summary()));
        return local.isPresent() ? files::write : cluster.writer(modelFile).andThen(files::write);
    }
}
