package org.selinf.engine.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The predictors that were left out of a selection because others determine them. A reported model that lacks those others
 * needs them back: without one level of a text column, the rest would be compared with the wrong rows.
 *
 * @param all the design before any was left out
 * @param copies whole columns that only rename the levels of another
 * @param singles the other predictors that were left out
 * @param always what that did to the covariates that are always in the model
 */
public record SpareColumns(
        Design all, List<TableChecks.Redundancy> copies, List<TableChecks.Redundancy> singles, Aliases always) {
    static SpareColumns of(
            Design all,
            Design kept,
            List<TableChecks.Redundancy> copies,
            List<TableChecks.Redundancy> singles,
            Work work) {
        return new SpareColumns(
                all,
                copies,
                singles,
                all.fixed() == kept.fixed()
                        ? Aliases.NONE
                        : Aliases.among(all, Gram.fromRows(all), Vectors.range(all.fixed()), work));
    }

    static Design withoutCopies(Design all, List<TableChecks.Redundancy> copies) {
        Set<String> columns = copies.stream().map(TableChecks.Redundancy::name).collect(Collectors.toSet());
        return all.keep(IntStream.range(0, all.size())
                .filter(j -> j == 0 || !columns.contains(all.predictors().get(j).column()))
                .toArray());
    }

    /** The design of these predictors, in their order. */
    Design design(List<Predictor> predictors) {
        Map<Predictor, Integer> positions = new HashMap<>();
        all.predictors().forEach(predictor -> positions.put(predictor, positions.size()));
        return all.keep(predictors.stream().mapToInt(positions::get).toArray());
    }

    /** Whether a spare predictor is made up in part of one that the design kept. */
    public boolean restsOn(Predictor spare, Predictor kept) {
        return rests(copies, spare.column(), kept.column()) || rests(singles, spare.name(), kept.name());
    }

    private static boolean rests(List<TableChecks.Redundancy> list, String name, String other) {
        return list.stream()
                .anyMatch(each -> each.name().equals(name) && each.others().contains(other));
    }
}
