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

    Estimate naive() {
        return variable.naive();
    }

    Estimate selective() {
        return variable.selective();
    }

    /** NaN for a Gaussian response, and where a double cannot hold the ratio. */
    double oddsRatio(double coefficient) {
        double ratio = Math.exp(coefficient);
        return logistic && ratio >= Double.MIN_NORMAL && Double.isFinite(ratio) ? ratio : Double.NaN;
    }
}
