package org.selinf.engine.testing;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;

/**
 * A seeded synthetic table of any family, with the options that read it under defaults 2. It has the numbers x1, x2, …, the
 * text columns {@code site} (a to d) and {@code sex} (f, m), and the response y. The family's model holds, with effects of
 * x1, x3 and site b of five to seven standard errors. Counts have the exposure {@code years}, and times a {@code status} and ties.
 */
public record Cohort(Sheet sheet, SelectionOptions options) {
    public static Cohort of(Family family, long seed, int rows) {
        return of(family, seed, rows, 5, false);
    }

    /** Where {@code balanced}, the levels of each text column take turns. */
    public static Cohort of(Family family, long seed, int rows, int numbers, boolean balanced) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Sheet sheet = Sheet.of(Synthetic.gaussian(random.nextLong(), rows, numbers, 0.5))
                .withTexts(
                        "site",
                        i -> String.valueOf(balanced ? "cadb".charAt(i % 4) : "aabbbccccd".charAt(random.nextInt(10))))
                .withTexts("sex", i -> (balanced ? i / 4 % 2 == 0 : random.nextInt(3) > 0) ? "m" : "f");
        double[] x1 = sheet.numbers("x1");
        double[] x3 = sheet.numbers("x3");
        double[] b = sheet.numbers("site=b");
        IntToDoubleFunction effect = i -> (7 * x1[i] - 6 * x3[i] + 12 * b[i]) / Math.sqrt(Math.max(rows, 100));
        SelectionOptions options =
                Synthetic.OPTIONS.withDefaults(Defaults.TWO).withFamily(family).withSeed(seed);
        return switch (family) {
            case GAUSSIAN ->
                new Cohort(
                        sheet.withNumbers("y", i -> 10 + 3 * (effect.applyAsDouble(i) + random.nextGaussian())),
                        options);
            case LOGISTIC ->
                new Cohort(
                        sheet.withNumbers(
                                "y",
                                i -> random.nextDouble() * (1 + Math.exp(0.6 - 2.2 * effect.applyAsDouble(i))) < 1
                                        ? 1
                                        : 0),
                        options);
            case POISSON -> {
                double[] years = random.doubles(rows, 0.5, 3).toArray();
                yield new Cohort(
                        sheet.withNumbers("years", i -> years[i])
                                .withNumbers(
                                        "y", i -> count(years[i] * Math.exp(0.7 * effect.applyAsDouble(i)), random)),
                        options.withExposure("years"));
            }
            case COX -> {
                double[] event = IntStream.range(0, rows)
                        .mapToDouble(i -> exponential(random) * Math.exp(-1.2 * effect.applyAsDouble(i)))
                        .toArray();
                double[] lost = random.doubles(rows, 0, 3).toArray();
                yield new Cohort(
                        sheet.withNumbers("y", i -> Math.ceil(50 * Math.min(event[i], lost[i])))
                                .withNumbers("status", i -> event[i] < lost[i] ? 1 : 0),
                        options.withStatus("status"));
            }
        };
    }

    /** By inversion, so that it is the same on every Java. */
    public static double exponential(Random random) {
        return -StrictMath.log1p(-random.nextDouble());
    }

    /** A Poisson draw: the arrivals of a unit process up to the mean. */
    private static double count(double mean, Random random) {
        int count = 0;
        for (double time = exponential(random); time < mean; time += exponential(random)) {
            count++;
        }
        return count;
    }

    public Cohort with(UnaryOperator<SelectionOptions> change) {
        return new Cohort(sheet, change.apply(options));
    }

    public Cohort edited(UnaryOperator<Sheet> change) {
        return new Cohort(change.apply(sheet), options);
    }

    /** With the weights 1 to 3 in the column {@code w}, which have nothing to do with the response. */
    public Cohort weighted() {
        return new Cohort(sheet.withNumbers("w", i -> 1 + i % 3), options.withWeights("w"));
    }

    /** With the rows dealt out to clusters in the column {@code clinic}, which have nothing to do with the response. */
    public Cohort clustered(int clusters) {
        return new Cohort(sheet.withTexts("clinic", i -> "k" + i % clusters), options.withCluster("clinic"));
    }

    /** Nothing is selected, so inference and prediction are those of the plain regression on these columns. */
    public Cohort plain(String... columns) {
        return with(given -> given.withAlways(List.of(columns)).withLambdaFactor(100));
    }

    public SelectionModel select() {
        return Analyses.select(sheet, options);
    }

    public InferenceResult analyse() {
        return Analyses.analyse(sheet, options);
    }

    public List<String> warnings() {
        return select().summary().warnings();
    }
}
