package org.selinf.knime;

import java.util.stream.Stream;

/** What several nodes' descriptions say alike. */
final class Descriptions {
    static final String GUARANTEE = """
            <h3>What voids the guarantee</h3>
            <p>The adjustment knows only of the selection that Randomized Selection made. It cannot allow for:</p>
            <ul>
            <li>trying seeds, methods or settings until the result pleases;</li>
            <li>filtering predictors by their relation to the target upstream, as with a correlation filter, a \
            feature selection loop or a look at plots;</li>
            <li>rows that are not independent, such as repeated measurements of one person, unless a cluster column \
            groups them;</li>
            <li>penalty weights that were computed from the same target.</li>
            </ul>
            """;

    static final String PLOT_PORT = "Plot";

    static final String STABILITY_PLOT =
            "How often each predictor is chosen under other draws of the noise, if the selection made stability draws.";

    private Descriptions() {}

    /** The given keywords, and those that find all of the nodes. */
    static String[] keywords(String... own) {
        return Stream.concat(
                        Stream.of("selective inference", "post-selection inference", "regression", "statistics"),
                        Stream.of(own))
                .toArray(String[]::new);
    }
}
