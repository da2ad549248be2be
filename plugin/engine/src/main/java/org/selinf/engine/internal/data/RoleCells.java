package org.selinf.engine.internal.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;

/** What the first pass saw of a column in some role. */
public final class RoleCells {
    private static final int MOST_COUNTED = 3;

    private final String column;
    private final Optional<Levels> levels;

    /** The first few distinct cells in the order met, with counts that are complete if there are no more than two. */
    private final Map<Double, Long> counts = new LinkedHashMap<>();

    private boolean wholeNumbers = true;
    private Moments moments;

    RoleCells(String column, Optional<Levels> levels) {
        this.column = column;
        this.levels = levels;
    }

    void add(double[] cells, Moments soFar) {
        moments = soFar;
        for (int i = 0; i < cells.length && counts.size() < MOST_COUNTED; i++) {
            counts.merge(cells[i] + 0.0, 1L, Long::sum);
        }
        for (int i = 0; i < cells.length && wholeNumbers; i++) {
            wholeNumbers = cells[i] == Math.rint(cells[i]);
        }
    }

    public String column() {
        return column;
    }

    public boolean isText() {
        return levels.isPresent();
    }

    public boolean isConstant() {
        return moments.isConstant();
    }

    public boolean hasWholeNumbers() {
        return wholeNumbers;
    }

    /** The distinct values in sorted order, each with its raw cell: all of a text column's, and up to three numbers. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        levels.ifPresentOrElse(
                text -> text.sorted().forEach(level -> values.put(level, (double) text.code(level))),
                () -> new TreeSet<>(counts.keySet()).forEach(cell -> values.put(Names.number(cell), cell)));
        return values;
    }

    /** The rows with a raw cell, in a column of at most two values. */
    public long rowsWith(double cell) {
        return counts.getOrDefault(cell, 0L);
    }

    /** 1 if the coded values rise where they first change, else −1. The column must not be constant. */
    public int firstChange(DoubleUnaryOperator coding) {
        Iterator<Double> met = counts.keySet().iterator();
        return coding.applyAsDouble(met.next()) < coding.applyAsDouble(met.next()) ? 1 : -1;
    }

    public double mean() {
        return moments.mean();
    }

    /**
     * Subtracts the mean.
     *
     * @throws InputException if the values are too large or too small to compute with
     */
    public DoubleUnaryOperator centring() {
        return moments.requireOrdinary(column)::centre;
    }

    /** The error for a text response that is no pair of classes. The rarest is often a slip, so it says where that is. */
    public InputException tooManyClasses() {
        Levels text = levels.orElseThrow();
        List<String> classes = text.sorted();
        String rarest = Collections.min(classes, Comparator.comparingLong(text::rows));
        List<String> counted = classes.stream()
                .map(each -> Names.quote(each) + " (" + Names.count(text.rows(each), "row") + ")")
                .toList();
        return tooManyClasses(
                column,
                Names.join(counted) + ". The rarest, " + Names.quote(rarest) + ", is first in "
                        + text.firstLocation(rarest));
    }

    static InputException tooManyClasses(String name, String classes) {
        return new InputException("The target " + Names.quote(name) + " has more than two classes: " + classes
                + ". It must hold numbers or exactly two classes; correct or merge some, or filter the rows.");
    }
}
