package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.selinf.cli.csv.Texts;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import picocli.CommandLine.Option;

/** The flag that picks a set of defaults, and the flags of its parts. */
final class DefaultsFlags {
    @Option(
            names = "--defaults",
            paramLabel = "1|2",
            description = "Give 2 for new work; it sets the next three flags. Default: 1, which keeps earlier results.")
    private Defaults defaults;

    @Option(
            names = "--noise-shape",
            paramLabel = "SHAPE",
            description = "matched, so that similar predictors get similar noise, or independent.")
    private NoiseShape noiseShape;

    @Option(
            names = "--factors",
            paramLabel = "whole|levels",
            description = "Reports a text column whole, or level by level.")
    private Factors factors;

    @Option(
            names = "--distribution",
            paramLabel = "KIND",
            description = "student, for Student's t where sigma is estimated or rows are clustered, or normal.")
    private Distribution distribution;

    @Option(
            names = "--reference",
            paramLabel = "COLUMN=VALUE",
            description =
                    "The level that a whole column is compared with; repeat it for more columns. Default: the commonest.")
    private List<String> references = new ArrayList<>();

    SelectionOptions addTo(SelectionOptions options) {
        SelectionOptions o = ifGiven(options, defaults, SelectionOptions::withDefaults);
        o = ifGiven(o, noiseShape, SelectionOptions::withNoiseShape);
        o = ifGiven(o, factors, SelectionOptions::withFactors);
        return ifGiven(o, distribution, SelectionOptions::withDistribution);
    }

    Map<String, String> references(Collection<String> columns) {
        Map<String, String> levels = new LinkedHashMap<>();
        for (String reference : references) {
            int split = endOfColumn(reference, columns);
            if (split <= 0 || reference.substring(split + 1).isBlank()) {
                throw new InputException(
                        "--reference needs a column and one of its values, as in site=north, not '" + reference + "'.");
            }
            String column = Flags.name(reference.substring(0, split));
            if (levels.put(column, Texts.level(reference.substring(split + 1).strip())) != null) {
                throw new InputException("--reference names '" + column + "' twice. A column has one reference.");
            }
        }
        return levels;
    }

    /** A name and a value may each hold an equals sign, so the longest known name decides. */
    private static int endOfColumn(String reference, Collection<String> columns) {
        int split = reference.lastIndexOf('=');
        while (split > 0 && !Flags.isColumn(reference.substring(0, split), columns)) {
            split = reference.lastIndexOf('=', split - 1);
        }
        return split > 0 ? split : reference.indexOf('=');
    }
}
