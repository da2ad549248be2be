package org.selinf.knime;

import java.util.Optional;
import org.knime.node.parameters.widget.choices.Label;
import org.selinf.engine.options.Family;
import org.selinf.knime.TargetColumn.Kind;

/** The family as the dialog offers it. */
enum FamilyChoice {
    @Label("Automatic")
    AUTOMATIC(null, null),
    @Label("Gaussian (numbers)")
    GAUSSIAN(Family.GAUSSIAN, Kind.NUMBER),
    @Label("Logistic (two classes)")
    LOGISTIC(Family.LOGISTIC, Kind.CLASSES),
    @Label("Poisson (counts)")
    POISSON(Family.POISSON, Kind.COUNTS),
    @Label("Cox (survival times)")
    COX(Family.COX, Kind.TIMES);

    private final Family family;
    private final Kind kind;

    FamilyChoice(Family family, Kind kind) {
        this.family = family;
        this.kind = kind;
    }

    /** Empty if it is up to the table. */
    Optional<Family> family() {
        return Optional.ofNullable(family);
    }

    /** The kind of target that this family takes it for; empty if that is up to the table. */
    Optional<Kind> kind() {
        return Optional.ofNullable(kind);
    }
}
