package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.selinf.engine.internal.check.SelectionChecks;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.result.SelectionFrequency;
import org.selinf.engine.run.AnalysisException;

/** Repeats a selection under other draws of the noise, and counts what is chosen. Nothing else depends on it. */
record Stability(List<SelectionFrequency> frequencies, Optional<String> warning) {
    private record Draw(Set<String> units, Optional<String> failure) {}

    /**
     * Counts.
     *
     * @param select chooses columns under the noise of a seed
     * @param chosen by the selection itself
     */
    static Stability of(
            Design design, int[] chosen, int count, long seed, BiFunction<Long, Work, int[]> select, Work work) {
        if (count == 0) {
            return new Stability(List.of(), Optional.empty());
        }
        List<Draw> draws = work.map(count, number -> {
            try {
                return new Draw(
                        units(design, select.apply(Draws.hash(seed, "stability " + number), work.nested())),
                        Optional.empty());
            } catch (AnalysisException e) {
                return new Draw(Set.of(), Optional.of(e.getMessage()));
            }
        });
        List<String> failures =
                draws.stream().flatMap(draw -> draw.failure().stream()).toList();
        Set<String> selected = units(design, chosen);
        Map<String, Integer> counts = new TreeMap<>();
        selected.forEach(unit -> counts.put(unit, 0));
        draws.forEach(draw -> draw.units().forEach(unit -> counts.merge(unit, 1, Integer::sum)));
        int counted = count - failures.size();
        return new Stability(
                counted == 0
                        ? List.of()
                        : counts.entrySet().stream()
                                .sorted(Map.Entry.<String, Integer>comparingByValue()
                                        .reversed())
                                .map(entry -> new SelectionFrequency(
                                        entry.getKey(),
                                        (double) entry.getValue() / counted,
                                        selected.contains(entry.getKey())))
                                .toList(),
                SelectionChecks.failedDraws(failures, count));
    }

    private static Set<String> units(Design design, int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(j -> design.predictors().get(j).unit())
                .collect(Collectors.toSet());
    }
}
