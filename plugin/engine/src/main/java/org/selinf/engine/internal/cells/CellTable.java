package org.selinf.engine.internal.cells;

import java.util.List;
import java.util.function.BiFunction;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.table.SplitTable;

/** A table, on this machine or in parts. */
public record CellTable(List<Column> columns, BiFunction<Layout, Work, CellStore> reader) {
    public static CellTable of(RowSource source) {
        return new CellTable(source.columns(), (layout, work) -> LocalStore.read(source, layout, work));
    }

    public static CellTable of(SplitTable table) {
        return new CellTable(table.columns(), (layout, work) -> new SplitStore(table, layout));
    }

    /** Reads some of its columns. */
    public CellStore store(Layout layout, Work work) {
        return reader.apply(layout, work);
    }
}
