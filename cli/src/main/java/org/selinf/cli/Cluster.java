package org.selinf.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.cli.csv.NamedColumns;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.SplitTable;

/** What {@link ClusterSelect} needs of a cluster. Any method may throw an {@link InputException}. */
public interface Cluster {
    /** The files at a location. */
    Files find(String location);

    /** Empty if the model's location is on another file system. */
    Optional<Path> onThisMachine(String model);

    /** What writes to such another location, in one step. It fails now if writing would fail later. */
    Consumer<SelectionModel> writer(String model);

    /** The files of one table. */
    interface Files {
        boolean areCsv();

        List<Path> onThisMachine();

        boolean include(String location);

        /** Finds the names of the columns. {@code notes} is told of each guess that the user should know about. */
        Table open(CsvOptions options, Consumer<String> notes, Execution execution);
    }

    /** A table whose names are known. */
    interface Table extends NamedColumns {
        /** As {@link org.selinf.cli.csv.CsvFile#table}. */
        SplitTable table(Collection<String> text, Collection<String> unused);
    }
}
