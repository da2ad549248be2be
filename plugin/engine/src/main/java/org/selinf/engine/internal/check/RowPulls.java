package org.selinf.engine.internal.check;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Covariance;

/** What the rows add to one variance of a sandwich: the total, and the few largest parts. Not thread-safe. */
public final class RowPulls implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int FEW = 5;
    private static final double LARGE_SHARE = 0.1;
    private static final double DRIVING_SHARE = 0.5;

    /** A squared residual, over the others' mean: that of five standard deviations. */
    private static final double OUTLYING = 25;

    private final ArrayList<Pull> largest = new ArrayList<>();
    private double measured;
    private double modelled;
    private double least;

    private record Pull(long row, double measured, double modelled) implements Serializable {}

    /**
     * Takes a row that follows those taken.
     *
     * @param row its position in the table
     * @param byResidual what it adds to the sandwich
     * @param byModel what it would add with the model's variance
     */
    public void add(long row, double byResidual, double byModel) {
        measured += byResidual;
        modelled += byModel;
        if (byResidual > least) {
            keep(new Pull(row, byResidual, byModel));
        }
    }

    /** Takes the rows that follow. */
    public void merge(RowPulls later) {
        measured += later.measured;
        modelled += later.modelled;
        later.largest.forEach(this::keep);
    }

    private void keep(Pull pull) {
        largest.add(pull);
        largest.sort(Comparator.comparingDouble(each -> -each.measured()));
        if (largest.size() > FEW) {
            largest.remove(FEW);
            least = largest.get(FEW - 1).measured();
        }
    }

    private List<Pull> large() {
        return largest.stream()
                .filter(pull -> pull.measured() > LARGE_SHARE * measured)
                .toList();
    }

    /** The other rows' variance, over the model's. */
    private double usualRatio() {
        double rest = modelled - large().stream().mapToDouble(Pull::modelled).sum();
        return rest > 0
                ? (measured - large().stream().mapToDouble(Pull::measured).sum()) / rest
                : 0;
    }

    private Stream<Long> drivers(double leastRatio) {
        double bar = OUTLYING * Math.max(leastRatio, usualRatio());
        List<Pull> outlying = large().stream()
                .filter(pull -> pull.measured() > bar * pull.modelled())
                .toList();
        return outlying.stream().mapToDouble(Pull::measured).sum() > DRIVING_SHARE * measured
                ? outlying.stream().map(Pull::row)
                : Stream.empty();
    }

    /**
     * Names the outliers that give most of some variance.
     *
     * @param scores that of all the candidates' scores together, which the selection rests on
     * @param coefficients that of each coefficient
     */
    public static Optional<String> warning(
            RowPulls scores, List<RowPulls> coefficients, Covariance covariance, LongFunction<String> locate) {
        List<Long> rows = Stream.concat(Stream.of(scores), coefficients.stream())
                .flatMap(pulls -> pulls.drivers(scores.usualRatio()))
                .distinct()
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<String> places =
                rows.stream().limit(FEW).sorted().map(locate::apply).toList();
        return Optional.of(Names.count(rows.size(), "outlying row") + (rows.size() == 1 ? " drives" : " drive")
                + " the " + covariance.name().toLowerCase(Locale.ROOT) + ": " + Names.join(places)
                + (rows.size() > FEW ? " and " + (rows.size() - FEW) + " more" : "")
                + ". That widens intervals, and can hide real effects. Correct any mistake there, or transform skewed columns;"
                + " dropping a row for its residual alone voids the guarantee.");
    }
}
