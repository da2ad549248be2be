package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The warnings that rest on a threshold, each known by its words. */
enum WarningKind {
    NEAR_COPY("^Near copies"),
    ROW_COUNTER("counts the rows"),
    REPEATED_ROWS("are repeated"),
    OUTLYING_ROWS("outlying rows? drive"),
    SPELLINGS("spellings of one"),
    EXTREME_VALUE("^One extreme value"),
    TEXT_LIKE_AN_ID("different text values"),
    FEW_EVENTS("events per variable"),
    RARE_INDICATOR("^Only a few events determine"),
    SEPARATION("No finite estimate"),
    UNEQUAL_VARIANCES("vary more than sigma"),
    OVERDISPERSION("overdispersion"),
    HAZARDS_NOT_PROPORTIONAL("not proportional"),
    FEW_ROWS_FOR_A_SANDWICH("^Only a few rows determine"),
    FEW_CLUSTERS("^Only a few clusters determine|has only \\d+ clusters|differ so much in size"),
    SIGMA_TAKEN_AS_KNOWN("treated as known"),
    FAR_OUTSIDE("far outside the training range");

    /** These say what was done or found, and judge nothing. */
    private static final Pattern NOTICES = Pattern.compile(
            "^(No variable was selected|Imputed missing cells|Left out|No estimate for|No prediction for)");

    private final Pattern words;

    WarningKind(String words) {
        this.words = Pattern.compile(words);
    }

    boolean matches(String warning) {
        return words.matcher(warning).find();
    }

    /** A warning that was added or reworded would otherwise pass for silence. */
    static boolean isKnown(String warning) {
        return NOTICES.matcher(warning).find() || Arrays.stream(values()).anyMatch(kind -> kind.matches(warning));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
