package org.selinf.cli;

import java.nio.file.Path;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import picocli.CommandLine.Option;

/** The flag that replays given noise. A coverage check draws fresh noise, so it has no such flag. */
final class PerturbationFlag {
    @Option(
            names = "--perturbation",
            paramLabel = "FILE",
            description = "Replays the noise in a CSV with a column per predictor and a row per step.")
    private Path path;

    /** Null if the flag is not given. */
    Path path() {
        return path;
    }

    SelectionOptions options(SelectionFlags selection, Inputs inputs) {
        SelectionOptions options = selection.options();
        if (path == null) {
            return options;
        }
        if (selection.hasSeed()) {
            throw new InputException("Give --seed or --perturbation, not both: each decides the noise.");
        }
        return options.withPerturbation(PerturbationFile.read(inputs.csv(path, CsvOptions.DETECT)));
    }
}
