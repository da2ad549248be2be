package org.selinf.engine.internal.check;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.run.Limits;

/** Warnings about the table itself. */
public final class TableChecks {
    private static final int FEW_CLUSTERS = 30;
    private static final int FEW_EQUAL_CLUSTERS = 25;
    private static final int ROWS_TO_JUDGE_A_VALUE = 30;
    private static final double WILD_SHARE = 0.9;
    private static final int SPELLINGS_LISTED = 5;
    private static final Pattern QUOTES = Pattern.compile("[\"`\u00b4\u02bc\u201a\u201e\u2032\u2033\\p{Pi}\\p{Pf}]");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}\u2212]");

    /** With the characters of no width. */
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

    private static final Pattern IDLE_SPACE = Pattern.compile("(?<!\\d) | (?!\\d)");

    private TableChecks() {}

    /** A predictor that others determine; {@code others} is empty where they are only known to be always in the model. */
    public record Redundancy(String name, List<String> others) {}

    private static Optional<String> naming(List<String> names, String before, String after) {
        return names.isEmpty() ? Optional.empty() : Optional.of(before + Names.list(names) + after);
    }

    public static Optional<String> unreadable(List<String> columns) {
        return naming(
                columns, "Left out for holding neither numbers nor categories (dates, lists and the like): ", ".");
    }

    public static Optional<String> empty(List<String> columns) {
        return naming(columns, "Left out for holding no values: ", ".");
    }

    public static Optional<String> constant(List<String> columns) {
        return naming(columns, "Left out for being constant: ", ".");
    }

    public static boolean isIdentifier(int levels, long values) {
        return levels > Limits.LEVELS || levels > Math.max(2, values / 2);
    }

    public static Optional<String> identifiers(List<String> columns) {
        return naming(
                columns,
                "Left out for having too many different text values, like an ID (more than " + Limits.LEVELS
                        + ", or more than one for every two rows): ",
                ".");
    }

    public static Optional<String> redundant(List<Redundancy> predictors) {
        List<String> phrases = predictors.stream()
                .map(each -> Names.quote(each.name()) + " (of "
                        + (each.others().isEmpty() ? "others always in the model" : Names.list(each.others())) + ")")
                .toList();
        return phrases.isEmpty()
                ? Optional.empty()
                : Optional.of("Left out for being a duplicate, multiple or combination of other predictors: "
                        + Names.join(phrases) + ".");
    }

    /** Of covariates always in the model that determine another such covariate. */
    public static Optional<String> absorbing(List<String> covariates) {
        return naming(
                covariates,
                "The coefficients of ",
                " cannot be told apart from that of a covariate that was left out for repeating them. "
                        + "Keep only one of those columns always in the model, or merge levels.");
    }

    /** {@code cells} lists the columns with their counts. */
    public static Optional<String> droppedRows(long dropped, long all, String cells) {
        return dropped == 0
                ? Optional.empty()
                : Optional.of("Left out " + Names.count(dropped, "row") + " of " + all + " for missing cells (" + cells
                        + ").");
    }

    /** {@code cells} lists the columns with their counts. */
    public static String imputed(String cells, String level) {
        return "Imputed missing cells (" + cells
                + "). A number got its column's mean and the further candidate 'column="
                + level + "'; text got the level '" + level + "'. The coefficients describe the table so filled in, "
                + "and can differ from those that the unknown values would give. Drop such rows to compare.";
    }

    /** Whether one value of many holds nearly all the variation, as a code like 99999 does. */
    public static boolean isWild(long rows, double shareOfVariation) {
        return rows >= ROWS_TO_JUDGE_A_VALUE && shareOfVariation > WILD_SHARE;
    }

    public static Optional<String> wildValues(List<String> columns) {
        return naming(
                columns,
                "One extreme value holds over 90% of the variation in ",
                ", and can hide real effects. If it is a mistake or a code for missing, correct it.");
    }

    /** Looks among a column's sorted levels for some that were probably meant as one. */
    public static Optional<String> spellings(String column, List<String> levels) {
        List<String> groups = levels.stream()
                .collect(Collectors.groupingBy(TableChecks::plain, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(Names::list)
                .toList();
        return groups.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Column " + Names.quote(column)
                                + " has values that look like spellings of one, but are taken as different: "
                                + groups.stream().limit(SPELLINGS_LISTED).collect(Collectors.joining("; "))
                                + (groups.size() > SPELLINGS_LISTED
                                        ? "; and " + (groups.size() - SPELLINGS_LISTED) + " more"
                                        : "")
                                + ". They differ only in case, spacing or punctuation; if they mean the same, spell them alike.");
    }

    /** Other punctuation can carry meaning, as in "A+" and "A-", and so can a gap between digits. */
    private static String plain(String value) {
        // Before the normal form, which takes an acute accent for a space and a mark.
        String folded = Normalizer.normalize(QUOTES.matcher(value).replaceAll("'"), Normalizer.Form.NFKC);
        folded = DASHES.matcher(folded).replaceAll("-");
        folded = SPACES.matcher(folded).replaceAll(" ");
        folded = IDLE_SPACE.matcher(folded).replaceAll("").toLowerCase(Locale.ROOT);
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    /** Given each cluster's weight. Unequal ones count as (Σw)²/Σw² of equal weight. */
    public static Optional<String> fewClusters(String column, double[] weights) {
        int clusters = weights.length;
        long effective = Math.round(Math.pow(Vectors.sum(weights), 2) / Vectors.dot(weights, weights));
        if (clusters >= FEW_CLUSTERS && effective < FEW_EQUAL_CLUSTERS) {
            return Optional.of("The " + clusters + " clusters in " + Names.quote(column)
                    + " differ so much in size that they count as only " + effective
                    + ", so the intervals may not hold their level. Run a coverage check.");
        }
        return clusters >= FEW_CLUSTERS
                ? Optional.empty()
                : Optional.of(
                        "Column " + Names.quote(column) + " has only " + Names.count(clusters, "cluster")
                                + ". With fewer than " + FEW_CLUSTERS
                                + " the intervals may not hold their level. Run a coverage check, or drop the clusters and make that column, as text, always in the model.");
    }

    /** For a status whose two values do not say which is the event. */
    public static String guessedEvent(String column, String event, String other) {
        return "The status " + Names.quote(column) + " does not say which value is the event, so " + Names.quote(event)
                + " is taken for it and " + Names.quote(other)
                + " for a censored time. Name the event to confirm or change that.";
    }

    /** For a family whose model covariance counts a row as often as its weight says. */
    public static Optional<String> weightsAreNoCounts(String column, boolean wholeNumbers, Covariance covariance) {
        return wholeNumbers || covariance != Covariance.MODEL
                ? Optional.empty()
                : Optional.of("The weights in " + Names.quote(column)
                        + " are not whole numbers, but the model covariance takes a weight for a count of identical rows. "
                        + "If they are sampling weights, use the sandwich covariance.");
    }
}
