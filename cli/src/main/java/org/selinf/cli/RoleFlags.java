package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;
import static org.selinf.cli.Flags.name;

import org.selinf.engine.options.SelectionOptions;
import picocli.CommandLine.Option;

/** The flags that give a column a role other than predictor or response. */
final class RoleFlags {
    @Option(names = "--exposure", paramLabel = "COLUMN", description = "Poisson: each row's time or size at risk.")
    private String exposure;

    @Option(names = "--offset", paramLabel = "COLUMN", description = "Poisson: added to the log of the expected count.")
    private String offset;

    @Option(names = "--status", paramLabel = "COLUMN", description = "Cox: tells events from censored times.")
    private String status;

    @Option(names = "--weights", paramLabel = "COLUMN", description = "Each row's weight; a zero leaves the row out.")
    private String weights;

    @Option(names = "--cluster", paramLabel = "COLUMN", description = "Says which rows belong together.")
    private String cluster;

    SelectionOptions addTo(SelectionOptions options) {
        SelectionOptions o = ifGiven(options, exposure, (set, column) -> set.withExposure(name(column)));
        o = ifGiven(o, offset, (set, column) -> set.withOffset(name(column)));
        o = ifGiven(o, status, (set, column) -> set.withStatus(name(column)));
        o = ifGiven(o, weights, (set, column) -> set.withWeights(name(column)));
        return ifGiven(o, cluster, (set, column) -> set.withCluster(name(column)));
    }
}
