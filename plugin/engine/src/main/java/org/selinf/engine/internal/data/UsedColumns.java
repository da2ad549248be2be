package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/**
 * The columns that an analysis reads. Predictors are sorted by name, those always in the model first, so nothing
 * downstream can depend on the table's column order.
 *
 * @param columns the predictors, then the response
 * @param positions where each is in the table
 * @param always how many of the predictors are always in the model
 */
public record UsedColumns(List<Column> columns, int[] positions, int always) {
    /**
     * Matches the options against the table's columns.
     *
     * @throws InputException if they do not fit
     */
    public static UsedColumns of(List<Column> table, SelectionOptions options, List<String> warnings) {
        Map<String, Integer> positions = index(table);
        Column response = table.get(find(positions, options.response(), "the target"));
        checkResponse(response, options);
        options.excluded().forEach(name -> find(positions, name, "excluded"));
        Set<String> excluded = new HashSet<>(options.excluded());
        if (excluded.contains(response.name())) {
            throw new InputException("The target " + Names.quote(response.name()) + " cannot also be excluded.");
        }
        List<Column> used = new ArrayList<>();
        for (String name : new TreeSet<>(options.always())) {
            used.add(checkAlways(table.get(find(positions, name, "always in the model")), response, excluded));
        }
        excluded.addAll(options.always());
        excluded.add(response.name());
        List<Column> offered = table.stream()
                .filter(column -> !excluded.contains(column.name()))
                .toList();
        warn(offered, ColumnType.OTHER, "neither numbers nor categories (dates, lists and the like)", warnings);
        warn(offered, ColumnType.EMPTY, "no values", warnings);
        offered.stream()
                .filter(UsedColumns::isReadable)
                .sorted(Comparator.comparing(Column::name))
                .forEach(used::add);
        if (used.size() == options.always().size()) {
            throw noCandidates(warnings);
        }
        used.add(response);
        return new UsedColumns(
                used,
                used.stream().mapToInt(c -> positions.get(c.name())).toArray(),
                options.always().size());
    }

    static InputException noCandidates(List<String> warnings) {
        return new InputException(
                ("There is no usable predictor to select from. " + String.join(" ", warnings)).strip());
    }

    /** The position of the response in {@link #columns}. */
    int response() {
        return columns.size() - 1;
    }

    boolean isText(int column) {
        return columns.get(column).type() == ColumnType.TEXT;
    }

    String name(int column) {
        return columns.get(column).name();
    }

    UsedColumns without(Set<Integer> candidates) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(c -> !candidates.contains(c))
                .toArray();
        return new UsedColumns(
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                Arrays.stream(kept).map(c -> positions[c]).toArray(),
                always);
    }

    private static Map<String, Integer> index(List<Column> table) {
        if (table.size() > Limits.COLUMNS) {
            throw new InputException("The table has " + table.size() + " columns; the limit is " + Limits.COLUMNS
                    + ". Remove columns on grounds that do not involve the target.");
        }
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (Column column : table) {
            if (column.name().length() > Limits.CELL_LENGTH) {
                throw new InputException("The column name " + Names.quote(column.name()) + " is longer than "
                        + Limits.CELL_LENGTH + " characters. Shorten it.");
            }
            if (positions.putIfAbsent(column.name(), positions.size()) != null) {
                throw new InputException("Two columns are named " + Names.quote(column.name()) + ". Rename one.");
            }
        }
        return positions;
    }

    private static int find(Map<String, Integer> positions, String name, String role) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new InputException("The table has no column " + Names.quote(name) + " (" + role + ")."
                    + Names.suggest(name, positions.keySet()));
        }
        return position;
    }

    private static void checkResponse(Column response, SelectionOptions options) {
        String target = "The target " + Names.quote(response.name());
        if (response.type() == ColumnType.EMPTY) {
            throw new InputException(target + " has no values: the table has no rows, or the column is empty.");
        }
        if (response.type() == ColumnType.OTHER) {
            throw new InputException(target + " must hold numbers or two classes.");
        }
        if (response.type() == ColumnType.TEXT && options.family().equals(Optional.of(Family.GAUSSIAN))) {
            throw new InputException(target + " holds text, but the gaussian family needs numbers.");
        }
    }

    private static Column checkAlways(Column column, Column response, Set<String> excluded) {
        if (column.equals(response)) {
            throw cannotBeAlways(column.name(), "is the target");
        }
        if (excluded.contains(column.name())) {
            throw cannotBeAlways(column.name(), "is excluded");
        }
        if (!isReadable(column)) {
            throw cannotBeAlways(column.name(), "holds neither numbers nor categories");
        }
        return column;
    }

    static InputException cannotBeAlways(String name, String reason) {
        return new InputException(
                "Column " + Names.quote(name) + " " + reason + ", so it cannot be always in the model.");
    }

    private static boolean isReadable(Column column) {
        return column.type() == ColumnType.NUMBER || column.type() == ColumnType.TEXT;
    }

    private static void warn(List<Column> offered, ColumnType type, String contents, List<String> warnings) {
        List<String> names =
                offered.stream().filter(c -> c.type() == type).map(Column::name).toList();
        if (!names.isEmpty()) {
            warnings.add("Left out for holding " + contents + ": " + Names.list(names) + ".");
        }
    }
}
