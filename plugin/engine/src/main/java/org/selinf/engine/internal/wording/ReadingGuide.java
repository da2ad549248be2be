package org.selinf.engine.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/** How to read a page, for someone who is not a statistician. */
public final class ReadingGuide {
    public static final String SELECTION =
            "Being selected is not evidence of an effect: chance alone lets some variables in."
                    + " The selective intervals and p-values say which effects hold up.";

    public static final String PENALISED =
            "Penalised coefficients are pulled towards 0 and contain the added noise, so do not"
                    + " report them as estimates.";

    public static final String NOISE =
            "A little random noise is added while selecting. It holds back part of the information"
                    + " for measuring the effects, which keeps the intervals short. The same data, settings and seed always give"
                    + " the same selection.";

    public static final String COVERAGE_LIMITS =
            "The check keeps your predictors and settings, but simulates the target from"
                    + " the model. It cannot tell whether the real target follows that model.";

    public static final List<Definition> ESTIMATES = List.of(
            new Definition("Std. error", "How far the estimate would typically move with new data."),
            new Definition(
                    "Change",
                    "From the naive estimate to the selective one. Strong effects hardly move. One that"
                            + " was selected narrowly can shrink a lot or reverse its sign, which means that the data say"
                            + " little about it. One that is correlated with other candidates can also grow."));

    private ReadingGuide() {}

    public static List<String> voids(SelectionSummary summary) {
        SelectionOptions options = summary.options();
        List<String> all = new ArrayList<>();
        all.add("Trying seeds, or other settings, until the result pleases. Fix them first and report the first run.");
        all.add("Filtering or ranking predictors by the target before this analysis. That is a selection it knows"
                + " nothing of. Filters that never look at the target are fine.");
        if (!options.penaltyWeights().isEmpty()) {
            all.add("Penalty weights computed from the same response. They must come from what you knew before.");
        }
        all.add("Adding or dropping variables after seeing their estimates or p-values. The choice may depend on which"
                + " variables were selected, and on what you knew before.");
        all.add(options.cluster()
                .map(column ->
                        "Rows of different clusters of " + SafeText.quoted(column) + " that are not independent.")
                .orElse("Rows that are not independent, such as a time series, or repeated measurements of one subject"
                        + " with no cluster column to say so."));
        return all;
    }

    public static List<Definition> basics(InferenceResult result) {
        return List.of(
                new Definition("Estimate", EffectWording.estimate(result)),
                new Definition(
                        "Naive",
                        "As if the variables had been chosen before seeing the data, and shown for comparison only; the"
                                + " other figures are selective, and allow for the choice. "
                                + ResponseWording.naive(result.selection())));
    }

    public static List<Definition> intervals(InferenceOptions options) {
        String level = Figures.level(options.level());
        return List.of(
                new Definition(
                        "Interval",
                        "The effects that fit the data. About " + level
                                + " of such intervals hold the true effect, even though the same data chose the variables."),
                new Definition(
                        "p-value",
                        "How often chance alone would give a result this extreme if the true effect were "
                                + Figures.given(options.nullValue())
                                + ". Small ones are written like 2.0e-5, which is 0.00002."),
                new Definition(
                        "Holm p", "A stricter p-value, which also allows for testing every variable in the table."),
                new Definition(
                        "Supported",
                        "There is " + EffectWording.evidence(options) + " It shows an association, not a cause."),
                new Definition(
                        "Does not survive",
                        "Only the naive p-value is below " + Figures.alpha(options.level())
                                + ". The selection could explain it, so do not report it as a finding."),
                new Definition(
                        "Inconclusive",
                        "Neither p-value is that small. There may still be an effect; the interval says how large."));
    }

    public static List<Definition> coverage(InferenceOptions options) {
        return List.of(
                new Definition(
                        "Coverage",
                        "The share of simulated intervals that held the true effect. It should be near "
                                + Figures.level(options.level()) + "."),
                new Definition(
                        "Sim. error",
                        "The standard error of that share. A gap of up to about twice this is ordinary chance;"
                                + " more replications make it smaller."),
                new Definition(
                        "Too low, too high",
                        "The shares of intervals wholly below and wholly above the truth. They should be about equal."),
                new Definition(
                        "Mean length",
                        "In the units of the coefficients. Longer intervals are the price of allowing for the selection."),
                new Definition("Length (SE)", "The same in naive standard errors, which compares across units."),
                new Definition(
                        "Bias (SE)",
                        "How much the estimates overstate the effects on average, in naive standard errors. 0 is best."));
    }
}
