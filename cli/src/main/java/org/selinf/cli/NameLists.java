package org.selinf.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.ColumnNames;

/** Splits the values of a flag such as {@code --exclude a,b}. */
final class NameLists {
    private NameLists() {}

    /** A value that is a known name is that name, commas and all. Any other is a line of CSV. Names get their known case. */
    static List<String> split(String flag, List<String> values, Collection<String> known) {
        List<String> names = new ArrayList<>();
        for (String value : values) {
            String whole = Flags.name(value);
            names.addAll(Flags.isColumn(whole, known) ? List.of(whole) : cells(flag, whole));
        }
        return names.isEmpty()
                ? names
                : names.stream().map(new ColumnNames(known)::match).toList();
    }

    static List<String> cells(String flag, String line) {
        try {
            return CsvReader.builder()
                    .trimWhitespacesAroundQuotes(true)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(line)
                    .stream()
                    .flatMap(record -> record.getFields().stream())
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
        } catch (CsvParseException e) {
            throw new InputException(
                    flag + " " + line + " has a misplaced quote. Write a list as in CSV: \"weight, kg\",age", e);
        }
    }
}
