package org.selinf.engine.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selinf.engine.report.Results.wald;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.report.Results;
import org.selinf.engine.report.Studies;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.VariableResult;

class SurprisesTest {
    private static List<String> reasons(int sign, Estimate naive, Estimate selective) {
        return Surprises.explain(Results.gaussian(List.of(Studies.number("x", sign, 1, naive, selective))));
    }

    @Test
    void whatIsExpectedNeedsNoReason() {
        assertThat(reasons(1, wald(0.6, 0.1), wald(0.55, 0.1))).isEmpty();
        assertThat(reasons(1, wald(0.25, 0.1), wald(0.1, 0.15))).isEmpty();
        assertThat(reasons(1, Estimate.MISSING, Estimate.MISSING)).isEmpty();
    }

    @Test
    void aFindingAgainstTheSelectedSignIsPutDownToItsOwnSelection() {
        assertThat(reasons(1, wald(-0.029, 0.055), wald(-0.172, 0.084)))
                .containsExactly("'x' is supported at -0.172 although it was selected as positive and its naive p-value"
                        + " is 0.60. Being selected as positive pushes an estimate up, so the naive -0.0290 is probably"
                        + " too high, and the adjustment takes that push back.");
    }

    @Test
    void aFindingThatGrowsAlongItsSignIsPutDownToTheOthers() {
        assertThat(reasons(1, wald(0.15, 0.1), wald(0.3, 0.12)))
                .singleElement()
                .asString()
                .contains("correlated with it", "pushes its estimate down", "too low")
                .doesNotContain("selected as");
    }

    @Test
    void theDirectionOfThePushIsJudgedFromTheNullValue() {
        List<VariableResult> variables = List.of(Studies.number("x", 1, 1, wald(0.9, 1), wald(0.5, 0.1)));
        assertThat(Surprises.explain(Results.gaussian(
                        variables, InferenceOptions.withDefaults().withNullValue(1))))
                .singleElement()
                .asString()
                .contains("pushes an estimate up", "too high");
    }

    @Test
    void aNaiveFindingThatTurnsRoundIsExplained() {
        assertThat(reasons(-1, wald(-0.25, 0.1), wald(0.5, 0.2)))
                .singleElement()
                .asString()
                .contains("its naive estimate has the other sign", "selected as negative pushes an estimate down");
    }

    @Test
    void aSelectedSignThatNeitherEstimateHasIsNotBlamedOnTheAdjustment() {
        assertThat(reasons(1, wald(-0.4, 0.1), wald(-0.5, 0.1)))
                .singleElement()
                .asString()
                .contains("it was selected as positive", "the naive estimate agrees");
    }

    @Test
    void reversalsThatEstablishNothingShareASentence() {
        assertThat(Surprises.explain(
                        Results.gaussian(List.of(Results.variable("a", 1, 1), Results.variable("b", -1, 1)))))
                .singleElement()
                .asString()
                .contains("reverses the sign of 'a', 'b'", "as a whole", "neither direction is established");
        assertThat(reasons(1, wald(0.1, 0.1), wald(-0.05, 0.15)))
                .singleElement()
                .asString()
                .contains("Being selected pushes an estimate away from 0");
    }
}
