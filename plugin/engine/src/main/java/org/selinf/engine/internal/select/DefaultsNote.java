package org.selinf.engine.internal.select;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.check.SelectionChecks;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;

/** Measures what defaults 1 cost a selection, in the parts that the user left to them. */
final class DefaultsNote {
    private DefaultsNote() {}

    static Optional<String> of(Dataset data, Plan plan, int[] chosen, RefitBasis basis) {
        SelectionOptions options = plan.options();
        if (plan.defaults() != Defaults.ONE) {
            return Optional.empty();
        }
        List<String> split = data.codings().stream()
                .filter(coding -> options.factors().isEmpty()
                        && coding instanceof ColumnCoding.Text text
                        && text.levels().size() > 2)
                .map(ColumnCoding::name)
                .filter(name -> !options.always().contains(name))
                .toList();
        boolean couldMatch = plan.canMatchNoise() && options.noiseShape().isEmpty();
        return SelectionChecks.defaultsHurt(split, couldMatch ? largestCorrelation(chosen, basis) : 0);
    }

    /** Of a chosen column's score with that of a candidate from another table column. */
    private static double largestCorrelation(int[] chosen, RefitBasis basis) {
        Design design = basis.design();
        double[] diagonal = basis.followed().diagonal();
        double largest = 0;
        for (int column : chosen) {
            int m = Vectors.indexOf(basis.set(), column);
            for (int j = design.fixed(); m >= 0 && j < diagonal.length; j++) {
                double cross = basis.followed().cross()[m][j];
                double squared = cross * cross / (diagonal[j] * diagonal[column]);
                if (squared > largest
                        && !design.predictors()
                                .get(j)
                                .column()
                                .equals(design.predictors().get(column).column())) {
                    largest = squared;
                }
            }
        }
        return Math.sqrt(largest);
    }
}
