package org.selinf.engine.internal.wording;

import java.math.BigDecimal;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.VariableResult;

/** What a variable's two p-values amount to. A finding is a p-value below 1 − level. */
public enum Verdict {
    /** A finding once selection is allowed for. */
    SUPPORTED("supported"),
    /** A finding only if selection is ignored. */
    LOST("does not survive"),
    /** A finding neither way. */
    INCONCLUSIVE("inconclusive"),
    NO_ESTIMATE("no estimate");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    public static Verdict of(VariableResult variable, InferenceOptions options) {
        if (Double.isNaN(variable.selective().pValue())) {
            return NO_ESTIMATE;
        }
        if (isFinding(variable.selective(), options)) {
            return SUPPORTED;
        }
        return isFinding(variable.naive(), options) ? LOST : INCONCLUSIVE;
    }

    static boolean isFinding(Estimate estimate, InferenceOptions options) {
        return estimate.pValue() < alpha(options.level()).doubleValue();
    }

    /** In decimal, so that 0.95 gives 0.05 and not a hair more. */
    public static BigDecimal alpha(double level) {
        return BigDecimal.ONE.subtract(BigDecimal.valueOf(level));
    }

    public String label() {
        return label;
    }
}
