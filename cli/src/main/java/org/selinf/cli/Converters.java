package org.selinf.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.selinf.cli.csv.DecimalMark;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.options.Truth;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, with complaints in a user's words rather than Java's. */
final class Converters {
    private Converters() {}

    static void register(CommandLine parser) {
        value(parser, Double.class, "a number, with a decimal point", Double::valueOf);
        value(parser, Integer.class, "a whole number of at most 9 digits", Integer::valueOf);
        value(parser, Long.class, "a whole number of at most 18 digits", Long::valueOf);
        value(parser, Path.class, "a file name that this system allows", Path::of);
        value(parser, Charset.class, "an encoding, such as UTF-8, windows-1251 or Shift_JIS", Charset::forName);
        value(parser, Character.class, "tab, or one character that is no part of a number", Converters::delimiter);
        parser.registerConverter(DecimalMark.class, text -> switch (text) {
            case "." -> DecimalMark.POINT;
            case "," -> DecimalMark.COMMA;
            default -> choose(DecimalMark.class, text, Converters::word);
        });
        parser.registerConverter(Defaults.class, text -> choose(Defaults.class, text, set -> "" + set.number()));
        choice(parser, Alternative.class);
        choice(parser, Approximation.class);
        choice(parser, Covariance.class);
        choice(parser, Distribution.class);
        choice(parser, Factors.class);
        choice(parser, Family.class);
        choice(parser, Format.class);
        choice(parser, MissingValues.class);
        choice(parser, NoiseShape.class);
        choice(parser, Randomizer.class);
        choice(parser, Selector.class);
        choice(parser, StopRule.class);
        choice(parser, Truth.class);
    }

    /** An enum constant as it is typed: TWO_SIDED is two-sided. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T> void value(CommandLine parser, Class<T> type, String expected, Function<String, T> read) {
        parser.registerConverter(type, text -> {
            try {
                return read.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' is not " + expected);
            }
        });
    }

    private static <E extends Enum<E>> void choice(CommandLine parser, Class<E> type) {
        parser.registerConverter(type, text -> choose(type, text, Converters::word));
    }

    private static <E extends Enum<E>> E choose(Class<E> type, String text, Function<E, String> word) {
        for (E constant : type.getEnumConstants()) {
            if (word.apply(constant).equalsIgnoreCase(text)) {
                return constant;
            }
        }
        throw new TypeConversionException("'" + text + "' is not one of "
                + Arrays.stream(type.getEnumConstants()).map(word).collect(Collectors.joining(", ")));
    }

    private static Character delimiter(String text) {
        if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (!text.matches("[^\\p{Alnum}\"\\r\\n.+-]")) {
            throw new IllegalArgumentException(text);
        }
        return text.charAt(0);
    }
}
