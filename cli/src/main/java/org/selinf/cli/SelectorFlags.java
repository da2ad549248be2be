package org.selinf.cli;

import static org.selinf.cli.Flags.ifGiven;

import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a selector and tune it. */
final class SelectorFlags {
    @Option(names = "--selector", paramLabel = "METHOD", description = "lasso (default), stepwise or screening.")
    private Selector selector;

    @Option(names = "--lambda", paramLabel = "L", description = "The lasso's penalty. Default: automatic.")
    private Double lambda;

    @Option(
            names = "--lambda-factor",
            paramLabel = "C",
            description = "Multiplies the automatic penalty; smaller selects more. Default: 1.")
    private Double lambdaFactor;

    @Option(
            names = "--ridge",
            paramLabel = "E",
            description = "The lasso's ridge term. Default: 0 with matched noise, else 1/sqrt(rows).")
    private Double ridge;

    @Option(names = "--non-negative", description = "The lasso selects only positive effects.")
    private boolean nonNegative;

    @Mixin
    private PenaltyWeightFlags penaltyWeights;

    @Option(
            names = "--steps",
            paramLabel = "K",
            description = "The steps of stepwise. Default: " + SelectionOptions.DEFAULT_STEPS
                    + ", or with --stop at most " + SelectionOptions.DEFAULT_MOST_STEPS + ".")
    private Integer steps;

    @Option(names = "--stop", paramLabel = "aic|bic", description = "Lets stepwise stop by itself.")
    private StopRule stop;

    @Option(
            names = "--threshold",
            paramLabel = "Z",
            description = "The threshold of screening, in standard errors. Default: "
                    + SelectionOptions.DEFAULT_THRESHOLD + ".")
    private Double threshold;

    SelectionOptions addTo(SelectionOptions options) {
        SelectionOptions o = options.withNonNegative(nonNegative);
        o = ifGiven(o, selector, SelectionOptions::withSelector);
        o = ifGiven(o, lambda, SelectionOptions::withLambda);
        o = ifGiven(o, lambdaFactor, SelectionOptions::withLambdaFactor);
        o = ifGiven(o, ridge, SelectionOptions::withRidge);
        o = ifGiven(o, steps, SelectionOptions::withSteps);
        o = ifGiven(o, threshold, SelectionOptions::withThreshold);
        return ifGiven(o, stop, SelectionOptions::withStop);
    }

    PenaltyWeightFlags penaltyWeights() {
        return penaltyWeights;
    }
}
