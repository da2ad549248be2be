package org.selinf.engine.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "0.5, 0.500",
        "-12.345, -12.3",
        "0.9996, 1.00",
        "123456, 123000",
        "999999, 1.00e6",
        "0.0001234, 0.000123",
        "0.00001234, 1.23e-5",
        "1.7976931348623157e308, 1.80e308",
        "NaN, -",
        "Infinity, -"
    })
    void numbersHaveThreeDigits(double value, String shown) {
        assertThat(Figures.number(value, 3)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1.0",
        "0.321, 0.32",
        "0.00123, 0.0012",
        "0.000123, 1.2e-4",
        "1e-300, 1.0e-300",
        "4.9e-324, <1e-300",
        "0, <1e-300",
        "0.0496, 0.0496",
        "0.04999996, 0.04999996",
        "0.05, 0.050",
        "NaN, -"
    })
    void pValuesAreNeverZeroAndStayOnTheirSideOfTheThreshold(double p, String shown) {
        assertThat(Figures.pValue(p, 0.95)).isEqualTo(shown);
    }

    @Test
    void aPValueIsNotRoundedDownIntoAFinding() {
        assertThat(Figures.pValue(0.01251, 0.9875)).isEqualTo("0.013");
        assertThat(Figures.pValue(0.01241, 0.9876)).isEqualTo("0.0124");
    }

    @Test
    void levelsLoseTheirBinaryRounding() {
        assertThat(Figures.level(0.57)).isEqualTo("57%");
        assertThat(Figures.level(0.999)).isEqualTo("99.9%");
        assertThat(Figures.alpha(0.95)).isEqualTo("0.05");
    }

    @Property(seed = "1", tries = 300)
    void theEndsOfAnIntervalReadBackWithinATenthOfItsLength(
            @ForAll @IntRange(min = -100, max = 100) int exponent,
            @ForAll @IntRange(min = -100_000_000, max = 100_000_000) int lengthsFromZero) {
        double length = 1.37 * Math.pow(10, exponent);
        double lower = (lengthsFromZero + 0.3) * length;
        String[] ends = Figures.interval(lower, lower + length).split(" to ");
        assertThat(Double.parseDouble(ends[0])).isCloseTo(lower, within(length / 10));
        assertThat(Double.parseDouble(ends[1])).isCloseTo(lower + length, within(length / 10));
    }
}
