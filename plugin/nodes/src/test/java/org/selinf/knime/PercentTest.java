package org.selinf.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;

class PercentTest {
    @Test
    void aPercentageIsTheNumberThatItsFractionIsTypedAs() {
        for (int tenths = 1; tenths < 1000; tenths++) {
            assertThat(Percent.toFraction(Double.parseDouble(tenths + "e-1")))
                    .isEqualTo(Double.parseDouble(tenths + "e-3"));
        }
    }

    @Test
    void whatIsNotANumberIsLeftForTheEngineToRefuse() {
        assertThat(Percent.toFraction(Double.NaN)).isNaN();
        assertThat(Percent.toFraction(Double.POSITIVE_INFINITY)).isInfinite();
    }

    @Test
    void theDialogsDefaultsAreTheEngines() {
        assertThat(Percent.toFraction(PivotParameters.DEFAULT_LEVEL))
                .isEqualTo(InferenceOptions.withDefaults().level());
        assertThat(Percent.toFraction(Percent.TWO_THIRDS))
                .isCloseTo(SelectionOptions.DEFAULT_SELECTION_SHARE, within(0.0005));
    }
}
