package org.selinf.knime;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.selinf.knime.SelectionRules.ClusterRef;
import org.selinf.knime.SelectionRules.ExposureRef;
import org.selinf.knime.SelectionRules.FamilyRef;
import org.selinf.knime.SelectionRules.OffsetRef;
import org.selinf.knime.SelectionRules.StatusRef;
import org.selinf.knime.SelectionRules.TargetRef;
import org.selinf.knime.SelectionRules.WeightsRef;

/** What an open dialog says, at this moment, of the target and the columns in a role. */
final class DialogColumns {
    private final Supplier<String> target;
    private final Supplier<FamilyChoice> family;
    private final Supplier<String> status;
    private final Supplier<String> exposure;
    private final Supplier<String> offset;
    private final Supplier<String> weights;
    private final Supplier<String> cluster;

    private DialogColumns(StateProviderInitializer initializer, boolean follow) {
        initializer.computeBeforeOpenDialog();
        target = value(initializer, TargetRef.class, follow);
        family = value(initializer, FamilyRef.class, follow);
        status = value(initializer, StatusRef.class, follow);
        exposure = value(initializer, ExposureRef.class, follow);
        offset = value(initializer, OffsetRef.class, follow);
        weights = value(initializer, WeightsRef.class, follow);
        cluster = value(initializer, ClusterRef.class, follow);
    }

    /** Makes a provider run once, when the dialog opens. */
    static DialogColumns onOpening(StateProviderInitializer initializer) {
        return new DialogColumns(initializer, false);
    }

    /** Makes a provider run when the dialog opens, and whenever one of these fields changes. */
    static DialogColumns following(StateProviderInitializer initializer) {
        return new DialogColumns(initializer, true);
    }

    private static <T> Supplier<T> value(
            StateProviderInitializer initializer, Class<? extends ParameterReference<T>> field, boolean follow) {
        return follow ? initializer.computeFromValueSupplier(field) : initializer.getValueSupplier(field);
    }

    FamilyChoice family() {
        return family.get();
    }

    RoleColumns roles() {
        return RoleColumns.of(family.get(), status.get(), exposure.get(), offset.get(), weights.get(), cluster.get());
    }

    /** On opening, every provider sees the stored target, not the guess that is filled in; so each makes that guess. */
    String target(NodeParametersInput input) {
        return TargetColumn.isUnset(target.get())
                ? input.getInTableSpec(0)
                        .flatMap(spec -> TargetColumn.guess(spec, roles()))
                        .orElse("")
                : target.get();
    }

    Stream<DataColumnSpec> predictors(NodeParametersInput input) {
        Set<String> taken = new HashSet<>(roles().names());
        taken.add(target(input));
        return input.getInTableSpec(0).stream()
                .flatMap(DataTableSpec::stream)
                .filter(column -> !taken.contains(column.getName()));
    }
}
