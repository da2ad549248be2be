package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.selinf.benchmarks.PublicTable;

/**
 * The simulation studies, which print Markdown tables. The first argument names one part, and the second keeps the rows in whose
 * name that regular expression is found. The environment variable INTERVALS sets the length of a row.
 */
public final class Study {
    private static final String INTERVALS = "5000";

    private Study() {}

    private enum Part {
        INTERVALS(IntervalStudy::print),
        COLUMNS(ColumnStudy::print),
        SEEDS(SeedStudy::print),
        SPLITTING(SplittingStudy::print),
        PREDICTION(PredictionStudy::print),
        ERROR(ErrorStudy::print),
        WARNINGS(WarningStudy::print),
        DEFAULTS1(DefaultsOneStudy::print);

        private final Consumer<Request> print;

        Part(Consumer<Request> print) {
            this.print = print;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static void main(String[] arguments) {
        List<Part> parts = Arrays.stream(Part.values())
                .filter(part -> arguments.length == 0 || part.word().equals(arguments[0]))
                .toList();
        if (parts.isEmpty() || arguments.length > 2) {
            System.err.println("usage: benchmarks/run study [PART [ROW]], where PART is one of "
                    + Arrays.stream(Part.values()).map(Part::word).toList());
            System.exit(2);
        }
        Arrays.stream(PublicTable.values())
                .filter(table -> !table.isGiven())
                .forEach(table -> System.err.println("Rows on the " + table.label() + " table are skipped: set "
                        + table.variable() + " to its path."));
        Request request = new Request(
                Pattern.compile(arguments.length > 1 ? arguments[1] : ""),
                Integer.parseInt(System.getenv().getOrDefault("INTERVALS", INTERVALS)));
        parts.forEach(part -> part.print.accept(request));
    }
}
