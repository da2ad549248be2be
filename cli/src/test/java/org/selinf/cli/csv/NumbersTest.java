package org.selinf.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

/** The fast path agrees with the JDK's parser, bit for bit. */
class NumbersTest {
    @Property(seed = "1", tries = 3000)
    void decimalsAreCorrectlyRounded(
            @ForAll long digits, @ForAll @IntRange(max = 60) int shift, @ForAll @IntRange(max = 20) int scale) {
        String text = BigDecimal.valueOf(digits >> shift, scale).toPlainString();
        double expected = Double.parseDouble(text);
        assertThat(Numbers.with(DecimalMark.POINT).parse(text)).isEqualTo(expected);
        assertThat(Numbers.with(DecimalMark.COMMA).parse(text.replace('.', ',')))
                .isEqualTo(expected);
    }

    @Property(seed = "2", tries = 5000)
    void acceptsWhatTheJdkAccepts(
            @ForAll @Chars({'0', '1', '9', '.', '-', '+', 'e', 'E'}) @StringLength(max = 7) String text) {
        Double expected;
        try {
            expected = Double.valueOf(text);
        } catch (NumberFormatException e) {
            expected = Double.NaN;
        }
        assertThat(Double.valueOf(Numbers.with(DecimalMark.POINT).parse(text))).isEqualTo(expected);
    }
}
