package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import java.nio.file.Path;
import java.util.function.Function;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.Plots;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.InputException;
import picocli.CommandLine.Option;

/** The flags that ask how often each predictor is chosen under other noise. */
final class StabilityFlags {
    @Option(
            names = "--stability",
            paramLabel = "N",
            description =
                    "Selects again under N other draws of the noise, and describes what is chosen. It is no test.")
    private Integer draws;

    @Option(names = "--stability-plot", paramLabel = "FILE", description = "Saves that, as FILE.png or FILE.svg.")
    private Path plot;

    SelectionOptions addTo(SelectionOptions options) {
        return ifGiven(options, draws, SelectionOptions::withStability);
    }

    <R> void planPlot(PlannedFiles<R> files, Function<R, SelectionSummary> summary) {
        if (plot != null && (draws == null || draws == 0)) {
            throw new InputException("--stability-plot needs draws to show. Add --stability 100, for instance.");
        }
        PlotFlag.plan(files, "--stability-plot", plot, summary.andThen(Plots::stability));
    }
}
