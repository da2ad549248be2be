package org.selinf.engine.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.options.Randomizer;

/** The draws of a seed are part of the product's promise. */
class DrawsTest {
    /** The expected values come from a separate Python program: hashlib, xoshiro256++ by hand, and NormalDist. */
    @ParameterizedTest
    @CsvSource({
        "1, omega 0 age, GAUSSIAN, -0.423953532391677",
        "-7, omega 2 größe=S, LAPLACE, 0.1898174812234625",
        "42, omega 0 x1, LOGISTIC, 3.771018366205788"
    })
    void aSeedAndALabelFixTheDraw(long seed, String label, Randomizer randomizer, double expected) {
        assertThat(new Draws(seed, label).noise(randomizer)).isCloseTo(expected, within(1e-14));
    }

    /** Likewise from Python, with SplitMix64 by hand. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 1.0720209403580359",
        "1, 1, 0.32701493662961345",
        "-7, 600, -1.3333938621621577",
        "42, 5000000000, 1.6669808245446982"
    })
    void aSeedAndAPositionFixARowsNoise(long seed, long row, double expected) {
        RowNoise noise = new RowNoise(seed, "zeta 0");
        assertThat(noise.normals(row, 1)[0]).isCloseTo(expected, within(1e-14));
        assertThat(noise.normals(row - row % 7, 7)[(int) (row % 7)]).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @EnumSource(Randomizer.class)
    void firstDrawsOfManyLabelsHaveTheRightSpread(Randomizer randomizer) {
        double[] draws = IntStream.range(0, 20_000)
                .mapToDouble(j -> new Draws(1, "omega 0 x" + j).noise(randomizer))
                .toArray();
        assertThat(Math.sqrt(Vectors.dot(draws, draws) / draws.length))
                .isCloseTo(randomizer.standardDeviation(), withinPercentage(3));
    }
}
