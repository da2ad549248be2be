package org.selinf.engine.internal.family;

import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** Errors that several families raise in the same words. */
record Refusals(FamilyWords family) {
    static String target(String column) {
        return "The target " + Names.quote(column);
    }

    static void constant(RoleCells response) {
        if (response.isConstant()) {
            throw new InputException(target(response.column())
                    + " is constant: it has the same value in every row used, so there is nothing to explain.");
        }
    }

    Refusals sigma(SelectionOptions options) {
        return refuse(options.sigma().isPresent(), "Sigma does not apply to the " + family.name() + " family.");
    }

    Refusals event(SelectionOptions options) {
        return refuse(
                options.event().isPresent(), "An event class does not apply to the " + family.name() + " family.");
    }

    Refusals text(Column response) {
        return refuse(
                response.type() == ColumnType.TEXT,
                target(response.name()) + " holds text, but the " + family.name() + " family needs numbers.");
    }

    Refusals refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
        return this;
    }
}
