package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import java.util.List;
import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.InferenceOptions;
import picocli.CommandLine.Option;

/** The flags that say which coefficients are tested, and against what. */
final class HypothesisFlags {
    @Option(
            names = "--null-value",
            paramLabel = "B",
            description = "The value that each coefficient is tested against. Default: 0.")
    private Double nullValue;

    @Option(names = "--alternative", paramLabel = "SIDE", description = "two-sided (default), greater or less.")
    private Alternative alternative;

    @Option(
            names = "--report",
            paramLabel = "a,b",
            description = "The model to report, if you choose another after seeing the selection.")
    private List<String> reported;

    InferenceOptions options(InferenceFlags inference) {
        InferenceOptions o = ifGiven(inference.options(), nullValue, InferenceOptions::withNullValue);
        return ifGiven(o, alternative, InferenceOptions::withAlternative);
    }

    boolean hasReport() {
        return reported != null;
    }

    List<String> reported(CsvFile file) {
        return NameLists.split("--report", reported, file.names());
    }
}
