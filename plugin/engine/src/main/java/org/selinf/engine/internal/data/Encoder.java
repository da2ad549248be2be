package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/** Turns blocks of raw cells into blocks of the design. Text becomes indicators, the first level being the reference. */
final class Encoder {
    private static final int NUMERIC = -1;

    /** Where a design column comes from: a raw column, and the code of the level it indicates. */
    private record Origin(int column, int level, Moments moments) {}

    private final List<Predictor> predictors = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final ResponseCoding response;
    private final long rows;
    private int fixed = 1;

    Encoder(UsedColumns used, CellReader reader, Moments[] moments, ResponseCoding response, List<String> warnings) {
        this.response = response;
        this.rows = reader.rows();
        predictors.add(new Predictor("(Intercept)", "", 0, Math.sqrt(rows)));
        List<String> constant = new ArrayList<>();
        for (int c = 0; c < used.response(); c++) {
            String name = used.name(c);
            Levels levels = reader.levels(c);
            if (moments[c].isConstant()) {
                constant.add(name);
            } else if (levels == null) {
                add(name, name, new Origin(c, NUMERIC, moments[c].requireOrdinary(name)));
            } else {
                levels.spellingsOfOne()
                        .ifPresent(alike -> warnings.add("Column " + Names.quote(name)
                                + " has values that look like spellings of one, but are taken as different: "
                                + Names.list(alike) + "."));
                for (String level : levels.sorted().subList(1, levels.size())) {
                    add(
                            name + "=" + level,
                            name,
                            new Origin(c, levels.code(level), Moments.ofIndicator(levels.count(level), rows)));
                }
            }
            if (c < used.always()) {
                fixed = predictors.size();
            }
        }
        if (!constant.isEmpty()) {
            warnings.add("Left out for being constant: " + Names.list(constant) + ".");
        }
        checkNames();
    }

    private void add(String name, String column, Origin origin) {
        if (origins.size() == Limits.COLUMNS) {
            throw new InputException("The text columns give more than " + Limits.COLUMNS
                    + " predictors. Exclude some, or merge their levels.");
        }
        predictors.add(new Predictor(
                name,
                column,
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

    Design design(Design.Blocks blocks) {
        return new Design(List.copyOf(predictors), fixed, rows, blocks);
    }

    /** Overwrites the numeric cells. */
    Block encode(int index, double[][] cells) {
        double[] y = cells[cells.length - 1];
        Arrays.setAll(y, i -> response.toResponse().applyAsDouble(y[i]));
        double[][] x = new double[size()][];
        x[0] = new double[y.length];
        Arrays.fill(x[0], 1 / Math.sqrt(rows));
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
        return new Block(index, x, y);
    }

    private static double[] indicator(double[] codes, int level) {
        double[] values = new double[codes.length];
        Arrays.setAll(values, i -> codes[i] == level ? 1 : 0);
        return values;
    }
}
