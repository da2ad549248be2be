package org.selinf.benchmarks.study;

import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Lasso;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/** The fits with no added noise that the method is compared with. */
final class PlainFits {
    private PlainFits() {}

    /** The lasso on the observed response, with no ridge, at the λ of a model of the same data. */
    static Fit lasso(Dataset data, Model model, Work work) {
        Design design = data.design();
        Loss loss = loss(data, work);
        Penalty penalty = new Penalty(
                Vectors.scaled(model.summary().tuning().lambda().orElseThrow(), design.tieBreaks()),
                0,
                new double[design.size()],
                design.fixed(),
                false);
        return Lasso.solve(loss, penalty, loss.interceptOnly(), design.mostSelected(), work)
                .orElseThrow(() -> new ConvergenceException("The plain lasso selected too many."))
                .fit();
    }

    /** The unpenalised fit of the intercept and these columns. */
    static Refit refit(Dataset data, int[] columns, Work work) {
        Loss loss = loss(data, work);
        return Refit.of(loss, Vectors.concat(new int[] {0}, columns), loss.interceptOnly(), work);
    }

    private static Loss loss(Dataset data, Work work) {
        return Families.of(data).loss(data, data.observed(), work);
    }
}
