package org.selinf.engine.internal.data;

import java.util.Optional;

/**
 * A column of the design, which holds (x − mean)/length. The intercept is the first, and holds 1/√n, where n is the
 * sum of the weights.
 *
 * @param column the table column it comes from
 * @param level empty for a number, but not for the indicator of its imputed cells
 * @param length the Euclidean length of the centred values
 */
public record Predictor(String name, String column, Optional<Level> level, double mean, double length) {
    /** The level of imputed cells. */
    public static final String MISSING = "(missing)";
    /**
     * The value of a text column that an indicator marks.
     *
     * @param reference what it is compared with, where columns are taken whole
     * @param grouped whether every level of the column is a candidate, the reference too
     * @param met how many of the column's levels come before it in the rows
     * @param lot from 0 to 1, fixed by the rows and by no name; it decides between levels that the lasso finds equal
     */
    public record Level(String value, Optional<String> reference, boolean grouped, int met, double lot) {
        /** What marks the imputed cells of a numeric column. */
        public static final Level OF_MISSING = new Level(MISSING, Optional.empty(), false, 0, 0);
    }

    public boolean isGrouped() {
        return level.filter(Level::grouped).isPresent();
    }

    public Optional<String> reference() {
        return level.flatMap(Level::reference);
    }

    /** This level with another reference. */
    Predictor against(String reference) {
        return new Predictor(
                name,
                column,
                level.map(own -> new Level(own.value(), Optional.of(reference), own.grouped(), own.met(), own.lot())),
                mean,
                length);
    }

    /** Whether it is a candidate that is never reported, because its column's other levels are compared with it. */
    public boolean isReference() {
        return level.isPresent() && reference().equals(level.map(Level::value));
    }

    /** What is selected when it is: its column if that is taken whole, else itself. */
    public String unit() {
        return reference().isPresent() ? column : name;
    }
}
