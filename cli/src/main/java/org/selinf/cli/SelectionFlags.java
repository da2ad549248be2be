package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.selinf.cli.csv.NamedColumns;
import org.selinf.cli.csv.Texts;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a selection. A flag that is not given stays null, and the engine decides. */
final class SelectionFlags {
    @Option(names = "--response", required = true, paramLabel = "NAME", description = "The column to explain.")
    private String response;

    @Mixin
    private DefaultsFlags defaults;

    @Option(
            names = "--family",
            paramLabel = "KIND",
            description =
                    "gaussian, logistic, poisson or cox. Default: logistic for a response with two values, else gaussian.")
    private Family family;

    @Option(
            names = "--event",
            paramLabel = "CLASS",
            description =
                    "The class whose odds are modelled, or the status of an event. Default: the last in sorted order, unless a status says it in words such as dead or alive.")
    private String event;

    @Mixin
    private RoleFlags roles;

    @Option(names = "--exclude", paramLabel = "a,b", description = "Columns that are not predictors.")
    private List<String> excluded = new ArrayList<>();

    @Option(names = "--always", paramLabel = "a,b", description = "Columns that are in the model whatever is selected.")
    private List<String> always = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "RULE",
            description =
                    "fail (default) stops at a missing cell; drop leaves its row out; impute fills in predictors.")
    private MissingValues missing;

    @Mixin
    private SelectorFlags selector;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            description = "The standard deviation of the errors. Default: estimated.")
    private Double sigma;

    @Option(
            names = "--selection-share",
            paramLabel = "F",
            description =
                    "The share of the information that goes to choosing variables; the rest measures them. Default: two thirds.")
    private Double selectionShare;

    @Option(names = "--randomizer", paramLabel = "NOISE", description = "gaussian (default), laplace or logistic.")
    private Randomizer randomizer;

    @Option(
            names = "--randomizer-scale",
            paramLabel = "T",
            description = "The scale of that noise, in place of --selection-share.")
    private Double randomizerScale;

    @Option(
            names = "--covariance",
            paramLabel = "KIND",
            description = "model (default), or sandwich or bootstrap for unequal variances.")
    private Covariance covariance;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Choose it before seeing any result. Default: " + SelectionOptions.DEFAULT_SEED + ".")
    private Long seed;

    /** Null if the flag is not given. */
    Path penaltyWeightsFile() {
        return selector.penaltyWeights().file();
    }

    boolean hasSeed() {
        return seed != null;
    }

    /** The options that need no header, so that an impossible one is refused before a file is opened. */
    SelectionOptions options() {
        SelectionOptions o = SelectionOptions.forResponse(Flags.name(response));
        o = ifGiven(o, family, SelectionOptions::withFamily);
        o = ifGiven(o, event, (options, name) -> options.withEvent(Texts.level(name.strip())));
        o = ifGiven(o, missing, SelectionOptions::withMissingValues);
        o = selector.addTo(roles.addTo(defaults.addTo(o)));
        o = ifGiven(o, sigma, SelectionOptions::withSigma);
        o = ifGiven(o, selectionShare, SelectionOptions::withSelectionShare);
        o = ifGiven(o, randomizer, SelectionOptions::withRandomizer);
        o = ifGiven(o, randomizerScale, SelectionOptions::withRandomizerScale);
        o = ifGiven(o, covariance, SelectionOptions::withCovariance);
        return ifGiven(o, seed, SelectionOptions::withSeed);
    }

    /** Adds what names columns, since a list of them can be split only when the names are known. */
    SelectionOptions withColumns(SelectionOptions options, NamedColumns file, Inputs inputs) {
        file.checkHeaderHas(options.response());
        List<String> names = file.names();
        return options.withExcluded(NameLists.split("--exclude", excluded, names))
                .withAlways(NameLists.split("--always", always, names))
                .withReferences(defaults.references(names))
                .withPenaltyWeights(selector.penaltyWeights().read(names, inputs))
                .forColumns(names);
    }
}
