package org.selinf.benchmarks.speed;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.selinf.engine.internal.cells.CellTable;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Gram;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Reading;
import org.selinf.engine.internal.data.Response;
import org.selinf.engine.internal.data.Spelling;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.fit.Lasso;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Factors;
import org.selinf.engine.run.Phase;

/**
 * The lasso at one λ, on one thread. {@link #main} writes the same designs for {@code glmnet.R}, so there is no ω and no
 * ridge, which glmnet's lasso lacks.
 */
public class LassoBenchmark extends Timed {
    private static final double LAMBDA = 3;
    private static final Work WORK = Work.begin(Problems.ONE_THREAD, Phase.SELECTING);

    @Param({"1000x500", "500x5000"})
    public String shape;

    private Dataset data;

    @Setup
    public void read() {
        Dataset read = Dataset.read(
                CellTable.of(Problems.sparse(shape)),
                new Reading(
                        Problems.DEFAULTS,
                        Families.reader(Problems.DEFAULTS),
                        Factors.LEVELS,
                        Spelling.EXACT,
                        List.of()),
                WORK);
        // A narrow table's stored XᵀX would leave the solver next to nothing to do, so it works from the rows here.
        data = new Dataset(
                read.design(),
                Gram.fromRows(read.design()),
                read.observed(),
                read.response(),
                read.codings(),
                read.wholeWeights(),
                read.summary(),
                read.columns(),
                read.warnings(),
                read.spare(),
                read.store());
    }

    /** From the standardised rows to the solution. */
    @Benchmark
    public Lasso solve() {
        Design design = data.design();
        Loss loss = Families.of(data).loss(data, Outcome.of(design, Response.OBSERVED, WORK), WORK);
        return Lasso.solve(
                        loss,
                        new Penalty(Vectors.filled(design.size(), LAMBDA), 0, new double[design.size()], 1, false),
                        loss.interceptOnly(),
                        design.size(),
                        WORK)
                .orElseThrow();
    }

    /** Writes to a folder, for each shape: rows, columns, λ, the columns, y and our solution, as big-endian doubles. */
    public static void main(String[] arguments) throws IOException {
        for (String each : List.of("1000x500", "500x5000")) {
            LassoBenchmark benchmark = new LassoBenchmark();
            benchmark.shape = each;
            benchmark.read();
            benchmark.export(Path.of(arguments[0], each + ".bin"));
        }
    }

    private void export(Path file) throws IOException {
        Design design = data.design();

        List<double[]> arrays = new ArrayList<>();
        arrays.add(new double[] {design.rows(), design.candidates(), LAMBDA});
        arrays.addAll(
                Arrays.asList(design.gather(design.size(), Block::x, WORK)).subList(1, design.size()));
        arrays.add(design.gather(Response.OBSERVED::of, WORK));
        arrays.add(solve().fit().on(IntStream.range(1, design.size()).toArray()).coefficients());
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double value : arrays.stream().flatMapToDouble(Arrays::stream).toArray()) {
                out.writeDouble(value);
            }
        }
    }
}
