package org.selinf.engine.internal.wording;

import static org.selinf.engine.internal.wording.Figures.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectionSummary;

/** The sentences about a selection and its inference that plots, pages and text share. ASCII but for users' names. */
public final class EffectWording {
    public static final String NOTHING_SELECTED =
            "No variable was selected: none stood out from the noise at these settings."
                    + " That does not show that none has an effect.";

    private EffectWording() {}

    /** How many variables the selector chose. */
    public static int selectedCount(SelectionSummary summary) {
        return (int) summary.variables().stream()
                .filter(v -> v.role() == Role.SELECTED)
                .count();
    }

    public static String chosen(SelectionSummary summary) {
        int selected = selectedCount(summary);
        int always = summary.variables().size() - selected;
        String chosen = selected == 0
                ? NOTHING_SELECTED
                : "Chosen by " + SettingsWording.selector(summary) + ": " + selected + " of "
                        + count(summary.data().candidates(), "candidate") + ".";
        return always == 0 ? chosen : chosen + " The model always includes " + count(always, "other variable") + ".";
    }

    /** How many findings there are, and which naive ones are lost. */
    public static String findings(InferenceResult result) {
        return summary(result, EffectWording::findings);
    }

    private static String findings(List<Effect> rows) {
        List<Effect> supported = having(Verdict.SUPPORTED, rows);
        String support;
        if (rows.size() == 1) {
            support = supported.isEmpty() ? "do not establish this effect." : "support this effect.";
        } else if (supported.size() == rows.size()) {
            support = rows.size() == 2 ? "support both effects." : "support all " + rows.size() + " effects.";
        } else {
            support = "support " + (supported.isEmpty() ? "none" : supported.size()) + " of the " + rows.size()
                    + " effects.";
        }
        return "Allowing for the selection, the data " + support + lost(rows);
    }

    private static String lost(List<Effect> rows) {
        List<Effect> lost = having(Verdict.LOST, rows);
        if (lost.isEmpty()) {
            return "";
        }
        return " Of the naive findings, " + lost.size() + (lost.size() == 1 ? " does" : " do")
                + " not survive the adjustment: " + names(lost) + ".";
    }

    public static String shrinkage(InferenceResult result) {
        return summary(result, EffectWording::shrinkage);
    }

    private static String shrinkage(List<Effect> rows) {
        List<Effect> halved = rows.stream().filter(Effect::losesHalf).toList();
        String text =
                switch (halved.size()) {
                    case 0 -> "no estimate shrinks by more than half";
                    case 1 -> "1 estimate shrinks by more than half or changes sign: " + names(halved);
                    default -> halved.size() + " estimates shrink by more than half or change sign: " + names(halved);
                };
        return "Allowing for the selection, " + text + ".";
    }

    /** From the naive estimate to the selective one, in size. */
    public static String change(Effect row) {
        double retained = row.retained();
        if (Double.isNaN(retained)) {
            return row.selective().isMissing() ? Verdict.NO_ESTIMATE.label() : Figures.MISSING;
        }
        if (retained < 0) {
            return "sign reversed";
        }
        if (retained >= 2) {
            return (retained > 10 ? "over 10" : Figures.brief(retained, 2)) + " times as large";
        }
        long percent = Math.round(100 * Math.abs(retained - 1));
        return percent == 0 ? "under 1%" : percent + (retained < 1 ? "% smaller" : "% larger");
    }

    /** What counts as a finding. */
    public static String test(InferenceOptions options) {
        return "'Supported' means " + evidence(options);
    }

    /** The end of a sentence about a finding. */
    public static String evidence(InferenceOptions options) {
        String relation =
                switch (options.alternative()) {
                    case TWO_SIDED -> "differs from ";
                    case GREATER -> "is above ";
                    case LESS -> "is below ";
                };
        String text = "evidence that the effect " + relation + Figures.given(options.nullValue()) + " (p-value below "
                + Figures.alpha(options.level()) + ").";
        return options.alternative() == Alternative.TWO_SIDED
                ? text
                : text + " The tests are one-sided and the intervals two-sided, so the two can disagree.";
    }

    /** What an estimate means. */
    public static String estimate(InferenceResult result) {
        String text = "An estimate is the change in the " + ResponseWording.scale(result.selection())
                + " when the variable rises by one unit and the others in the model stay the same.";
        if (result.variables().stream().anyMatch(v -> v.reference().isPresent())) {
            return text + " A level of a text column is compared with the reference level, named after 'against'.";
        }
        boolean categories =
                result.selection().variables().stream().anyMatch(v -> !v.name().equals(v.column()));
        return categories
                ? text + " A name like column=value compares that category with all the column's categories that are"
                        + " not in the model."
                : text;
    }

    /** What the p-value beside a column's name means, if there is one. */
    public static Optional<String> columnTest(InferenceResult result) {
        return Effect.of(result).stream().anyMatch(Effect::grouped)
                ? Optional.of("The p-value of a whole column tests whether any of its levels differ, allowing for the"
                        + " selection.")
                : Optional.empty();
    }

    /** The warnings of the selection and then the result's own, each once. */
    public static List<String> warnings(SelectionSummary selection, List<String> own) {
        return Stream.concat(selection.warnings().stream(), own.stream())
                .distinct()
                .toList();
    }

    private static List<Effect> having(Verdict verdict, List<Effect> rows) {
        return rows.stream().filter(row -> row.verdict() == verdict).toList();
    }

    /** The account of the estimates, if there are any, and then the variables that have none. */
    private static String summary(InferenceResult result, Function<List<Effect>, String> account) {
        List<Effect> rows = Effect.of(result);
        if (rows.isEmpty()) {
            return NOTHING_SELECTED;
        }
        List<Effect> missing = having(Verdict.NO_ESTIMATE, rows);
        if (missing.isEmpty()) {
            return account.apply(rows);
        }
        String none = "There is no estimate for " + names(missing) + ".";
        return missing.size() == rows.size() ? none : account.apply(rows) + " " + none;
    }

    static String names(List<Effect> rows) {
        return SafeText.list(
                rows.stream().map(row -> SafeText.quoted(row.variable().name())).toList());
    }
}
