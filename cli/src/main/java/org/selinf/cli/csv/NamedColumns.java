package org.selinf.cli.csv;

import java.util.List;

/** A table of which only the names have been read. */
public interface NamedColumns {
    List<String> names();

    /** Refuses the table if the lack of a header is why it has no such column. */
    void checkHeaderHas(String name);
}
