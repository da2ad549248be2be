package org.selinf.benchmarks.study;

import static org.selinf.benchmarks.study.Specimen.FIRST;
import static org.selinf.benchmarks.study.Specimen.normal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Designs;
import org.selinf.engine.internal.support.Draws;

/** Kinds of table whose rows are independent and whose model holds. Several are made to resemble a fault. */
final class CleanTables {
    static final double[] EFFECTS = {0.5, 0, -0.4, 0.3};
    static final Mechanism CLASSES = Mechanism.binary(0.35);
    static final Mechanism TIMES = Mechanism.survival(0.3, time -> time);

    private CleanTables() {}

    static Map<String, Function<Draws, Specimen>> all() {
        Map<String, Function<Draws, Specimen>> kinds = new LinkedHashMap<>();
        kinds.put("mixed", d -> numeric(mixed(d, 300)));
        kinds.put("50 rows", d -> numeric(normal(d, 50, 8, 0.3)));
        kinds.put("wide", d -> numeric(normal(d, 80, 150, 0.3)));
        kinds.put("correlation 0.95", d -> numeric(normal(d, 150, 15, 0.95)));
        kinds.put("skewed", d -> numeric(skewed(d)));
        kinds.put("ten doses, ten times", d -> sorted(normal(d, 100, 3, 0).with(FIRST, i -> 1 + i / 10)));
        kinds.put("a row a year", d -> sorted(normal(d, 100, 3, 0).with("year", i -> 1921 + i)));
        kinds.put(
                "sorted by income",
                d -> sorted(
                        normal(d, 100, 3, 0).mapped(0, x -> Math.rint(400 * x)).sortedBy(FIRST)));
        kinds.put("imputed", d -> gappy(numeric(mixed(d, 300))));
        kinds.put("two classes", d -> mixed(d, 300).respond(CLASSES, EFFECTS));
        kinds.put("two classes, skewed", d -> skewed(d).respond(CLASSES, EFFECTS));
        kinds.put("two classes, scores", d -> scores(d, 700));
        kinds.put("two classes, 12,000 rows of scores", d -> scores(d, 12_000));
        kinds.put("two classes, votes", CleanTables::votes);
        kinds.put(
                "two classes, regions",
                d -> normal(d, 100, 6, 0.3).extended(400).respond(CLASSES, 1.5, 0, -1));
        kinds.put("two classes, imputed", d -> gappy(mixed(d, 400).respond(CLASSES, EFFECTS)));
        kinds.put("counts", d -> mixed(d, 300).count(1, 0, EFFECTS));
        kinds.put("survival", d -> mixed(d, 300).respond(TIMES, EFFECTS));
        kinds.put("sandwich", d -> numeric(mixed(d, 300)).sandwich());
        kinds.put("sandwich, 50 rows", d -> numeric(normal(d, 50, 8, 0.3)).sandwich());
        kinds.put("sandwich, skewed", d -> numeric(skewed(d)).sandwich());
        kinds.put(
                "sandwich, two classes",
                d -> mixed(d, 300).respond(CLASSES, EFFECTS).sandwich());
        kinds.put(
                "sandwich, overdispersed counts",
                d -> mixed(d, 300).count(2, 0.5, EFFECTS).sandwich());
        kinds.put(
                "sandwich, survival", d -> mixed(d, 300).respond(TIMES, EFFECTS).sandwich());
        kinds.put("40 clusters", d -> numeric(mixed(d, 400)).clustered(i -> i % 40));
        return kinds;
    }

    static Specimen numeric(Specimen predictors) {
        return predictors.respond(Mechanism.NORMAL, EFFECTS);
    }

    /** Four numbers to two decimals, two rough scores, two indicators, and a text column. */
    static Specimen mixed(Draws draws, int rows) {
        List<String> grades = List.of("A+", "A", "A-", "B");
        return normal(draws, rows, 8, 0.4)
                .mapped(0, x -> Math.rint(100 * x) / 100)
                .mapped(4, Math::rint)
                .mapped(6, x -> x > 0 ? 1 : 0)
                .changing(frame -> frame.with(
                        "grade",
                        IntStream.range(0, rows)
                                .mapToObj(i -> grades.get((int) (grades.size() * draws.uniform())))
                                .toArray(String[]::new)));
    }

    /** Log-normal, like fares. */
    static Specimen skewed(Draws draws) {
        return normal(draws, 400, 8, 0.3).mapped(0, Math::exp);
    }

    /** Nine scores of 1 to 10 that go together, and all but determine the class. A third of 700 rows equal another. */
    static Specimen scores(Draws draws, int rows) {
        double[] grades = draws.normals(rows);
        Specimen scores = normal(draws, rows, 9, 0);
        for (int j = 0; j < 9; j++) {
            scores = scores.with(
                    Designs.name(j), i -> Math.max(1, Math.min(10, Math.rint(1 + 4 * grades[i] + 2 * draws.normal()))));
        }
        return scores.respond(Mechanism.binary(0.25), 1.3, 0, 1, 1, 0, 1.3, 1);
    }

    private static Specimen votes(Draws draws) {
        double[] sides = draws.normals(435);
        Specimen votes = normal(draws, sides.length, 16, 0);
        for (int j = 0; j < 16; j++) {
            votes = votes.with(Designs.name(j), i -> Math.signum(sides[i]) + 0.8 * draws.normal() > 0 ? 1 : 0);
        }
        return votes.respond(CLASSES, 1, 0, 1, 0.5);
    }

    /** A column that rises down the table, two factors, and a response in whole units. */
    private static Specimen sorted(Specimen rising) {
        Specimen design = rising.mapped(1, Math::signum).respond(Mechanism.NORMAL, 1, 0.5);
        return design.with(Experiment.RESPONSE, i -> Math.rint(design.cell(Experiment.RESPONSE, i)));
    }

    /** A sixth of the rows lack the first three numbers together, and other cells are missing at random. */
    private static Specimen gappy(Specimen whole) {
        Specimen gappy = whole;
        for (int j = 0; j < 6; j++) {
            String name = Designs.name(j);
            boolean together = j < 3;
            gappy = gappy.with(
                    name,
                    i -> (together && i % 6 == 0) || whole.draws().uniform() < (together ? 0.002 : 0.15)
                            ? Double.NaN
                            : whole.cell(name, i));
        }
        return gappy.imputing();
    }
}
