package org.selinf.engine.internal.data;

import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;

/**
 * The range, mean and sum of squared deviations of some numbers. The mean is kept as an offset from one of them, so a
 * large common part, as in a timestamp, costs no digits.
 */
record Moments(long count, double origin, double offset, double squares, double min, double max) {
    private static final int ROUNDING_ULPS = 4;

    static Moments of(double[] values) {
        double origin = values[0];
        double sum = 0;
        double min = origin;
        double max = origin;
        for (double value : values) {
            sum += value - origin;
            if (value < min) {
                min = value;
            } else if (value > max) {
                max = value;
            }
        }
        double offset = sum / values.length;
        double squares = 0;
        for (double value : values) {
            double deviation = value - origin - offset;
            squares += deviation * deviation;
        }
        return new Moments(values.length, origin, offset, squares, min, max);
    }

    /** The moments of a column of zeros with some ones. */
    static Moments ofIndicator(long ones, long count) {
        double share = (double) ones / count;
        return new Moments(count, 0, share, ones * (1 - share), 0, 1);
    }

    /** The moments of both sets together (Chan, Golub and LeVeque's update). */
    Moments merge(Moments other) {
        long total = count + other.count;
        double gap = other.origin - origin + other.offset - offset;
        double share = (double) other.count / total;
        return new Moments(
                total,
                origin,
                offset + gap * share,
                squares + other.squares + gap * gap * count * share,
                Math.min(min, other.min),
                Math.max(max, other.max));
    }

    double mean() {
        return origin + offset;
    }

    double centre(double value) {
        return value - origin - offset;
    }

    /** Whether the values differ by no more than rounding. */
    boolean isConstant() {
        return max - min <= ROUNDING_ULPS * Math.ulp(Math.max(Math.abs(min), Math.abs(max)));
    }

    /** Whether one value of many holds nearly all the variation, as a code like 99999 does. A lone 1 among zeros does not count. */
    boolean hasWildValue() {
        double farthest = Math.max(centre(max), -centre(min));
        return count >= 30 && !isConstant() && !(min == 0 && max == 1) && farthest * farthest > 0.9 * squares;
    }

    /** Refuses values whose squares would overflow or lose their digits. */
    Moments requireOrdinary(String column) {
        if (!(squares > 1e-200 && squares < 1e200)) {
            throw new InputException(
                    "The values in column " + Names.quote(column) + " are too " + (squares < 1 ? "small" : "large")
                            + " to compute with. Change its units so that they vary by between 1e-90 and 1e90.");
        }
        return this;
    }
}
