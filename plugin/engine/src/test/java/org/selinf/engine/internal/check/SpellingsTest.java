package org.selinf.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levels that were probably meant as one. */
class SpellingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "New York|NEW YORK",
                "New York|New  York",
                "New York|NewYork",
                "New York|New\u00a0York",
                "New York|New\u200b York",
                "18-25|18 \u2013 25",
                "-1|\u22121",
                "5 mg|5mg",
                "Master's|Master\u2019s",
                "Master's|Master\u00b4s",
                "a \"b\"|a \u201eb\u201c"
            })
    void caseSpacingQuotesAndDashes(String one, String other) {
        assertThat(TableChecks.spellings("c", List.of(one, other, "else")).orElseThrow())
                .contains("'c'", "'" + one + "'", "'" + other + "'", "spell them alike")
                .doesNotContain("else");
    }

    @Test
    void everyGroupIsListed() {
        assertThat(TableChecks.spellings("c", List.of("A", "B", "a", "b")).orElseThrow())
                .contains("'A', 'a'; 'B', 'b'.");
    }

    @Test
    void signsAndGapsBetweenDigitsKeepLevelsApart() {
        assertThat(TableChecks.spellings(
                        "c", List.of("A", "A+", "A-", "A--", "1 1/2", "11/2", "1.5", "15", "<5", ">5")))
                .isEmpty();
    }
}
