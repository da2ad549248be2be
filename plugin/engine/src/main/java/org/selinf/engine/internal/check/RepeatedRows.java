package org.selinf.engine.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Looks in a sample for rows that were copied. Discrete columns repeat rows by themselves, so it takes one of two signs:
 * every row occurs a multiple of some number of times, or rows whose predictors agree beyond chance ({@link Twins}) nearly
 * always share their response too. Replicates of a design have responses of their own, and pass.
 *
 * @param rows in the table's order; with a row, the sample holds all that agree with it in some key
 * @param columns the cells to compare, which leave out any that count the rows
 * @param allRows how many the table has
 * @param weightsAreCounts whether m copies of weight 1/m count as one row
 */
public record RepeatedRows(List<RowPrint> rows, int[] columns, long allRows, boolean weightsAreCounts) {
    /** Copying this share of the rows once brings a 90% interval down to 88%. */
    private static final double HARMFUL_SHARE = 0.05;

    private static final int FEWEST_COPIES = 5;

    /** By chance, the counts of so many different rows have a common factor less than once in a million tables. */
    private static final int FEWEST_STACKED = 20;

    /** The most values of a column that might number the copies. */
    private static final int MOST_IMPUTATIONS = 100;

    /** Chance gives a twin of this much evidence to one row in a hundred. */
    private static final double BEYOND_CHANCE = Math.log(100);

    /** Cohen's κ between twins' responses. A strong model gives about 0.5, and copies 1. */
    private static final double AGREEMENT = 0.75;

    private static final double CLEAR_AGREEMENT = Math.log(1_000);
    private static final double ONE_ROW = 1.02;
    private static final double SAMPLING_SPREAD = 0.7;

    /**
     * What was found.
     *
     * @param count how many rows of the table repeat an earlier one
     * @param exact whether they do so in every cell compared
     * @param copy the position of one of them in the table, and {@code original} that of the row it repeats
     */
    public record Finding(double count, boolean exact, long copy, long original) {}

    /**
     * Words the largest finding.
     *
     * @param estimated whether they come from samples of the rows
     */
    public static Optional<String> warning(
            Stream<Finding> findings, long allRows, boolean estimated, LongFunction<String> locate) {
        List<Finding> all = findings.toList();
        return all.stream().max(Comparator.comparingDouble(Finding::count)).map(found -> {
            String count = estimated
                    ? (found.exact() ? "About " : "At least about ") + estimate(all, found.count())
                    : (found.exact() ? "" : "At least ") + Math.round(found.count());
            return count + " rows of " + allRows + " are repeated" + (found.exact() ? "" : " but for some cells")
                    + ", as after a join or in stacked imputations: " + locate.apply(found.copy()) + " repeats "
                    + locate.apply(found.original())
                    + ". Copies pass for new evidence, so the intervals are too narrow. Remove them, or name a cluster column that keeps each row with its copies.";
        });
    }

    /** The largest of several estimates is too high, and a key that splits copies gives one that is far too low. */
    private static long estimate(List<Finding> findings, double largest) {
        double mean = findings.stream()
                .mapToDouble(Finding::count)
                .filter(count -> count > SAMPLING_SPREAD * largest)
                .average()
                .orElseThrow();
        return new BigDecimal(mean, new MathContext(2)).longValue();
    }

    /** The table stacked whole, perhaps with a column that numbers the copies. */
    public Stream<Finding> stacked() {
        if (rows.size() < 2 * FEWEST_STACKED) {
            return Stream.empty();
        }
        int[] whole = identities();
        Stream<Optional<Finding>> numbered = Arrays.stream(columns)
                .mapToObj(column -> Twins.sums(rows, column))
                .filter(RepeatedRows::mayNumberCopies)
                .map(numbers -> stacked(each(i -> whole[i] - numbers[i]), false));
        return Stream.concat(Stream.of(stacked(whole, comparesAll())), numbered).flatMap(Optional::stream);
    }

    private Optional<Finding> stacked(int[] hashes, boolean exact) {
        int[] previous = Twins.previous(hashes);
        int[] sizes = groupSizes(previous);
        int copies = commonFactor(sizes);
        if (copies == 1 || sizes.length < FEWEST_STACKED) {
            return Optional.empty();
        }
        int together = rows.get(0).cluster() < 0
                ? 1
                : commonFactor(groupSizes(
                        Twins.previous(each(i -> hashes[i] + rows.get(i).cluster() * 0x9E3779B9))));
        double weight = rows.stream().mapToDouble(RowPrint::weight).average().orElseThrow();
        return together == copies || weightsAreCounts && weight * copies < ONE_ROW
                ? Optional.empty()
                : matching(i -> previous[i] != Twins.NONE && areApart(i, previous[i]))
                        .mapToObj(i -> finding(1.0 / together - 1.0 / copies, exact, i, previous[i]))
                        .findFirst();
    }

    /** Such a column has few values, and each, the first among them, as often as the next. */
    private static boolean mayNumberCopies(int[] hashes) {
        int first = 0;
        for (int hash : hashes) {
            first += hash == hashes[0] ? 1 : 0;
        }
        return hashes.length % first == 0 && hashes.length / first <= MOST_IMPUTATIONS;
    }

    /**
     * Some rows copied, or all with some cells changed. The sample must not have been drawn by the response. Twins that
     * agree throughout are also judged by themselves, where a rare response may make up the evidence.
     */
    public Stream<Finding> copied() {
        if (rows.size() < 2 * FEWEST_COPIES) {
            return Stream.empty();
        }
        Twins twins = new Twins(rows, columns);
        double bar = Math.log(allRows) + BEYOND_CHANCE;
        return Stream.of(
                        matching(i -> twins.of(i) != Twins.NONE && twins.evidence(i) > bar),
                        matching(i -> twins.isExact(i) && twins.evidence(i) - Math.log(twins.responseShare(i)) > bar))
                .flatMap(suspects -> copied(twins, suspects.toArray()).stream());
    }

    private Optional<Finding> copied(Twins twins, int[] suspects) {
        int[] agreeing = Arrays.stream(suspects).filter(twins::sharesResponse).toArray();
        double expectedToDiffer = Arrays.stream(suspects)
                .mapToDouble(i -> 1 - twins.responseShare(i))
                .sum();
        double surprise = Arrays.stream(agreeing)
                .mapToDouble(i -> -Math.log(twins.responseShare(i)))
                .sum();
        if (suspects.length - agreeing.length > (1 - AGREEMENT) * expectedToDiffer || surprise < CLEAR_AGREEMENT) {
            return Optional.empty();
        }
        int[] originals = each(i -> Twins.NONE);
        Arrays.stream(agreeing).forEach(i -> originals[i] = twins.of(i));
        int[] copies = unaccounted(originals);
        if (copies.length < Math.max(FEWEST_COPIES, HARMFUL_SHARE * rows.size())) {
            return Optional.empty();
        }
        // Once rows are known to be copied, the count takes in all that are equal, as a user's own count would.
        int[] equal = Twins.previous(identities());
        long near = Arrays.stream(copies).filter(i -> equal[i] == Twins.NONE).count();
        boolean exact = near < HARMFUL_SHARE * copies.length;
        int[] counted = each(i -> exact || equal[i] != Twins.NONE ? equal[i] : originals[i]);
        int example = Arrays.stream(copies)
                .filter(i -> equal[i] != Twins.NONE)
                .findFirst()
                .orElse(copies[0]);
        return Optional.of(finding(
                (double) unaccounted(counted).length / rows.size(), exact && comparesAll(), example, counted[example]));
    }

    /** The copies that neither clusters nor weights allow for, given the row that each repeats. */
    private int[] unaccounted(int[] originals) {
        int[] first = new int[originals.length];
        double[] weights = new double[originals.length];
        for (int i = 0; i < first.length; i++) {
            first[i] = originals[i] == Twins.NONE ? i : first[originals[i]];
            weights[first[i]] += rows.get(i).weight();
        }
        return matching(i -> first[i] != i
                        && areApart(i, originals[i])
                        && !(weightsAreCounts && weights[first[i]] < ONE_ROW))
                .toArray();
    }

    private boolean areApart(int row, int other) {
        return rows.get(row).cluster() < 0
                || rows.get(row).cluster() != rows.get(other).cluster();
    }

    private boolean comparesAll() {
        return columns.length == rows.get(0).cells().length;
    }

    private Finding finding(double share, boolean exact, int copy, int original) {
        return new Finding(
                share * allRows, exact, rows.get(copy).row(), rows.get(original).row());
    }

    /** A hash of each row, with its response. */
    private int[] identities() {
        int[] sums = Twins.sums(rows, columns);
        return each(i -> sums[i] + rows.get(i).rest() + rows.get(i).response());
    }

    private static int[] groupSizes(int[] previous) {
        int[] sizes = new int[previous.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = 1;
            if (previous[i] != Twins.NONE) {
                sizes[i] += sizes[previous[i]];
                sizes[previous[i]] = 0;
            }
        }
        return Arrays.stream(sizes).filter(size -> size > 0).toArray();
    }

    private static int commonFactor(int[] sizes) {
        return Arrays.stream(sizes).reduce(0, ArithmeticUtils::gcd);
    }

    private IntStream matching(IntPredicate test) {
        return IntStream.range(0, rows.size()).filter(test);
    }

    private int[] each(IntUnaryOperator value) {
        return IntStream.range(0, rows.size()).map(value).toArray();
    }
}
