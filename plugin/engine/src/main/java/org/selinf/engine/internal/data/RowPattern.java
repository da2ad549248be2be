package org.selinf.engine.internal.data;

import java.util.Arrays;
import org.selinf.engine.internal.cells.Layout;

/**
 * Hashes a set of rows as Σ bⁱ over their positions i, modulo the prime 2⁶¹ − 1 (Karp and Rabin 1987). The hash of later
 * rows joins that of n earlier ones once it is multiplied by bⁿ, so it is the same however the rows are split.
 */
final class RowPattern {
    private static final long PRIME = (1L << 61) - 1;
    private static final long BASE = 0x1E3779B97F4A7C15L;
    private static final long[] POWERS = new long[Layout.TALLEST + 1];

    static {
        Arrays.setAll(POWERS, i -> i == 0 ? 1 : times(POWERS[i - 1], BASE));
    }

    private RowPattern() {}

    /** bⁱ, for a position in a block or the height of one. */
    static long power(int exponent) {
        return POWERS[exponent];
    }

    static long plus(long a, long b) {
        long sum = a + b;
        return sum >= PRIME ? sum - PRIME : sum;
    }

    static long times(long a, long b) {
        long low = a * b;
        return plus(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
    }
}
