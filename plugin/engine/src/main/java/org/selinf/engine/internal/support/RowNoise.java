package org.selinf.engine.internal.support;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A standard normal for each row, fixed by a seed, a label and the row's position, so any block of rows can draw its
 * own. Row i takes the i-th output of SplitMix64 (Steele, Lea and Flood 2014) through the normal quantile function. A
 * seed must give the same draws in every release, so none of this may change.
 */
public record RowNoise(long key) implements Serializable {
    /** What SplitMix64 adds to its state for each output. */
    private static final long STRIDE = 0x9E3779B97F4A7C15L;

    public RowNoise(long seed, String label) {
        this(Draws.hash(seed, label));
    }

    public double[] normals(long firstRow, int count) {
        SplitMix64 generator = new SplitMix64(key + firstRow * STRIDE);
        double[] values = new double[count];
        Arrays.setAll(values, i -> Normal.quantile(Draws.toUniform(generator.nextLong())));
        return values;
    }
}
