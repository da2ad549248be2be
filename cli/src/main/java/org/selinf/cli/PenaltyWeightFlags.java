package org.selinf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.cli.csv.Texts;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowCursor;
import picocli.CommandLine.Option;

/** The flags that give predictors their own multiples of the lasso's penalty. */
final class PenaltyWeightFlags {
    @Option(
            names = "--penalty-weights",
            paramLabel = "a=2,b=0.5",
            description = "Multiplies the lasso's penalty for these predictors. Weights computed from the same "
                    + "response void the guarantee.")
    private List<String> listed = new ArrayList<>();

    @Option(
            names = "--penalty-weights-file",
            paramLabel = "FILE",
            description = "The same from a CSV with the header predictor,weight.")
    private Path file;

    /** Null if the flag is not given. */
    Path file() {
        return file;
    }

    Map<String, Double> read(Collection<String> columns, Inputs inputs) {
        Map<String, Double> weights = new LinkedHashMap<>();
        if (file != null) {
            addRows(weights, inputs.csv(file, CsvOptions.DETECT), columns);
        }
        for (String value : listed) {
            int split = value.lastIndexOf('=');
            boolean single = split > 0 && Flags.isColumn(value.substring(0, split), columns);
            for (String pair : single ? List.of(value) : NameLists.cells("--penalty-weights", value)) {
                addPair(weights, pair, columns);
            }
        }
        return weights;
    }

    private static void addPair(Map<String, Double> weights, String pair, Collection<String> columns) {
        int split = pair.lastIndexOf('=');
        String number = pair.substring(split + 1).strip();
        if (split <= 0 || !number.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
            throw new InputException("--penalty-weights needs a predictor and a number with a decimal point, "
                    + "as in age=0.5, not '" + pair + "'.");
        }
        add(weights, pair.substring(0, split), Double.parseDouble(number), columns);
    }

    private void addRows(Map<String, Double> weights, CsvFile table, Collection<String> columns) {
        List<String> names = table.names();
        // Without this check the first weight of a file with no header would be lost.
        if (names.size() != 2 || names.get(1).matches("[\\d.,eE+-]+")) {
            throw new InputException(file + " needs two columns under a header such as predictor,weight.");
        }
        try (RowCursor rows = table.table(List.of(names.get(0)), List.of()).open()) {
            while (rows.next()) {
                String predictor = rows.text(0);
                double weight = rows.number(1);
                if (predictor == null || Double.isNaN(weight)) {
                    throw new InputException(file + ": " + rows.location() + " needs both a predictor and a weight.");
                }
                add(weights, predictor, weight, columns);
            }
        }
    }

    private static void add(Map<String, Double> weights, String typed, double weight, Collection<String> columns) {
        String name = Flags.name(typed);
        int level = name.lastIndexOf('=') + 1;
        if (level > 0 && !Flags.isColumn(name, columns)) {
            name = name.substring(0, level) + Texts.level(name.substring(level));
        }
        if (weights.put(name, weight) != null) {
            throw new InputException("The predictor '" + name + "' is given two penalty weights. Keep one.");
        }
    }
}
