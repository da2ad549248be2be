package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.InferenceOptions;
import picocli.CommandLine.Option;

/** The flags that shape the intervals. */
final class InferenceFlags {
    @Option(names = "--level", paramLabel = "P", description = "The confidence level. Default: 0.95.")
    private Double level;

    @Option(names = "--approximation", paramLabel = "KIND", description = "refined (default), or the paper's barrier.")
    private Approximation approximation;

    InferenceOptions options() {
        InferenceOptions o = ifGiven(InferenceOptions.withDefaults(), level, InferenceOptions::withLevel);
        return ifGiven(o, approximation, InferenceOptions::withApproximation);
    }
}
