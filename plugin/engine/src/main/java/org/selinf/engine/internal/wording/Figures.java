package org.selinf.engine.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.selinf.engine.result.Estimate;

/** Numbers rounded for reading, in ASCII and the same in every locale. */
public final class Figures {
    public static final String MISSING = "-";

    private static final int USUAL_DIGITS = 3;
    private static final int MOST_DIGITS = 12;
    private static final double SMALLEST_P = 1e-300;

    private Figures() {}

    /** With the given significant digits, trailing zeros kept. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        return value == 0 ? "0" : write(significant(value, digits), -4);
    }

    /** With at most the given significant digits. */
    public static String brief(double value, int digits) {
        return Double.isFinite(value) ? write(significant(value, digits).stripTrailingZeros(), -4) : MISSING;
    }

    /** A number that the user gave, less any binary rounding. */
    public static String given(double value) {
        return brief(value, MOST_DIGITS);
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : MISSING;
    }

    public static String percent(double share, int decimals) {
        return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : MISSING;
    }

    public static String level(double level) {
        return given(100 * level) + "%";
    }

    /** The p-value below which there is a finding. */
    public static String alpha(double level) {
        return given(Verdict.alpha(level).doubleValue());
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String value(Estimate estimate) {
        return number(estimate.value(), digits(estimate.value(), estimate.upper() - estimate.lower()));
    }

    public static String stdError(Estimate estimate) {
        return number(estimate.stdError(), USUAL_DIGITS);
    }

    public static String interval(Estimate estimate) {
        return interval(estimate.lower(), estimate.upper());
    }

    /** With enough digits to tell the ends apart. An end that is not finite is shown as missing. */
    public static String interval(double lower, double upper) {
        if (!Double.isFinite(lower) && !Double.isFinite(upper)) {
            return MISSING;
        }
        int digits = digits(Math.max(Math.abs(lower), Math.abs(upper)), upper - lower);
        return number(lower, digits) + " to " + number(upper, digits);
    }

    /** The significant digits that resolve a tenth of the width. */
    public static int digits(double value, double width) {
        double needed = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width)) + 2;
        return needed > USUAL_DIGITS ? (int) Math.min(needed, MOST_DIGITS) : USUAL_DIGITS;
    }

    /** Never 0, and never rounded up to 1 − level from below or down past it from above. */
    public static String pValue(double p, double level) {
        if (Double.isNaN(p)) {
            return MISSING;
        }
        if (p < SMALLEST_P) {
            return "<1e-300";
        }
        BigDecimal alpha = Verdict.alpha(level);
        boolean below = p < alpha.doubleValue();
        int digits = 2;
        while (digits < MOST_DIGITS && significant(p, digits).compareTo(alpha) < 0 != below) {
            digits++;
        }
        return write(significant(p, digits), -3);
    }

    private static BigDecimal significant(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return rounded.setScale(rounded.scale() + digits - rounded.precision());
    }

    private static String write(BigDecimal value, int smallestPlainExponent) {
        int exponent = value.precision() - value.scale() - 1;
        if (exponent >= smallestPlainExponent && exponent < Math.max(6, value.precision())) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
