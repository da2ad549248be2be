package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/**
 * Decides the design's columns. Text becomes indicators: for every level of a whole candidate column with three or more, and
 * otherwise for all but the reference. A number with imputed cells brings their indicator, which is always a candidate.
 */
final class Encoder {
    private final List<Predictor> predictors = new ArrayList<>();
    private final List<Encoding.Origin> origins = new ArrayList<>();
    private final List<ColumnCoding> codings = new ArrayList<>();
    private final Map<Long, String> patterns = new HashMap<>();
    private final List<TableChecks.Redundancy> copies = new ArrayList<>();
    private final List<String> constant = new ArrayList<>();
    private final UsedColumns used;
    private final Census census;
    private final int fixed;

    Encoder(UsedColumns used, Census census, ReferenceRule references, List<String> warnings) {
        this.used = used;
        this.census = census;
        predictors.add(new Predictor("(Intercept)", "", Optional.empty(), 0, Math.sqrt(census.weight)));
        for (int c = 0; c < used.always(); c++) {
            addColumn(c, references, warnings);
        }
        fixed = predictors.size();
        for (int c = 0; c < used.predictors(); c++) {
            if (c >= used.always()) {
                addColumn(c, references, warnings);
            }
            if (census.moments[c] != null && census.imputed[c] > 0) {
                add(
                        c,
                        Optional.of(Predictor.Level.OF_MISSING),
                        Encoding.Origin.MISSING,
                        indicator(census.imputedWeight[c]));
            }
        }
        TableChecks.constant(constant).ifPresent(warnings::add);
        TableChecks.redundant(copies).ifPresent(warnings::add);
        checkNames();
    }

    private void addColumn(int column, ReferenceRule references, List<String> warnings) {
        String name = used.name(column);
        Levels levels = census.levels[column];
        Moments moments = census.moments[column];
        if (levels != null && levels.size() > 1) {
            TableChecks.spellings(name, levels.sorted()).ifPresent(warnings::add);
            addIndicators(column, levels, references.of(name, levels));
        } else if (moments != null && !moments.isConstant()) {
            add(column, Optional.empty(), Encoding.Origin.NUMBER, moments.requireOrdinary(name));
            codings.add(ColumnCoding.Numbers.of(name, moments));
        } else {
            constant.add(name);
            if (moments != null && census.imputed[column] > 0) {
                codings.add(ColumnCoding.Numbers.of(name, moments));
            }
        }
    }

    private void addIndicators(int column, Levels levels, Optional<String> reference) {
        List<String> sorted = levels.sorted();
        boolean grouped = reference.isPresent() && sorted.size() > 2 && column >= used.always();
        String original = patterns.putIfAbsent(levels.pattern(), used.name(column));
        if (grouped && original != null) {
            copies.add(new TableChecks.Redundancy(used.name(column), List.of(original)));
        } else {
            codings.add(new ColumnCoding.Text(used.name(column), sorted, reference));
        }
        boolean imputedIsFirst = census.imputed[column] > 0 && sorted.get(0).equals(Predictor.MISSING);
        String base = reference.orElse(sorted.get(imputedIsFirst ? 1 : 0));
        for (String value : sorted) {
            if (grouped || !value.equals(base)) {
                int code = levels.code(value);
                add(
                        column,
                        Optional.of(
                                new Predictor.Level(value, reference, grouped, code, grouped ? levels.lot(value) : 0)),
                        code,
                        indicator(levels.weight(value)));
            }
        }
    }

    private Moments indicator(double weight) {
        return Moments.ofIndicator(weight, census.weight);
    }

    private void add(int column, Optional<Predictor.Level> level, int code, Moments moments) {
        if (origins.size() == Limits.COLUMNS) {
            throw new InputException("The indicators of text values or missing cells give more than " + Limits.COLUMNS
                    + " predictors. Exclude some columns, or merge their levels.");
        }
        String name = used.name(column);
        double length = Math.sqrt(moments.squares());
        predictors.add(new Predictor(
                level.isEmpty() ? name : name + "=" + level.get().value(), name, level, moments.mean(), length));
        origins.add(new Encoding.Origin(column, code, moments.origin(), moments.offset(), 1 / length));
    }

    private void checkNames() {
        Set<String> seen = new HashSet<>();
        for (Predictor predictor : predictors.subList(1, predictors.size())) {
            if (!seen.add(predictor.name())) {
                throw new InputException("Two predictors would be named " + Names.quote(predictor.name())
                        + ", since text values become predictors named column=value. Rename the column "
                        + Names.quote(predictor.column()) + ".");
            }
        }
    }

    /** The intercept first. */
    List<Predictor> predictors() {
        return List.copyOf(predictors);
    }

    /** Of each predictor but the intercept. */
    List<Encoding.Origin> origins() {
        return List.copyOf(origins);
    }

    int fixed() {
        return fixed;
    }

    /** Of all but the copies. */
    List<ColumnCoding> codings() {
        return List.copyOf(codings);
    }

    /** The whole columns that only rename the levels of another. */
    List<TableChecks.Redundancy> copies() {
        return List.copyOf(copies);
    }
}
