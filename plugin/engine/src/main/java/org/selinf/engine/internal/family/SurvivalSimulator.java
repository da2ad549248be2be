package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Survival times on the table's own clock. A row's event comes when its risk times the cumulative baseline hazard reaches
 * −log u (Bender, Augustin and Blettner 2005). Its censoring time is drawn once, in the same way, from the hazard of
 * being censored.
 */
public final class SurvivalSimulator {
    /** The truth of a selected model is then off by about this fraction of a standard error. */
    private static final int COPIES = 32;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private SurvivalSimulator() {}

    /** A cumulative hazard as a step function. */
    private record Baseline(double[] times, double[] cumulative, double[] risks) {
        static Baseline of(RiskSets sets, double[] linear) {
            Hazards hazards = new Hazards(sets, linear);
            int terms = sets.times().length;
            int[] earliestFirst =
                    IntStream.range(0, terms).map(k -> terms - 1 - k).toArray();
            double[] cumulative = Vectors.pick(hazards.increments(), earliestFirst);
            for (int k = 1; k < terms; k++) {
                cumulative[k] += cumulative[k - 1];
            }
            return new Baseline(Vectors.pick(sets.times(), earliestFirst), cumulative, hazards.risks());
        }

        /** Infinite if the hazard never gets that far. */
        double time(int row, double uniform) {
            int found = Arrays.binarySearch(cumulative, -Math.log(uniform) / risks[row]);
            int term = found < 0 ? -found - 1 : found;
            return term < times.length ? times[term] : Double.POSITIVE_INFINITY;
        }
    }

    static ResponseSimulator of(Dataset data, double[] linear, long seed, Work work) {
        double[][] seen = data.design()
                .gather(
                        3,
                        block -> new double[][] {block.get(RowRole.RESPONSE), block.get(RowRole.STATUS), block.weights()
                        },
                        work);
        Baseline events = Baseline.of(new RiskSets(seen[0], seen[1], seen[2]), linear);
        Baseline losses = Baseline.of(
                new RiskSets(
                        seen[0],
                        Arrays.stream(seen[1]).map(status -> 1 - status).toArray(),
                        seen[2]),
                new double[linear.length]);
        double last = Arrays.stream(seen[0]).max().orElseThrow();
        Draws draws = new Draws(seed, "censoring");
        double[] censoring = new double[linear.length];
        Arrays.setAll(censoring, i -> Math.min(last, losses.time(i, draws.uniform())));
        return of(
                data,
                uniforms -> {
                    double[] time = new double[uniforms.length];
                    double[] status = new double[uniforms.length];
                    for (int i = 0; i < time.length; i++) {
                        double event = events.time(i, uniforms[i]);
                        time[i] = Math.min(event, censoring[i]);
                        status[i] = event <= censoring[i] ? 1 : 0;
                    }
                    return new Response(Map.of(RowRole.RESPONSE, time, RowRole.STATUS, status));
                },
                work);
    }

    /**
     * For any law of times and statuses. A model that leaves out a real effect has no truth in closed form, so the noiseless
     * loss pools many responses, which between them take each row evenly through its quantiles.
     */
    public static ResponseSimulator of(Dataset data, Function<double[], Response> respond, Work work) {
        double[] weights = data.design().gather(Block::weights, work);
        int rows = weights.length;
        work.requireMemory(80.0 * COPIES * rows, "Simulating survival times for " + rows + " rows", "use fewer rows");
        double[] time = new double[COPIES * rows];
        double[] status = new double[COPIES * rows];
        for (int copy = 0; copy < COPIES; copy++) {
            work.check();
            int stratum = copy;
            Map<RowRole, double[]> drawn = respond.apply(IntStream.range(0, rows)
                            .mapToDouble(i -> (stratum + (i + 1) * GOLDEN % 1) / COPIES)
                            .toArray())
                    .replaced();
            System.arraycopy(drawn.get(RowRole.RESPONSE), 0, time, copy * rows, rows);
            System.arraycopy(drawn.get(RowRole.STATUS), 0, status, copy * rows, rows);
        }
        return new ResponseSimulator(respond, new CoxLoss(data, data.observed(), new RiskSets(time, status, weights)));
    }
}
