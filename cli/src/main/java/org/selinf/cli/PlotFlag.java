package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.selinf.engine.report.Plot;
import org.selinf.engine.run.InputException;
import picocli.CommandLine.Option;

/** The flag that saves a plot. */
final class PlotFlag {
    @Option(names = "--plot", paramLabel = "FILE", description = "Saves the plot, as FILE.png or FILE.svg.")
    private Path path;

    <R> void plan(PlannedFiles<R> files, Function<R, Plot> plot) {
        plan(files, "--plot", path, plot);
    }

    /** The file's name gives the format. Does nothing if the path is null. */
    static <R> void plan(PlannedFiles<R> files, String flag, Path path, Function<R, Plot> plot) {
        if (path == null) {
            return;
        }
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".png")) {
            files.plan(flag, path, result -> out -> out.write(plot.apply(result).png()));
        } else if (name.endsWith(".svg")) {
            files.plan(
                    flag,
                    path,
                    result -> out -> out.write(plot.apply(result).svg().getBytes(UTF_8)));
        } else {
            throw new InputException(flag + " needs a name that ends in .png or .svg, not '" + path + "'.");
        }
    }
}
