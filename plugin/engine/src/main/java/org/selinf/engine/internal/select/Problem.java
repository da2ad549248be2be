package org.selinf.engine.internal.select;

import java.util.function.IntFunction;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/**
 * What a selector is given.
 *
 * @param scoreUnit turns a score over the root of its curvature into one whose model noise is that of {@code Tuning.sigma}
 * @param scoreNoise the s of λ and of thresholds
 * @param omega the noise for each design column, by step from 0
 */
record Problem(Loss loss, double scoreUnit, double scoreNoise, IntFunction<double[]> omega, Work work) {
    Design design() {
        return loss.data().design();
    }

    /** Refuses a selection that cannot be refitted or stored. */
    void checkSize(int[] chosen, String remedy) {
        int selected = Math.max(chosen.length, design().whole(chosen).length - design().fixed());
        if (selected > design().mostSelected()) {
            throw tooMany(remedy);
        }
        work.requireMemory(
                4.0 * Double.BYTES * design().size() * (selected + design().fixed()),
                "A model of " + selected + " variables among " + design().candidates(),
                "select fewer variables");
    }

    InputException tooMany(String remedy) {
        int most = design().mostSelected();
        return new InputException("More than " + Names.count(most, "variable") + " would be selected, which is "
                + (most == Limits.SELECTED ? "the limit" : "all that " + design().rows() + " rows can estimate") + ". "
                + remedy);
    }

    /** The plain fit on the fixed columns and the chosen ones. */
    Refit refit(int[] chosen, Fit start) {
        return Refit.of(loss, Vectors.concat(Vectors.range(design().fixed()), chosen), start, work);
    }

    static int sign(double value) {
        return value < 0 ? -1 : 1;
    }
}
