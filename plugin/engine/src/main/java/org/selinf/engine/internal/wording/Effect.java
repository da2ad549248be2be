package org.selinf.engine.internal.wording;

import java.util.List;
import org.selinf.engine.options.Family;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;

/** A variable with what the rest of the result says about it. */
public record Effect(VariableResult variable, Verdict verdict, boolean logistic) {
    public static List<Effect> of(InferenceResult result) {
        boolean logistic = result.selection().data().family() == Family.LOGISTIC;
        return result.variables().stream()
                .map(v -> new Effect(v, Verdict.of(v, result.options()), logistic))
                .toList();
    }

    /** The name, and the role unless the selector chose it. */
    public String label() {
        return variable.name()
                + switch (variable.role()) {
                    case SELECTED -> "";
                    case ALWAYS -> " (always in)";
                    case ADDED -> " (added)";
                };
    }

    public Estimate naive() {
        return variable.naive();
    }

    public Estimate selective() {
        return variable.selective();
    }

    /** The selective estimate as a multiple of the naive one. */
    public double retained() {
        return selective().value() / naive().value();
    }

    public boolean losesHalf() {
        return retained() < 0.5;
    }

    /** NaN for a Gaussian response, and where a double cannot hold the ratio. */
    public double oddsRatio(double coefficient) {
        double ratio = Math.exp(coefficient);
        return logistic && ratio >= Double.MIN_NORMAL && Double.isFinite(ratio) ? ratio : Double.NaN;
    }
}
