package org.selinf.benchmarks.study;

import static org.selinf.benchmarks.study.CleanTables.CLASSES;
import static org.selinf.benchmarks.study.CleanTables.EFFECTS;
import static org.selinf.benchmarks.study.CleanTables.TIMES;
import static org.selinf.benchmarks.study.CleanTables.mixed;
import static org.selinf.benchmarks.study.CleanTables.numeric;
import static org.selinf.benchmarks.study.Experiment.RESPONSE;
import static org.selinf.benchmarks.study.Specimen.FIRST;
import static org.selinf.benchmarks.study.Specimen.normal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.benchmarks.Designs;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.options.Distribution;

/** For each warning, tables with the fault that it is for. */
final class FaultyTables {
    private FaultyTables() {}

    /** A kind of table, and the warning that it should get. */
    record Fault(WarningKind warning, String name, Function<Draws, Specimen> table) {}

    static List<Fault> all() {
        return Stream.of(columns(), repeats(), events(), variances())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Fault> columns() {
        return List.of(
                new Fault(WarningKind.NEAR_COPY, "rounded copy, both in", d -> copy(d).always(FIRST, "copy")),
                new Fault(WarningKind.NEAR_COPY, "rounded copy, left to the selector", FaultyTables::copy),
                new Fault(WarningKind.ROW_COUNTER, "any start, up or down", d -> counted(d, 100)),
                new Fault(
                        WarningKind.ROW_COUNTER,
                        "70% filtered out",
                        d -> counted(d, 300).pick(IntStream.range(0, 300).filter(i -> d.uniform() < 0.3))),
                new Fault(WarningKind.SPELLINGS, "one cell spelt otherwise", d -> {
                    List<String> others =
                            List.of("st. john's-east", "St.\u00a0John's-East", "St. John\u2019s \u2013 East");
                    String other = others.get((int) (others.size() * d.uniform()));
                    return text(d, i -> i == 0 ? other : i % 2 == 0 ? "St. John's-East" : "West");
                }),
                new Fault(WarningKind.TEXT_LIKE_AN_ID, "a name for each row", d -> text(d, i -> "p" + i)),
                new Fault(WarningKind.EXTREME_VALUE, "a cell of 999", d -> {
                    Specimen clean = numeric(mixed(d, 300));
                    return clean.with(FIRST, i -> i == 0 ? 999 : clean.cell(FIRST, i));
                }),
                new Fault(
                        WarningKind.FAR_OUTSIDE,
                        "new rows in tenfold units",
                        d -> numeric(mixed(d, 300)).always(FIRST)));
    }

    private static List<Fault> repeats() {
        WarningKind kind = WarningKind.REPEATED_ROWS;
        return List.of(
                new Fault(kind, "a tenth copied", d -> numeric(mixed(d, 270)).extended(300)),
                new Fault(
                        kind,
                        "a tenth copied, two classes",
                        d -> mixed(d, 270).respond(CLASSES, EFFECTS).extended(300)),
                new Fault(
                        kind,
                        "a tenth of 12,000 copied",
                        d -> numeric(mixed(d, 10_800)).extended(12_000)),
                new Fault(kind, "five imputations", d -> imputations(numeric(mixed(d, 100)))),
                new Fault(
                        kind,
                        "five imputations, two classes",
                        d -> imputations(mixed(d, 100).respond(CLASSES, EFFECTS))),
                new Fault(
                        kind,
                        "scores stacked twice",
                        d -> CleanTables.scores(d, 300).extended(600)),
                new Fault(
                        kind,
                        "a tenth of scores copied",
                        d -> CleanTables.scores(d, 540).extended(600)));
    }

    private static List<Fault> events() {
        return List.of(
                new Fault(
                        WarningKind.FEW_EVENTS,
                        "six events expected",
                        d -> normal(d, 300, 10, 0.3)
                                .respond(Mechanism.binary(0.02))
                                .always(FIRST)),
                new Fault(
                        WarningKind.RARE_INDICATOR,
                        "two events expected",
                        d -> indicators(d, 1_000, 20)
                                .respond(Mechanism.binary(0.1))
                                .always(FIRST)),
                new Fault(WarningKind.SEPARATION, "a level with no events", d -> {
                    Specimen clean = indicators(d, 1_000, 30).respond(CLASSES).always(FIRST);
                    return clean.with(RESPONSE, i -> clean.cell(RESPONSE, i) * (1 - clean.cell(FIRST, i)));
                }),
                new Fault(
                        WarningKind.OVERDISPERSION,
                        "variance twice the mean",
                        d -> mixed(d, 300).count(2, 0.4, EFFECTS)),
                new Fault(WarningKind.HAZARDS_NOT_PROPORTIONAL, "hazards that cross", d -> {
                    Specimen clean = mixed(d, 300)
                            .mapped(0, x -> x > 0 ? 1 : 0)
                            .respond(TIMES)
                            .always(FIRST);
                    return clean.with(RESPONSE, i -> Math.pow(clean.cell(RESPONSE, i), 1 + clean.cell(FIRST, i)));
                }));
    }

    private static List<Fault> variances() {
        return List.of(
                new Fault(WarningKind.OUTLYING_ROWS, "two rows far out in x and y", d -> outliers(d, 2, 8, 12)),
                new Fault(WarningKind.OUTLYING_ROWS, "one response 30 sigma off", d -> outliers(d, 1, 0, 30)),
                new Fault(WarningKind.UNEQUAL_VARIANCES, "noise proportional to a predictor", d -> {
                    Specimen x = normal(d, 300, 10, 0.3);
                    return x.with(RESPONSE, i -> x.cell(FIRST, i) * (0.5 + d.normal()));
                }),
                new Fault(
                        WarningKind.FEW_ROWS_FOR_A_SANDWICH,
                        "indicators of five rows",
                        d -> indicators(d, 300, 5)
                                .respond(Mechanism.NORMAL)
                                .always(FIRST)
                                .sandwich()),
                new Fault(WarningKind.FEW_CLUSTERS, "40 clusters of 2 to 32 rows", d -> {
                    int[] clusters = IntStream.range(0, 40)
                            .flatMap(c -> IntStream.range(0, 2 << (c % 5)).map(i -> c))
                            .toArray();
                    return numeric(mixed(d, clusters.length)).clustered(i -> clusters[i]);
                }),
                new Fault(
                        WarningKind.SIGMA_TAKEN_AS_KNOWN,
                        "20 rows",
                        d -> numeric(normal(d, 20, 5, 0.3)).asking(o -> o.withDistribution(Distribution.NORMAL))));
    }

    private static Specimen copy(Draws draws) {
        Specimen clean = numeric(mixed(draws, 200));
        return clean.with("copy", i -> Math.rint(60 + 10 * clean.cell(FIRST, i)));
    }

    private static Specimen counted(Draws draws, int rows) {
        double start = Math.floor(Math.pow(10, 7 * draws.uniform()));
        double step = Math.signum(draws.normal());
        return numeric(mixed(draws, rows)).sortedBy(RESPONSE).with("n", i -> start + step * i);
    }

    private static Specimen text(Draws draws, IntFunction<String> cell) {
        return numeric(mixed(draws, 100))
                .changing(frame -> frame.with(
                        "text", IntStream.range(0, 100).mapToObj(cell).toArray(String[]::new)));
    }

    /** Numbered, and with a fifth of the cells of four predictors drawn again in each. */
    private static Specimen imputations(Specimen once) {
        int rows = once.rows();
        Specimen stacked = once.extended(5 * rows).with("imputation", i -> i / rows);
        for (int j = 0; j < 4; j++) {
            String name = Designs.name(j);
            double[] lots = once.draws().normals(rows);
            stacked =
                    stacked.with(name, i -> lots[i % rows] > 0.84 ? once.draws().normal() : once.cell(name, i % rows));
        }
        return stacked;
    }

    /** Ten indicators that each mark a few rows of their own. */
    private static Specimen indicators(Draws draws, int rows, int carriers) {
        Specimen table = normal(draws, rows, 10, 0);
        for (int j = 0; j < 10; j++) {
            int own = j;
            table = table.with(Designs.name(j), i -> i / carriers == own ? 1 : 0);
        }
        return table;
    }

    /** The first rows are moved in six predictors that have no effect, and, in turn up and down, in the response. */
    private static Specimen outliers(Draws draws, int count, double across, double up) {
        Specimen clean = numeric(normal(draws, 200, 10, 0));
        Specimen moved = clean.with(RESPONSE, i -> clean.cell(RESPONSE, i) + (i < count ? up * (1 - 2 * (i % 2)) : 0));
        for (int j = 4; j < 10; j++) {
            String name = Designs.name(j);
            moved = moved.with(name, i -> clean.cell(name, i) + (i < count ? across : 0));
        }
        return moved.sandwich();
    }
}
