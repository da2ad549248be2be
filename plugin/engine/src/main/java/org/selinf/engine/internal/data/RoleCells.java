package org.selinf.engine.internal.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;

/** What the census saw of a column in some role. A text is given as it is first spelled, and its cell is its level's code. */
public final class RoleCells {
    private final String column;
    private final Optional<Levels> levels;

    /** In the order met: all of a text column's, and up to three numbers. */
    private final List<FirstValues.Value> met;

    private final boolean wholeNumbers;
    private final Moments moments;
    private final LongFunction<String> locator;

    RoleCells(String column, Census census, int position, LongFunction<String> locator) {
        this.column = column;
        this.locator = locator;
        levels = Optional.ofNullable(census.levels[position]);
        met = levels.map(text -> text.asMet().stream()
                        .map(level -> new FirstValues.Value(text.code(level), text.firstRow(level), text.rows(level)))
                        .toList())
                .orElseGet(() -> census.firstValues[position].values());
        wholeNumbers = levels.isEmpty() && census.firstValues[position].areWhole();
        moments = census.moments[position];
    }

    public String column() {
        return column;
    }

    public boolean isText() {
        return levels.isPresent();
    }

    public boolean isConstant() {
        return isText() ? met.size() == 1 : moments.isConstant();
    }

    public boolean hasWholeNumbers() {
        return wholeNumbers;
    }

    /** The distinct values in sorted order, each with its raw cell: all of a text column's, and up to three numbers. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        levels.ifPresentOrElse(
                text -> text.sorted()
                        .forEach(level -> values.put(text.firstSpelling(level), (double) text.code(level))),
                () -> met.stream()
                        .map(FirstValues.Value::cell)
                        .sorted()
                        .forEach(cell -> values.put(Names.number(cell), cell)));
        return values;
    }

    /** The rows with a raw cell, in a column of text or of at most two numbers. */
    public long rowsWith(double cell) {
        return met.stream()
                .filter(value -> value.cell() == cell)
                .mapToLong(FirstValues.Value::rows)
                .sum();
    }

    /** 1 if the coded values rise where they first change, else −1. The column must not be constant. */
    public int firstChange(DoubleUnaryOperator coding) {
        return coding.applyAsDouble(met.get(0).cell())
                        < coding.applyAsDouble(met.get(1).cell())
                ? 1
                : -1;
    }

    /** Of a numeric column. */
    public double mean() {
        return moments.mean();
    }

    /**
     * Subtracts the mean.
     *
     * @throws InputException if the values are too large or too small to compute with
     */
    public Recoding centring() {
        return new Recoding.Centring(moments.requireOrdinary(column).origin(), moments.offset());
    }

    /** Refuses a status with a third value. */
    void requireTwoValues() {
        if (met.size() > 2) {
            List<String> labels = met.stream().limit(3).map(this::label).toList();
            throw new InputException("Column " + Names.quote(column) + " has a third value in "
                    + locator.apply(met.get(2).firstRow())
                    + ". A status has two, for an event and a censored time, but this one has " + Names.list(labels)
                    + ". Recode it.");
        }
    }

    private String label(FirstValues.Value value) {
        return levels.map(text -> text.firstSpelling(text.asMet().get((int) value.cell())))
                .orElseGet(() -> Names.number(value.cell()));
    }

    /** The error for a text response that is no pair of classes. The rarest is often a slip, so it says where that is. */
    public InputException tooManyClasses() {
        Map<String, Double> classes = values();
        String found = Names.list(classes.keySet());
        if (classes.size() < Levels.MOST) {
            String rarest =
                    Collections.min(classes.keySet(), Comparator.comparingLong(each -> rowsWith(classes.get(each))));
            found = Names.join(classes.keySet().stream()
                            .map(each ->
                                    Names.quote(each) + " (" + Names.count(rowsWith(classes.get(each)), "row") + ")")
                            .toList())
                    + ". The rarest, " + Names.quote(rarest) + ", is first in "
                    + locator.apply(met.get(classes.get(rarest).intValue()).firstRow());
        }
        return new InputException("The target " + Names.quote(column) + " has more than two classes: " + found
                + ". It must hold numbers or exactly two classes; correct or merge some, or filter the rows.");
    }
}
