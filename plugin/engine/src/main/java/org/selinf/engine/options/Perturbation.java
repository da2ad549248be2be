package org.selinf.engine.options;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.selinf.engine.run.InputException;

/** Given values of the noise ω, on the standardised scale, to replay a selection made elsewhere. Immutable. */
public final class Perturbation {
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final double[][] rows;

    /**
     * Copies the values.
     *
     * @param names the predictors; indicators are named {@code column=value}
     * @param rows one for the lasso and for screening, one per step for stepwise
     * @throws InputException for a repeated name, a row of another length, or a value that is not finite
     */
    public Perturbation(List<String> names, double[][] rows) {
        for (String name : names) {
            if (positions.putIfAbsent(name, positions.size()) != null) {
                throw new InputException("The perturbation names '" + name + "' twice.");
            }
        }
        this.rows = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != names.size() || !Arrays.stream(rows[i]).allMatch(Double::isFinite)) {
                throw new InputException(
                        "Row " + (i + 1) + " of the perturbation must have a finite number in each of its "
                                + names.size() + " columns.");
            }
        }
    }

    public List<String> names() {
        return List.copyOf(positions.keySet());
    }

    public int rowCount() {
        return rows.length;
    }

    /**
     * The value for a predictor in a row counted from 0.
     *
     * @throws InputException if there is none
     */
    public double value(int row, String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new InputException("The perturbation has no column for the predictor '" + name + "'.");
        }
        if (row >= rows.length) {
            throw new InputException(
                    "The perturbation needs a row for step " + (row + 1) + ", but has " + rows.length + ".");
        }
        return rows[row][position];
    }
}
