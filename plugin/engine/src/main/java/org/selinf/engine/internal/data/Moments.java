package org.selinf.engine.internal.data;

import java.io.Serializable;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;

/**
 * The range, weighted mean and weighted sum of squared deviations of some numbers. The mean is kept as an offset from one
 * of them, so a large common part, as in a timestamp, costs no digits.
 */
record Moments(double weight, double origin, double offset, double squares, double min, double max)
        implements Serializable {
    private static final int ROUNDING_ULPS = 4;

    static Moments of(double[] values, double[] weights, double weight) {
        double origin = values[0];
        double sum = 0;
        double min = origin;
        double max = origin;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            sum += weights[i] * (value - origin);
            if (value < min) {
                min = value;
            } else if (value > max) {
                max = value;
            }
        }
        double offset = sum / weight;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            double deviation = values[i] - origin - offset;
            squares += weights[i] * deviation * deviation;
        }
        return new Moments(weight, origin, offset, squares, min, max);
    }

    /** The moments of a column of zeros with some ones, given the weight of each kind together. */
    static Moments ofIndicator(double ones, double all) {
        double share = ones / all;
        return new Moments(all, 0, share, ones * (1 - share), 0, 1);
    }

    /** The moments of both sets together (Chan, Golub and LeVeque's update). */
    Moments merge(Moments other) {
        double total = weight + other.weight;
        double gap = other.origin - origin + other.offset - offset;
        double share = other.weight / total;
        return new Moments(
                total,
                origin,
                offset + gap * share,
                squares + other.squares + gap * gap * weight * share,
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

    /** The share of the variation that the farthest value holds in a row of average weight; 0 for a 1 among zeros. */
    double farthestShare(long rows) {
        double farthest = Math.max(centre(max), -centre(min));
        return isConstant() || min == 0 && max == 1 ? 0 : weight / rows * farthest * farthest / squares;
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
