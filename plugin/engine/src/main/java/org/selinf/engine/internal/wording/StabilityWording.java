package org.selinf.engine.internal.wording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;

/** The sentences about selection frequencies that the plot, the pages and the text share. */
public final class StabilityWording {
    public static final String TITLE = "How often each predictor is chosen";

    public static final String CHOSEN = "'Chosen' is how often the variable, or its whole column, is selected.";

    public static final String STAND_INS = "A predictor that was not selected but is often chosen may stand in for a"
            + " selected one, which the data then cannot tell from it. Report the selection that was made: picking"
            + " variables or a seed by these figures voids the guarantee.";

    private StabilityWording() {}

    public static boolean wasAskedFor(SelectionSummary summary) {
        return summary.options().stability() > 0;
    }

    /** What the frequencies are, or why there are none. */
    public static String lead(SelectionSummary summary) {
        if (!wasAskedFor(summary)) {
            return "The selection was not repeated, so there are no frequencies. Ask for stability draws to get them.";
        }
        String draws = Figures.count(summary.options().stability(), "other draw") + " of the added noise";
        return summary.stability().isEmpty()
                ? "No predictor was chosen under " + draws + " either."
                : "A description, not a test: the selection was repeated on the same data under " + draws
                        + ". It changes no interval or p-value.";
    }

    /** The unselected predictors that other draws chose most often, in a sentence. */
    public static String unselected(SelectionSummary summary) {
        List<String> others = summary.stability().stream()
                .filter(f -> !f.selected())
                .map(f -> SafeText.quoted(f.name()) + " (" + share(f.share()) + ")")
                .toList();
        return others.isEmpty()
                ? "No other predictor was ever chosen."
                : "Not selected, but chosen under other draws: " + SafeText.list(others) + ".";
    }

    /** In whole percent, but never 0% for "sometimes" or 100% for "not always". */
    public static String share(double share) {
        if (share > 0 && share < 0.005) {
            return "<1%";
        }
        return share >= 0.995 && share < 1 ? ">99%" : Figures.percent(share, 0);
    }

    /** That of each selected variable, or of its whole column; NaN where there is none. */
    public static ToDoubleFunction<SelectedVariable> frequencies(SelectionSummary summary) {
        Map<String, Double> shares = new LinkedHashMap<>();
        summary.stability().forEach(f -> shares.put(f.name(), f.share()));
        return v -> shares.getOrDefault(v.name(), shares.getOrDefault(v.column(), Double.NaN));
    }
}
