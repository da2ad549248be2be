package org.selinf.engine.internal.family;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.selinf.engine.internal.data.CellRule;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.ResponseCoding;
import org.selinf.engine.internal.data.ResponseReader;
import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/** Finds the object for a family, and picks the family where the options leave it open. */
public final class Families {
    /** Two values are classes, and more are numbers. Counts and times are never guessed. */
    private static final ResponseReader AUTOMATIC = new ResponseReader() {
        @Override
        public Optional<CellRule> rule() {
            return Optional.empty();
        }

        @Override
        public ResponseCoding code(SelectionOptions options, Map<RowRole, RoleCells> cells) {
            RoleCells response = cells.get(RowRole.RESPONSE);
            return of(response.isText() || response.values().size() == 2 ? Family.LOGISTIC : Family.GAUSSIAN)
                    .code(options, cells);
        }
    };

    private Families() {}

    public static ResponseFamily of(Family family) {
        return switch (family) {
            case GAUSSIAN -> new GaussianFamily();
            case LOGISTIC -> new LogisticFamily();
            case POISSON -> new PoissonFamily();
            case COX -> new CoxFamily();
        };
    }

    public static ResponseFamily of(Dataset data) {
        return of(data.summary().family());
    }

    public static ResponseReader reader(SelectionOptions options) {
        return options.family().<ResponseReader>map(Families::of).orElse(AUTOMATIC);
    }

    /** Refuses a role that belongs to another family, and whatever the chosen family refuses. */
    public static void check(SelectionOptions options, Column response) {
        Optional<ResponseFamily> chosen = options.family().map(Families::of);
        Set<RowRole> allowed = chosen.map(ResponseFamily::ownRoles).orElse(Set.of());
        for (Family each : Family.values()) {
            for (RowRole role : of(each).ownRoles()) {
                if (role.column(options).isPresent() && !allowed.contains(role)) {
                    throw new InputException("A column for " + role.label() + " applies to the "
                            + of(each).words().name() + " family"
                            + chosen.map(family -> ", not to " + family.words().name() + ".")
                                    .orElse(", which is never taken unasked. Choose it."));
                }
            }
        }
        chosen.ifPresent(family -> family.check(options, response));
    }
}
