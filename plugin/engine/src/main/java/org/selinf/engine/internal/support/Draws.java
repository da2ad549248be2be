package org.selinf.engine.internal.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.selinf.engine.options.Randomizer;

/**
 * A stream of random numbers fixed by a seed and a label. The generator is xoshiro256++, started from the SHA-256 of
 * the seed and the label, and every variate is an inverse distribution function of one uniform. A seed must give the
 * same draws in every release, so none of this may change.
 */
public final class Draws {
    private final UniformRandomProvider generator;

    public Draws(long seed, String label) {
        ByteBuffer state = digest(seed, label);
        generator = new XoShiRo256PlusPlus(state.getLong(), state.getLong(), state.getLong(), state.getLong());
    }

    /** 64 well-mixed bits of a number and a text. */
    public static long hash(long seed, String label) {
        return digest(seed, label).getLong();
    }

    private static ByteBuffer digest(long seed, String label) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
            return ByteBuffer.wrap(sha.digest(label.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Strictly between 0 and 1. */
    public double uniform() {
        return toUniform(generator.nextLong());
    }

    /** Turns 64 random bits into a number strictly between 0 and 1. */
    public static double toUniform(long bits) {
        return ((bits >>> 12) + 0.5) * 0x1p-52;
    }

    /** Passes over some variates. */
    public void skip(long count) {
        for (long i = 0; i < count; i++) {
            generator.nextLong();
        }
    }

    public double normal() {
        return Normal.quantile(uniform());
    }

    public double[] normals(int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> normal());
        return values;
    }

    /** A draw of scale 1. */
    public double noise(Randomizer randomizer) {
        double u = uniform();
        return switch (randomizer) {
            case GAUSSIAN -> Normal.quantile(u);
            case LAPLACE -> u < 0.5 ? StrictMath.log(2 * u) : -StrictMath.log(2 * (1 - u));
            case LOGISTIC -> StrictMath.log(u / (1 - u));
        };
    }
}
