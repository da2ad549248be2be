package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.function.DoublePredicate;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowCursor;

/**
 * What the numbers of a column in some role must satisfy.
 *
 * @param demand a clause, as in "a count must be a whole number"
 * @param remedy a sentence
 */
public record CellRule(Test allows, String demand, String remedy) implements Serializable {
    /** It travels with a pass. */
    @FunctionalInterface
    public interface Test extends DoublePredicate, Serializable {}

    /** Refuses the number that the cursor's row holds in this column, unless the rule allows it. */
    public void check(double value, String column, RowCursor cursor) {
        if (!allows.test(value)) {
            throw new InputException(fault(value, 0, 0).message(column, cursor.location()));
        }
    }

    CellFault fault(double value, long row, int column) {
        return new CellFault(row, column, Names.number(value), ", but " + demand + ". " + remedy);
    }
}
