package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Execution;

/**
 * The negative log partial likelihood of {@link Hazards}. A risk set reaches across all the rows, so the fit's columns are
 * held whole; the other columns are met block by block. The likelihood does not see the intercept, which a term β₀²/2
 * holds at zero.
 */
record CoxLoss(Dataset data, Outcome outcome, RiskSets sets, WholeColumns held) implements Loss {
    /** Of the Hessian with no effects; it keeps a column that no event tells anything about from making that singular. */
    private static final double TRACE = 1e-12;

    private static final double SHARE_OF_MEMORY = 0.1;

    /** Rows of the Hessian that share one reading of the columns. */
    private static final int BAND = 4;

    private static final int ARRAYS_IN_TASK = BAND + 6;

    /** A sweep over fewer rows is over before another thread would start. */
    private static final int FEWEST_ROWS_SHARED = 5_000;

    CoxLoss(Dataset data, Outcome outcome, RiskSets sets) {
        this(data, outcome, sets, new WholeColumns(data.design()));
    }

    static CoxLoss of(Dataset data, Outcome outcome, Work work) {
        Response response = outcome.response();
        double[][] rows = data.design()
                .gather(
                        3,
                        block ->
                                new double[][] {response.of(block), response.get(RowRole.STATUS, block), block.weights()
                                },
                        work);
        return new CoxLoss(data, outcome, new RiskSets(rows[0], rows[1], rows[2]));
    }

    @Override
    public boolean isQuadratic() {
        return false;
    }

    @Override
    public Fit interceptOnly() {
        return new Fit(new int[] {0}, new double[1]);
    }

    @Override
    public double meanWeight() {
        return sets.totalMass() / data.design().weight();
    }

    Hazards at(Fit fit, double[][] columns) {
        return new Hazards(sets, Vectors.combine(columns, fit.coefficients(), columns[0].length));
    }

    /** Tasks over whole columns, on as many threads as have room for their sweeps. */
    <T> List<T> each(int count, IntFunction<T> task, Work work) {
        Execution execution = work.execution();
        double bytes = (double) ARRAYS_IN_TASK * Double.BYTES * data.design().rows();
        int threads = data.design().rows() < FEWEST_ROWS_SHARED
                ? 1
                : (int) Math.max(1, Math.min(execution.threads(), SHARE_OF_MEMORY * execution.memory() / bytes));
        return new Work(execution.withThreads(threads), work.phase()).quiet().map(count, task);
    }

    private double[][] curves(Hazards hazards, double[][] x, Work work) {
        return each(x.length, m -> hazards.curve(x[m]), work).toArray(double[][]::new);
    }

    /** The products of some whole vectors with every column but the intercept. */
    private double[][] products(double[][] vectors, Work work) {
        double[][] products = data.design()
                .products(
                        vectors.length,
                        block -> Arrays.stream(vectors)
                                .map(vector -> block.unweigh(block.slice(vector)))
                                .toArray(double[][]::new),
                        work);
        Arrays.stream(products).forEach(product -> product[0] = 0);
        return products;
    }

    private double diagonalTerm(int column) {
        return column == 0 ? 1 : TRACE * meanWeight();
    }

    @Override
    public BlockFunction<Rows> rows(Fit fit, Work work) {
        double[][] x = held.of(fit.set(), work);
        Hazards hazards = at(fit, x);
        double[] residuals = hazards.residuals();
        double[] expected = hazards.expected();
        double[] inverse = Arrays.stream(expected)
                .map(value -> value > 1e-200 ? 1 / value : 0)
                .toArray();
        double[][] centred = curves(hazards, x, work);
        double[][] scores =
                each(x.length, m -> hazards.scores(x[m], centred[m]), work).toArray(double[][]::new);
        // Each row less the mean of the risk sets that it was in.
        for (double[] column : centred) {
            work.check();
            for (int i = 0; i < column.length; i++) {
                column[i] *= inverse[i];
            }
        }
        return block -> new Rows(
                block.unweigh(block.slice(residuals)),
                block.unweigh(block.unweigh(block.slice(expected))),
                Arrays.stream(centred)
                        .map(column -> block.weigh(block.slice(column)))
                        .toArray(double[][]::new),
                Optional.of(Arrays.stream(scores).map(block::slice).toArray(double[][]::new)));
    }

    @Override
    public Expansion expand(Fit fit, boolean allScores, Work work) {
        int[] set = fit.set();
        double[][] x = held.of(set, work);
        Hazards hazards = at(fit, x);
        double[] residuals = hazards.residuals();
        double[][] hessian =
                each((x.length + BAND - 1) / BAND, band -> lowerRows(hazards, x, band * BAND, work), work).stream()
                        .flatMap(Arrays::stream)
                        .toArray(double[][]::new);
        double[] scores = new double[set.length];
        for (int m = 0; m < set.length; m++) {
            hessian[m][m] += diagonalTerm(set[m]);
            scores[m] = Vectors.dot(x[m], residuals);
        }
        return new Expansion(
                hazards.loss(),
                scores,
                Vectors.mirror(hessian),
                allScores ? products(new double[][] {residuals}, work)[0] : new double[0]);
    }

    /** A band of rows of XᵀWX, filled as far as the diagonal. */
    private static double[][] lowerRows(Hazards hazards, double[][] x, int from, Work work) {
        double[][] curves = new double[Math.min(BAND, x.length - from)][];
        for (int m = 0; m < curves.length; m++) {
            work.check();
            curves[m] = hazards.curve(x[from + m]);
        }
        double[][] rows = new double[curves.length][x.length];
        Vectors.addProducts(rows, curves, Arrays.copyOf(x, from + curves.length), work);
        return rows;
    }

    @Override
    public Curvature curvature(Fit fit, Work work) {
        int[] set = fit.set();
        double[][] x = held.of(set, work);
        Hazards hazards = at(fit, x);
        double[][] vectors = Arrays.copyOf(curves(hazards, x, work), set.length + 1);
        vectors[set.length] = hazards.residuals();
        double[][] sums = products(vectors, work);
        for (int m = 0; m < set.length; m++) {
            sums[m][set[m]] += diagonalTerm(set[m]);
        }
        return new Curvature(sums[set.length], Arrays.copyOf(sums, set.length), diagonal(hazards, work));
    }

    /** Takes as many columns at a time as fit. */
    private double[] diagonal(Hazards hazards, Work work) {
        Design design = data.design();
        int batch = (int) Math.max(
                1, Math.min(design.size(), SHARE_OF_MEMORY * work.execution().memory() / Double.BYTES / design.rows()));
        double[] diagonal = new double[design.size()];
        for (int from = 0; from < diagonal.length; from += batch) {
            double[][] x = held.gather(
                    IntStream.range(from, Math.min(from + batch, diagonal.length))
                            .toArray(),
                    work);
            List<Double> own = each(x.length, m -> Vectors.dot(x[m], hazards.curve(x[m])), work);
            for (int m = 0; m < x.length; m++) {
                diagonal[from + m] = own.get(m) + diagonalTerm(from + m);
            }
        }
        return diagonal;
    }
}
