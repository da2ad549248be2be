package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/**
 * Turns blocks of raw cells into blocks of the design. Text becomes indicators: for every level of a whole candidate
 * column with three or more, and otherwise for all but the reference. A whole column that only
 * renames the levels of another is left out.
 */
final class Encoder {
    private static final int NUMERIC = -1;

    /** Where a design column comes from: a raw column, and the code of the level it indicates. */
    private record Origin(int column, int level, Moments moments) {}

    private final List<Predictor> predictors = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final List<ColumnCoding> codings = new ArrayList<>();
    private final Map<Long, String> patterns = new HashMap<>();
    private final List<TableChecks.Redundancy> copies = new ArrayList<>();
    private final UsedColumns used;
    private final ResponseCoding response;
    private final long rows;
    private final double weight;
    private int fixed = 1;

    Encoder(
            UsedColumns used,
            CellReader reader,
            Moments[] moments,
            ResponseCoding response,
            ReferenceRule references,
            List<String> warnings) {
        this.used = used;
        this.response = response;
        rows = reader.rows();
        weight = moments[0].weight();
        predictors.add(new Predictor("(Intercept)", "", Optional.empty(), 0, Math.sqrt(weight)));
        List<String> constant = new ArrayList<>();
        for (int c = 0; c < used.predictors(); c++) {
            String name = used.name(c);
            Levels levels = reader.levels(c);
            if (moments[c].isConstant()) {
                constant.add(name);
            } else if (levels == null) {
                add(name, Optional.empty(), new Origin(c, NUMERIC, moments[c].requireOrdinary(name)));
                codings.add(ColumnCoding.Numbers.of(name, moments[c]));
            } else {
                TableChecks.spellings(name, levels.sorted()).ifPresent(warnings::add);
                addIndicators(c, levels, references.of(name, levels));
            }
            if (c < used.always()) {
                fixed = predictors.size();
            }
        }
        TableChecks.constant(constant).ifPresent(warnings::add);
        TableChecks.redundant(copies).ifPresent(warnings::add);
        checkNames();
    }

    private void addIndicators(int column, Levels levels, Optional<String> reference) {
        List<String> sorted = levels.sorted();
        boolean grouped = reference.isPresent() && sorted.size() > 2 && column >= used.always();
        String original = patterns.putIfAbsent(levels.pattern(), used.name(column));
        if (grouped && original != null) {
            copies.add(new TableChecks.Redundancy(used.name(column), List.of(original)));
            return;
        }
        codings.add(new ColumnCoding.Text(used.name(column), sorted, reference));
        for (String value : sorted) {
            if (grouped || !value.equals(reference.orElse(sorted.get(0)))) {
                int code = levels.code(value);
                add(
                        used.name(column) + "=" + value,
                        Optional.of(
                                new Predictor.Level(value, reference, grouped, code, grouped ? levels.lot(value) : 0)),
                        new Origin(column, code, Moments.ofIndicator(levels.weight(value), weight)));
            }
        }
    }

    private void add(String name, Optional<Predictor.Level> level, Origin origin) {
        if (origins.size() == Limits.COLUMNS) {
            throw new InputException("The text columns give more than " + Limits.COLUMNS
                    + " predictors. Exclude some, or merge their levels.");
        }
        predictors.add(new Predictor(
                name,
                used.name(origin.column()),
                level,
                origin.moments().mean(),
                Math.sqrt(origin.moments().squares())));
        origins.add(origin);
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

    int size() {
        return predictors.size();
    }

    List<ColumnCoding> codings() {
        return List.copyOf(codings);
    }

    Design design(Design.Blocks blocks) {
        return new Design(List.copyOf(predictors), fixed, rows, weight, blocks);
    }

    /** Overwrites the numeric cells. */
    Block encode(long firstRow, double[][] cells) {
        Map<RowRole, double[]> roles = new EnumMap<>(RowRole.class);
        used.roles().forEach(role -> roles.put(role, cells[used.position(role)]));
        response.recode().forEach((role, coding) -> {
            double[] values = roles.get(role);
            Arrays.setAll(values, i -> coding.applyAsDouble(values[i]));
        });
        double[][] x = new double[size()][];
        x[0] = Vectors.filled(cells[0].length, 1 / Math.sqrt(weight));
        for (int j = 1; j < x.length; j++) {
            Origin origin = origins.get(j - 1);
            double[] raw = cells[origin.column()];
            double[] values = origin.level() == NUMERIC ? raw : indicator(raw, origin.level());
            double scale = 1 / predictors.get(j).length();
            Moments moments = origin.moments();
            for (int i = 0; i < values.length; i++) {
                values[i] = moments.centre(values[i]) * scale;
            }
            x[j] = values;
        }
        Block plain = new Block(firstRow, x, roles);
        return plain.has(RowRole.WEIGHT)
                ? new Block(firstRow, Vectors.products(x, plain.weigh(Vectors.filled(plain.rows(), 1))), roles)
                : plain;
    }

    private static double[] indicator(double[] codes, int level) {
        double[] values = new double[codes.length];
        Arrays.setAll(values, i -> codes[i] == level ? 1 : 0);
        return values;
    }
}
