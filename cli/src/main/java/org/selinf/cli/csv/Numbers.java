package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one convention, correctly rounded. NaN means "not a number of this convention". */
final class Numbers {
    /** Up to this many digits are an exact double, as is the power of ten, so one division rounds correctly. */
    static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final double[] SIGNS = {1, -1};
    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|\u221e)");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(?:\\1\\d{3}){0,9}((?!\\1)[.,]\\d*)?");
    private static final Pattern DECORATED =
            Pattern.compile("[(+\\-\u2212 \\p{Sc}]*+[.,]?\\d[\\d.,'\u2019\\h]*+([eE][+-]?\\d+)?[)%\\-\\h\\p{Sc}]*+");

    private static final Numbers WITH_POINT = new Numbers(DecimalMark.POINT, true);
    private static final Numbers WITH_COMMA = new Numbers(DecimalMark.COMMA, true);

    private final DecimalMark mark;
    private final char symbol;
    private final boolean certain;

    /** Only if the mark is {@code certain} is the other one taken to separate thousands. */
    Numbers(DecimalMark mark, boolean certain) {
        this.mark = mark;
        this.symbol = mark.symbol();
        this.certain = certain;
    }

    static Numbers with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA;
    }

    /** Whether the text is a number with either decimal mark. */
    static boolean isNumber(String text) {
        return WITH_POINT.reads(text) || WITH_COMMA.reads(text);
    }

    /** Whether the text is meant as a quantity, such as 45% or (12.50), though it may not be one that is read. */
    static boolean looksLikeNumber(String text) {
        return DECORATED.matcher(text).matches();
    }

    boolean isCertain() {
        return certain;
    }

    DecimalMark mark() {
        return mark;
    }

    boolean reads(String text) {
        return !Double.isNaN(parse(text));
    }

    /** Whether the text has one mark, read as separating thousands, that could as well be a decimal one. */
    boolean isAmbiguous(String text) {
        return Double.isNaN(plain(text)) && !Double.isNaN(with(mark.other()).plain(text));
    }

    /** Reads the plain form, and also infinities, grouped thousands and typographic signs and digits. */
    double parse(String text) {
        if (startsAsWord(text)) {
            return Double.NaN;
        }
        double value = plain(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        String simple = simplify(text);
        if (INFINITY.matcher(simple).matches()) {
            return simple.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        Matcher grouped = GROUPED.matcher(simple);
        if (grouped.matches() && separatesThousands(grouped.group(1).charAt(0))) {
            return plain(simple.replace(grouped.group(1), ""));
        }
        return plain(simple);
    }

    /** Spares the patterns for most names and words. Only infinity begins with a letter. */
    private static boolean startsAsWord(String text) {
        int first = text.isEmpty() ? 0 : text.charAt(0) | 0x20;
        return first >= 'a' && first <= 'z' && first != 'i';
    }

    private boolean separatesThousands(char c) {
        return c != symbol && (certain || c != mark.other().symbol());
    }

    /** Superscripts and fractions are left alone: 10² is not 102. */
    private static String simplify(String text) {
        if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
    }

    double plain(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return plain(bytes, 0, bytes.length);
    }

    /** Reads a sign, digits with at most one mark, and an exponent. */
    double plain(byte[] bytes, int from, int to) {
        int start = skipSign(bytes, from, to);
        int markAt = -1;
        long digits = 0;
        int i = start;
        for (; i < to; i++) {
            byte c = bytes[i];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == symbol && markAt < 0) {
                markAt = i;
            } else {
                break;
            }
        }
        int count = i - start - (markAt < 0 ? 0 : 1);
        if (count == 0 || i < to && !isExponent(bytes, i, to)) {
            return Double.NaN;
        }
        if (i == to && count <= EXACT_DIGITS) {
            return exact(digits, markAt < 0 ? 0 : to - markAt - 1, bytes[from] == '-' ? 1 : 0);
        }
        return rounded(bytes, from, to);
    }

    /** The number of at most {@link #EXACT_DIGITS} digits, negative if {@code minus} is 1 and not 0. */
    static double exact(long digits, int decimals, int minus) {
        return digits / POWERS[decimals] * SIGNS[minus];
    }

    /** Reads what is known to be a plain number. A decimal comma is a point meanwhile. */
    double rounded(byte[] bytes, int from, int to) {
        int comma = symbol == '.' ? to : from;
        while (comma < to && bytes[comma] != ',') {
            comma++;
        }
        if (comma == to) {
            return JavaDoubleParser.parseDouble(bytes, from, to - from);
        }
        bytes[comma] = '.';
        double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
        bytes[comma] = ',';
        return value;
    }

    private static int skipSign(byte[] bytes, int from, int to) {
        return from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    }

    private static boolean isExponent(byte[] bytes, int from, int to) {
        int start = skipSign(bytes, from + 1, to);
        int i = start;
        while (i < to && bytes[i] >= '0' && bytes[i] <= '9') {
            i++;
        }
        return (bytes[from] == 'e' || bytes[from] == 'E') && i == to && i > start;
    }
}
