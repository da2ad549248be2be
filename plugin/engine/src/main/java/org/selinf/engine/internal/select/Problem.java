package org.selinf.engine.internal.select;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/**
 * What a selector is given.
 *
 * @param omega the noise for each design column, by step from 0
 */
record Problem(Loss loss, Tuning tuning, IntFunction<double[]> omega, Work work) {
    Design design() {
        return loss.data().design();
    }

    /** The most variables that leave the refit a residual degree of freedom. */
    static int mostSelected(Design design) {
        return (int) Math.min(Limits.SELECTED, design.rows() - design.fixed() - 1);
    }

    /** Refuses a selection that cannot be refitted or stored. */
    void checkSize(int selected, String remedy) {
        if (selected > mostSelected(design())) {
            throw tooMany(remedy);
        }
        work.requireMemory(
                4.0 * Double.BYTES * design().size() * (selected + design().fixed()),
                "A model of " + selected + " variables among " + design().candidates(),
                "select fewer variables");
    }

    InputException tooMany(String remedy) {
        int most = mostSelected(design());
        return new InputException("More than " + Names.count(most, "variable") + " would be selected, which is "
                + (most == Limits.SELECTED ? "the limit" : "all that " + design().rows() + " rows can estimate") + ". "
                + remedy);
    }

    /** The plain fit on the fixed columns and the chosen ones. */
    Refit refit(int[] chosen, Fit start) {
        return Refit.of(loss, Vectors.concat(Vectors.range(design().fixed()), chosen), start, work);
    }

    /** The columns in descending order of size. */
    static int[] ranked(IntStream columns, IntToDoubleFunction size) {
        return columns.boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(size.applyAsDouble(j))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static int sign(double value) {
        return value < 0 ? -1 : 1;
    }
}
