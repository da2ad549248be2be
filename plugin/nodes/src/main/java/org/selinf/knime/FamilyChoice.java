package org.selinf.knime;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.node.parameters.widget.choices.Label;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.knime.TargetColumn.Kind;

/** The family as the dialog offers it, and the fields that it brings. */
enum FamilyChoice {
    @Label("Automatic")
    AUTOMATIC(null, null),
    @Label("Gaussian (numbers)")
    GAUSSIAN(Family.GAUSSIAN, Kind.NUMBER),
    @Label("Logistic (two classes)")
    LOGISTIC(Family.LOGISTIC, Kind.CLASSES),
    @Label("Poisson (counts)")
    POISSON(Family.POISSON, Kind.COUNTS, Trait.EXPOSURE, Trait.ONLY_DEFAULTS_TWO),
    @Label("Cox (survival times)")
    COX(Family.COX, Kind.TIMES, Trait.STATUS, Trait.ONLY_DEFAULTS_TWO);

    enum Trait {
        /** It takes an exposure and an offset. */
        EXPOSURE,
        STATUS,
        ONLY_DEFAULTS_TWO
    }

    private final Family family;
    private final Kind kind;
    private final List<Trait> traits;

    FamilyChoice(Family family, Kind kind, Trait... traits) {
        this.family = family;
        this.kind = kind;
        this.traits = List.of(traits);
    }

    static FamilyChoice of(SelectionOptions options) {
        return Stream.of(values())
                .filter(choice -> choice.family().equals(options.family()))
                .findFirst()
                .orElseThrow();
    }

    static FamilyChoice[] with(Trait trait) {
        return Stream.of(values()).filter(choice -> choice.has(trait)).toArray(FamilyChoice[]::new);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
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
