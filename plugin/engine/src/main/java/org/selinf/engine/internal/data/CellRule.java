package org.selinf.engine.internal.data;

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
public record CellRule(DoublePredicate allows, String demand, String remedy) {
    /** Refuses the number that the cursor's row holds in this column, unless the rule allows it. */
    public void check(double value, String column, RowCursor cursor) {
        if (!allows.test(value)) {
            throw new InputException("Column " + Names.quote(column) + " has " + Names.number(value) + " in "
                    + cursor.location() + ", but " + demand + ". " + remedy);
        }
    }
}
