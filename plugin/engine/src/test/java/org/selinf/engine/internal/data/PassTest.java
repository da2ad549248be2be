package org.selinf.engine.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;

/** A pass gives the same sums however its blocks are cut into runs and merged. */
class PassTest {
    private static final int ROWS = 2_700;
    private static final int CLUSTERS = 7;

    private final Work work = Work.begin(Analyses.ONE_THREAD, Phase.READING);
    private final Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, ROWS).weighted().clustered(CLUSTERS);
    private final Design design = Selection.prepare(cohort.sheet(), cohort.options(), Analyses.ONE_THREAD)
            .data()
            .design();
    private final double[] weights = cohort.sheet().numbers("w");

    /** Tries every way to cut the blocks, merging from the last run backwards. */
    private <S> void assertEveryCutGives(Pass<S> pass, Function<S, double[]> figures, double... expected) {
        List<Block> blocks = ((Blocks.Held) design.blocks())
                .parts().stream().flatMap(List::stream).toList();
        assertThat(blocks).hasSizeGreaterThan(4);
        for (int cuts = 0; cuts < 1 << blocks.size(); cuts++) {
            List<S> runs = new ArrayList<>(List.of(pass.start()));
            for (int b = 0; b < blocks.size(); b++) {
                if ((cuts >> b & 1) == 1) {
                    runs.add(pass.start());
                }
                pass.add(runs.get(runs.size() - 1), blocks.get(b), work);
            }
            for (int r = runs.size() - 1; r > 0; r--) {
                pass.merge(runs.get(r - 1), runs.get(r));
            }
            assertThat(figures.apply(runs.get(0))).containsExactly(expected, within(1e-9));
        }
        assertThat(figures.apply(design.run(pass, work))).containsExactly(expected, within(1e-9));
    }

    @Test
    void plainSums() {
        assertEveryCutGives(
                Sums.of(1, 2, (sums, block, inner) -> {
                    sums[0][0] += StatUtils.sum(block.weights());
                    sums[0][1] += StatUtils.sumSq(block.x()[2]);
                }),
                sums -> sums[0],
                StatUtils.sum(weights),
                1);
    }

    @Test
    void gathering() {
        assertEveryCutGives(
                new Gathering(block -> new double[][] {block.weights()}),
                parts -> Gathering.join(parts, 1, ROWS)[0],
                weights);
    }

    @Test
    void sumsByCluster() {
        double[] expected = new double[CLUSTERS];
        IntStream.range(0, ROWS).forEach(i -> expected[i % CLUSTERS] += weights[i]);
        assertEveryCutGives(
                new ClusterSums(1, CLUSTERS, block -> (sum, row) -> sum[0] += block.weights()[row]),
                sums -> sums.values().stream().mapToDouble(sum -> sum[0]).toArray(),
                expected);
    }

    @SuppressWarnings("serial") // Nothing is sent anywhere.
    private record OneDrawARow(Draws draws) implements StreamSums.Streams {
        @Override
        public Sums sums() {
            return Sums.of(
                    1,
                    1,
                    (sums, block, inner) -> sums[0][0] += Vectors.dot(draws().normals(block.rows()), block.weights()));
        }

        @Override
        public void skip(long rows) {
            draws.skip(rows);
        }
    }

    @Test
    void sumsOverARandomStream() {
        assertEveryCutGives(
                new StreamSums<>(() -> new OneDrawARow(new Draws(1, "rows"))),
                run -> run.totals()[0],
                Vectors.dot(new Draws(1, "rows").normals(ROWS), weights));
    }
}
