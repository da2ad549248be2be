package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.options.Family;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;

/** A variable with what the rest of the result says about it. */
record Row(VariableResult variable, Verdict verdict, boolean logistic) {
    static List<Row> of(InferenceResult result) {
        boolean logistic = result.selection().data().family() == Family.LOGISTIC;
        return result.variables().stream()
                .map(v -> new Row(v, Verdict.of(v, result.options()), logistic))
                .toList();
    }

    /** The name, and the role unless the selector chose it. */
    String label() {
        return variable.name()
                + switch (variable.role()) {
                    case SELECTED -> "";
                    case ALWAYS -> " (always in)";
                    case ADDED -> " (added)";
                };
    }

    Estimate naive() {
        return variable.naive();
    }

    Estimate selective() {
        return variable.selective();
    }

    /** The selective estimate as a multiple of the naive one. */
    double retained() {
        return selective().value() / naive().value();
    }

    boolean losesHalf() {
        return retained() < 0.5;
    }

    /** NaN for a Gaussian response, and where a double cannot hold the ratio. */
    double oddsRatio(double coefficient) {
        double ratio = Math.exp(coefficient);
        return logistic && ratio >= Double.MIN_NORMAL && Double.isFinite(ratio) ? ratio : Double.NaN;
    }
}
