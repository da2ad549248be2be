package org.selinf.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.table.MemoryTable;

/** Named columns, which can be read back and split by rows. Adding a column gives a new frame, and replaces one of that name. */
public record Frame(Map<String, double[]> numbers, Map<String, String[]> texts) {
    public static final Frame EMPTY = new Frame(Map.of(), Map.of());

    /** Numeric columns with the names of {@link Designs#name}. */
    public static Frame of(double[][] x) {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        IntStream.range(0, x.length).forEach(j -> numbers.put(Designs.name(j), x[j]));
        return new Frame(numbers, Map.of());
    }

    public Frame with(String name, double[] values) {
        Map<String, double[]> more = new LinkedHashMap<>(numbers);
        more.put(name, values);
        return new Frame(more, texts);
    }

    public Frame with(String name, String[] values) {
        Map<String, String[]> more = new LinkedHashMap<>(texts);
        more.put(name, values);
        return new Frame(numbers, more);
    }

    /** The columns whose names pass. */
    public Frame keep(Predicate<String> name) {
        Frame kept = new Frame(new LinkedHashMap<>(numbers), new LinkedHashMap<>(texts));
        kept.numbers.keySet().removeIf(name.negate());
        kept.texts.keySet().removeIf(name.negate());
        return kept;
    }

    /** These rows, in this order. */
    public Frame pick(int[] rows) {
        Frame picked = new Frame(new LinkedHashMap<>(numbers), new LinkedHashMap<>(texts));
        picked.numbers.replaceAll((name, values) -> Vectors.pick(values, rows));
        picked.texts.replaceAll(
                (name, values) -> Arrays.stream(rows).mapToObj(i -> values[i]).toArray(String[]::new));
        return picked;
    }

    public int rows() {
        return numbers.values().iterator().next().length;
    }

    public double[] get(String column) {
        return numbers.get(column);
    }

    /** 1 where a text column has this level, else 0. */
    public double[] indicator(String column, String level) {
        return Arrays.stream(texts.get(column))
                .mapToDouble(cell -> cell.equals(level) ? 1 : 0)
                .toArray();
    }

    /** Each row's Xβ, for a fit on a design that was made from other rows of these columns. */
    public double[] linear(Design design, Fit fit) {
        double[] sum = new double[rows()];
        for (int m = 0; m < fit.set().length; m++) {
            Predictor predictor = design.predictors().get(fit.set()[m]);
            double slope = fit.coefficients()[m] / predictor.length();
            if (fit.set()[m] == 0) {
                Arrays.setAll(sum, i -> sum[i] + slope);
            } else {
                double[] x = predictor
                        .level()
                        .map(level -> indicator(predictor.column(), level.value()))
                        .orElseGet(() -> get(predictor.column()));
                Arrays.setAll(sum, i -> sum[i] + slope * (x[i] - predictor.mean()));
            }
        }
        return sum;
    }

    public MemoryTable table() {
        MemoryTable table = MemoryTable.empty()
                .withNumbers(List.copyOf(numbers.keySet()), numbers.values().toArray(double[][]::new));
        for (Map.Entry<String, String[]> text : texts.entrySet()) {
            table = table.withText(text.getKey(), text.getValue());
        }
        return table;
    }
}
