package org.selinf.engine.internal.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** What a model needs of a table. */
public final class PredictionInputs {

    private PredictionInputs() {}

    /** Empty for a model of format version 1. */
    public static Optional<PredictionSpec> spec(Model model) {
        SelectionSummary summary = model.summary();
        PredictionKind kind = Families.of(summary.data().family()).predicts();
        Predicate<String> isClass = label -> kind == PredictionKind.PROBABILITY;
        Stream<Column> offsets = RowRole.OFFSETS.stream()
                .flatMap(role -> role.column(summary.options()).stream())
                .map(name -> new Column(name, ColumnType.NUMBER));
        return model.targets()
                .joint()
                .map(fit -> new PredictionSpec(
                        summary.options().response(),
                        kind,
                        summary.data().event().filter(isClass),
                        summary.data().nonEvent().filter(isClass),
                        Stream.concat(
                                        codings(model, fit).stream()
                                                .map(coding -> new Column(coding.name(), coding.type())),
                                        offsets)
                                .toList()));
    }

    /** Of the columns that the equation reads. */
    static List<ColumnCoding> codings(Model model, JointFit fit) {
        Set<String> read = fit.members().stream()
                .skip(1)
                .map(member -> member.predictor().column())
                .collect(Collectors.toSet());
        return model.codings().stream()
                .filter(coding -> read.contains(coding.name()))
                .toList();
    }

    /** Refuses a table that lacks a needed column or has it in another type, naming them all. */
    public static void check(PredictionSpec spec, List<Column> table) {
        Map<String, List<Column>> byName = table.stream().collect(Collectors.groupingBy(Column::name));
        List<String> faults = new ArrayList<>();
        for (Column needed : spec.inputs()) {
            List<Column> found = byName.getOrDefault(needed.name(), List.of());
            String name = Names.quote(needed.name());
            if (found.size() != 1) {
                faults.add(name
                        + (found.isEmpty()
                                ? " is absent" + lookalike(needed.name(), table)
                                : " occurs more than once"));
            } else if (found.get(0).type() != needed.type() && found.get(0).type() != ColumnType.EMPTY) {
                faults.add(name + " must hold " + (needed.type() == ColumnType.TEXT ? "text" : "numbers"));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(
                    "The table does not have the columns that the model needs: " + String.join(", ", faults) + ".");
        }
    }

    private static String lookalike(String name, List<Column> table) {
        return table.stream()
                .map(Column::name)
                .filter(other -> other.strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .map(other -> " (the table has " + Names.quote(other) + ")")
                .orElse("");
    }
}
