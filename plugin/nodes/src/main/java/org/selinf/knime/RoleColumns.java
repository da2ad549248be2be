package org.selinf.knime;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.knime.FamilyChoice.Trait;

/** The columns that describe a row, and are neither target nor predictor. A role that the family lacks is empty. */
record RoleColumns(
        Optional<String> status,
        Optional<String> exposure,
        Optional<String> offset,
        Optional<String> weights,
        Optional<String> cluster) {
    /** An empty name means no column too, but a dialog cannot offer that: it shows it as nothing selected. */
    static final String NONE = "<none>";

    /** From the dialog's fields, shown or not. */
    static RoleColumns of(
            FamilyChoice family, String status, String exposure, String offset, String weights, String cluster) {
        return new RoleColumns(
                named(status).filter(name -> family.has(Trait.STATUS)),
                named(exposure).filter(name -> family.has(Trait.EXPOSURE)),
                named(offset).filter(name -> family.has(Trait.EXPOSURE)),
                named(weights),
                named(cluster));
    }

    static RoleColumns of(SelectionOptions options) {
        return new RoleColumns(
                options.status(), options.exposure(), options.offset(), options.weights(), options.cluster());
    }

    private static Optional<String> named(String field) {
        return TargetColumn.isUnset(field) || field.equals(NONE) ? Optional.empty() : Optional.of(field);
    }

    List<String> names() {
        return Stream.of(status, exposure, offset, weights, cluster)
                .flatMap(Optional::stream)
                .toList();
    }

    SelectionOptions applyTo(SelectionOptions base) {
        SelectionOptions options = status.map(base::withStatus).orElse(base);
        options = exposure.map(options::withExposure).orElse(options);
        options = offset.map(options::withOffset).orElse(options);
        options = weights.map(options::withWeights).orElse(options);
        return cluster.map(options::withCluster).orElse(options);
    }
}
