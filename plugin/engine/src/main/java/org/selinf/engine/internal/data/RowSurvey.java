package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.check.RepeatedRows;
import org.selinf.engine.internal.check.RowCounter;
import org.selinf.engine.internal.check.RowPrint;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** The one pass that looks for columns that count the rows, and for repeated rows. */
public final class RowSurvey implements Pass<RowSurvey.Sum> {
    private static final long serialVersionUID = 1;

    private final CounterPass counting;
    private final PrintPass printing;

    /** What each of its two parts has summed. */
    public record Sum(CounterPass.Steps steps, List<List<RowPrint>> samples) implements Serializable {}

    RowSurvey(Dataset data) {
        counting = CounterPass.of(data);
        printing = PrintPass.of(data.design());
    }

    /**
     * Runs it.
     *
     * @param weightsAreCounts whether the intervals take a row's weight for a number of rows
     */
    public static List<String> warnings(Dataset data, boolean weightsAreCounts, Work work) {
        RowSurvey survey = new RowSurvey(data);
        return survey.warnings(data.design().run(survey, work), data, weightsAreCounts, work);
    }

    List<String> warnings(Sum sum, Dataset data, boolean weightsAreCounts, Work work) {
        Design design = data.design();
        int[] counters = counting.counters(sum.steps());
        Stream<RepeatedRows.Finding> repeats = work
                .quiet()
                .map(sum.samples().size(), key -> {
                    List<RowPrint> sample = sum.samples().get(key);
                    if (!printing.isUsable(sample)) {
                        return List.<RepeatedRows.Finding>of();
                    }
                    RepeatedRows rows = new RepeatedRows(
                            sample, compared(sample.get(0), counters), design.rows(), weightsAreCounts);
                    return (key == RowPrint.KEYS ? rows.stacked() : Stream.concat(rows.stacked(), rows.copied()))
                            .toList();
                })
                .stream()
                .flatMap(List::stream);
        return Stream.of(
                        RowCounter.warning(Arrays.stream(counters)
                                .filter(j -> j >= design.fixed())
                                .mapToObj(design::name)
                                .toList()),
                        RepeatedRows.warning(
                                repeats, design.rows(), !printing.takesAllRows(), row -> data.locate(row, work)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The cells of a print, less those that count the rows: a copy gets a number of its own. */
    private int[] compared(RowPrint print, int[] counters) {
        int[][] columns = printing.columns();
        return IntStream.range(0, print.cells().length)
                .filter(c -> c >= columns.length || Vectors.indexOf(counters, columns[c][0]) < 0)
                .toArray();
    }

    @Override
    public Sum start() {
        return new Sum(counting.start(), printing.start());
    }

    @Override
    public void add(Sum sum, Block block, Work work) {
        counting.add(sum.steps(), block, work);
        printing.add(sum.samples(), block, work);
    }

    @Override
    public void merge(Sum sum, Sum later) {
        counting.merge(sum.steps(), later.steps());
        printing.merge(sum.samples(), later.samples());
    }

    @Override
    public double bytes() {
        return counting.bytes() + printing.bytes();
    }
}
