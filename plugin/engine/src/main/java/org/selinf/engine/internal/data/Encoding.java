package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.selinf.engine.internal.cells.CellStore;
import org.selinf.engine.internal.cells.Cells;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Turns a part's cells into blocks of the design.
 *
 * @param origins of each design column but the intercept
 * @param codes for each text column that is needed, the code of each level
 * @param roles the column of each
 * @param weight the sum of the rows' weights
 * @param starts for each part and one more, how many rows come before it
 */
record Encoding(
        RowFilter filter,
        List<Origin> origins,
        Map<Integer, Map<String, Integer>> codes,
        Map<RowRole, Integer> roles,
        Map<RowRole, Recoding> recode,
        double weight,
        List<Census.PartSize> starts)
        implements PassFold.Maker<Cells> {
    /**
     * Where a design column comes from, which holds (x − origin − offset) · scale.
     *
     * @param level the code of the level that it indicates, or one of the constants
     */
    record Origin(int column, int level, double origin, double offset, double scale) implements Serializable {
        static final int NUMBER = -1;

        /** The indicator of a number's missing cells. */
        static final int MISSING = -2;
    }

    static Encoding of(
            UsedColumns used, Census census, RowFilter filter, List<Origin> origins, ResponseCoding response) {
        Map<Integer, Map<String, Integer>> codes = new HashMap<>();
        for (int c = 0; c < census.levels.length; c++) {
            if (census.levels[c] != null) {
                codes.put(c, census.levels[c].codes());
            }
        }
        Map<RowRole, Integer> roles = new EnumMap<>(RowRole.class);
        used.roles().forEach(role -> roles.put(role, used.position(role)));
        List<Census.PartSize> starts = new ArrayList<>(List.of(new Census.PartSize(0, 0)));
        for (Census.PartSize part : census.parts) {
            Census.PartSize last = starts.get(starts.size() - 1);
            starts.add(new Census.PartSize(last.sourceRows() + part.sourceRows(), last.rows() + part.rows()));
        }
        return new Encoding(filter, origins, codes, roles, response.recode(), census.weight, starts);
    }

    /** About the memory that all the blocks take. */
    double bytes() {
        return (double) Double.BYTES * starts.get(starts.size() - 1).rows() * (origins.size() + roles.size());
    }

    @Override
    public void forEach(int part, Iterator<Cells> cells, Work work, Consumer<Block> action) {
        forEach(part, cells, false, work, action);
    }

    /**
     * Hands out a part's blocks in order.
     *
     * @param overwrite whether the cells' arrays may become the blocks'
     */
    void forEach(int part, Iterator<Cells> cells, boolean overwrite, Work work, Consumer<Block> action) {
        if (part + 1 >= starts.size()) {
            throw CellStore.changed();
        }
        long sourceRow = starts.get(part).sourceRows();
        long row = starts.get(part).rows();
        while (cells.hasNext()) {
            work.check();
            Cells next = cells.next();
            int[] rows = filter.rows(next);
            if (row + rows.length > starts.get(part + 1).rows()) {
                throw CellStore.changed();
            }
            if (rows.length > 0) {
                action.accept(encode(
                        next,
                        new Block.Places(row, sourceRow, rows),
                        overwrite || next.disposable() || rows.length < next.rows()));
            }
            sourceRow += next.rows();
            row += rows.length;
        }
    }

    private Block encode(Cells cells, Block.Places places, boolean overwrite) {
        int[] rows = places.offsets();
        double[][] raw = new double[filter.columns().length][];
        Arrays.setAll(raw, c -> filter.values(cells, c, rows));
        codes.forEach((column, known) -> raw[column] = coded(raw[column], filter.words(cells, column), known));
        Map<RowRole, double[]> values = new EnumMap<>(RowRole.class);
        roles.forEach((role, column) -> values.put(role, raw[column]));
        recode.forEach((role, coding) ->
                values.put(role, Arrays.stream(values.get(role)).map(coding).toArray()));
        int[] irregular = filter.irregular(cells);
        double[][] x = new double[origins.size() + 1][];
        x[0] = Vectors.filled(rows.length, 1 / Math.sqrt(weight));
        // Backwards, since the indicator of missing cells follows the number that overwrites them.
        for (int j = origins.size(); j > 0; j--) {
            Origin origin = origins.get(j - 1);
            double[] from = raw[origin.column()];
            if (origin.level() != Origin.NUMBER) {
                x[j] = indicator(from, origin);
                continue;
            }
            x[j] = standardise(overwrite ? from : from.clone(), origin);
            if (Arrays.binarySearch(irregular, origin.column()) >= 0) {
                double[] own = x[j];
                Arrays.setAll(own, i -> Double.isNaN(own[i]) ? 0 : own[i]);
            }
        }
        Block plain = new Block(places, x, values);
        return plain.has(RowRole.WEIGHT)
                ? new Block(places, Vectors.products(x, plain.weigh(Vectors.filled(rows.length, 1))), values)
                : plain;
    }

    private double[] coded(double[] cells, String[] words, Map<String, Integer> known) {
        int[] byWord = Stream.of(words)
                .mapToInt(word -> known.getOrDefault(filter.spelling().of(word), -1))
                .toArray();
        double[] coded = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            coded[i] = byWord[RowFilter.word(cells[i], words)];
            if (coded[i] < 0) {
                throw CellStore.changed();
            }
        }
        return coded;
    }

    private static double[] standardise(double[] values, Origin from) {
        double origin = from.origin();
        double offset = from.offset();
        double scale = from.scale();
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - origin - offset) * scale;
        }
        return values;
    }

    private static double[] indicator(double[] cells, Origin from) {
        double[] values = new double[cells.length];
        int level = from.level();
        for (int i = 0; i < values.length; i++) {
            values[i] = (level == Origin.MISSING ? Double.isNaN(cells[i]) : cells[i] == level) ? 1 : 0;
        }
        return standardise(values, from);
    }
}
