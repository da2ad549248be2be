package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.support.Draws;

/** Synthetic predictors, and the columns that give rows a role. */
final class Frames {
    static final String WEIGHT = "weight";
    static final String EXPOSURE = "exposure";
    static final String CLUSTER = "cluster";

    private Frames() {}

    static Frame normal(int rows, int columns, double correlation) {
        return Frame.of(Designs.normal(rows, columns, correlation));
    }

    /**
     * Ten numbers, and the text columns t3 to t8, with that many levels: a, b and so on.
     *
     * @param balanced whether a column's levels are equally common; otherwise each is 0.7 times as likely as the one before
     */
    static Frame text(int rows, boolean balanced) {
        Frame frame = normal(rows, 10, 0.3);
        for (int levels = 3; levels <= 8; levels++) {
            int count = levels;
            Draws draws = new Draws(0, "levels " + levels);
            IntStream codes = balanced
                    ? Arrays.stream(Replications.shuffled(rows, draws)).map(i -> i % count)
                    : IntStream.range(0, rows).map(i ->
                            (int) (Math.log1p(-draws.uniform() * (1 - Math.pow(0.7, count))) / Math.log(0.7)));
            frame = frame.with(
                    "t" + levels,
                    codes.mapToObj(code -> Character.toString('a' + code)).toArray(String[]::new));
        }
        return frame;
    }

    /** Thirty predictors, each with half its variance between clusters of these sizes. */
    static Frame clustered(int[] sizes) {
        double[] cluster = IntStream.range(0, sizes.length)
                .flatMap(c -> IntStream.range(0, sizes[c]).map(i -> c))
                .asDoubleStream()
                .toArray();
        double[][] x = Designs.normal(cluster.length, 30, 0.3);
        double[][] shared = Designs.normal(sizes.length, x.length, 0.3);
        double scale = Math.sqrt((double) sizes.length / cluster.length);
        for (int j = 0; j < x.length; j++) {
            for (int i = 0; i < cluster.length; i++) {
                x[j][i] += scale * shared[j][(int) cluster[i]];
            }
        }
        return Frame.of(x).with(CLUSTER, cluster);
    }

    /**
     * Loses about a fifth of the cells of each predictor of {@link #normal}.
     *
     * @param byValue whether a cell's chance of that rises with its value, from 1% at −2 standard deviations to 65% at 2
     */
    static Frame withGaps(Frame frame, boolean byValue) {
        Frame gappy = frame;
        double slope = byValue ? 0.7 : 0;
        for (int j = 0; frame.numbers().containsKey(Designs.name(j)); j++) {
            Draws draws = new Draws(0, "gaps " + j);
            gappy = gappy.with(
                    Designs.name(j),
                    Arrays.stream(frame.get(Designs.name(j)))
                            .map(x -> slope * x * Math.sqrt(frame.rows()) + draws.normal() > 0.84 * Math.hypot(1, slope)
                                    ? Double.NaN
                                    : x)
                            .toArray());
        }
        return gappy;
    }

    /** Adds a log-normal column of mean 1, the middle 95% of which spans a factor of 15. */
    static Frame withSizes(Frame frame, String role) {
        return frame.with(
                role,
                Arrays.stream(new Draws(0, role).normals(frame.rows()))
                        .map(z -> Math.exp(0.7 * z - 0.245))
                        .toArray());
    }
}
