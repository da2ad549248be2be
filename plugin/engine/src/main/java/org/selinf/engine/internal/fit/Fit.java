package org.selinf.engine.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Vectors;

/** Coefficients on some columns of the design, on the standardised scale; all others are zero. */
public record Fit(int[] set, double[] coefficients) implements Serializable {
    /** The same fit on another set, which must hold every column whose coefficient matters. */
    public Fit on(int[] other) {
        Map<Integer, Double> known = new HashMap<>();
        for (int m = 0; m < set.length; m++) {
            known.put(set[m], coefficients[m]);
        }
        return new Fit(
                other,
                Arrays.stream(other)
                        .mapToDouble(j -> known.getOrDefault(j, 0.0))
                        .toArray());
    }

    /** The columns from {@code first} on whose coefficient is not zero. */
    public int[] support(int first) {
        return IntStream.range(0, set.length)
                .filter(m -> set[m] >= first && coefficients[m] != 0)
                .map(m -> set[m])
                .toArray();
    }

    Fit moved(double size, double[] step) {
        double[] result = coefficients.clone();
        Vectors.add(result, size, step);
        return new Fit(set, result);
    }
}
