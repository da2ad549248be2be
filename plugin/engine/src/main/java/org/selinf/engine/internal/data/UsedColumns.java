package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.selinf.engine.internal.cells.Layout;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/**
 * The columns that an analysis reads. Predictors are sorted by name, those always in the model first, so nothing
 * downstream can depend on the table's column order.
 *
 * @param columns the predictors, then those with a role, the response last
 * @param positions where each is in the table
 * @param always how many of the predictors are always in the model
 * @param roles of the last columns, in their order
 */
public record UsedColumns(List<Column> columns, int[] positions, int always, List<RowRole> roles) {
    /**
     * Matches the options against the table's columns.
     *
     * @throws InputException if they do not fit
     */
    public static UsedColumns of(List<Column> table, SelectionOptions options, List<String> warnings) {
        Map<String, Integer> positions = index(table);
        Column response = table.get(find(positions, options.response(), "the target"));
        Map<String, RowRole> roles = roles(table, positions, options);
        options.excluded().forEach(name -> find(positions, name, "excluded"));
        Set<String> excluded = new HashSet<>(options.excluded());
        if (excluded.contains(response.name())) {
            throw new InputException("The target " + Names.quote(response.name()) + " cannot also be excluded.");
        }
        List<Column> used = new ArrayList<>();
        for (String name : new TreeSet<>(options.always())) {
            used.add(checkAlways(table.get(find(positions, name, "always in the model")), roles, excluded));
        }
        excluded.addAll(options.always());
        excluded.addAll(roles.keySet());
        List<Column> offered = table.stream()
                .filter(column -> !excluded.contains(column.name()))
                .toList();
        TableChecks.unreadable(named(offered, ColumnType.OTHER)).ifPresent(warnings::add);
        TableChecks.empty(named(offered, ColumnType.EMPTY)).ifPresent(warnings::add);
        offered.stream()
                .filter(UsedColumns::isReadable)
                .sorted(Comparator.comparing(Column::name))
                .forEach(used::add);
        if (used.size() == options.always().size()) {
            throw noCandidates(warnings);
        }
        roles.keySet().forEach(name -> used.add(table.get(positions.get(name))));
        return new UsedColumns(
                used,
                used.stream().mapToInt(c -> positions.get(c.name())).toArray(),
                options.always().size(),
                List.copyOf(roles.values()));
    }

    private static Map<String, RowRole> roles(
            List<Column> table, Map<String, Integer> positions, SelectionOptions options) {
        Map<String, RowRole> roles = new LinkedHashMap<>();
        for (RowRole role : RowRole.values()) {
            role.column(options)
                    .map(name -> table.get(find(positions, name, role.label())))
                    .ifPresent(column -> {
                        checkType(column, role);
                        RowRole earlier = roles.put(column.name(), role);
                        if (earlier != null) {
                            throw new InputException("Column " + Names.quote(column.name()) + " cannot be both "
                                    + earlier.label() + " and " + role.label() + ".");
                        }
                    });
        }
        return roles;
    }

    static InputException noCandidates(List<String> warnings) {
        return new InputException(
                ("There is no usable predictor to select from. " + String.join(" ", warnings)).strip());
    }

    /** How many of the columns are predictors. */
    public int predictors() {
        return columns.size() - roles.size();
    }

    /** The position of a role's column in {@link #columns}; −1 if no column has it. */
    int position(RowRole role) {
        return roles.contains(role) ? predictors() + roles.indexOf(role) : -1;
    }

    public Column response() {
        return columns.get(position(RowRole.RESPONSE));
    }

    Layout layout() {
        int cluster = position(RowRole.CLUSTER);
        int predictors = predictors();
        return new Layout(
                positions,
                IntStream.range(0, positions.length)
                        .mapToObj(c -> isText(c)
                                ? (c < predictors ? Layout.Kind.CATEGORY : Layout.Kind.LABEL)
                                : (c == cluster ? Layout.Kind.NUMBERED_LABEL : Layout.Kind.NUMBER))
                        .toList());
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
                always,
                roles);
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

    private static void checkType(Column column, RowRole role) {
        String subject = role == RowRole.RESPONSE
                ? "The target " + Names.quote(column.name())
                : "Column " + Names.quote(column.name()) + " (" + role.label() + ")";
        if (column.type() == ColumnType.EMPTY) {
            throw new InputException(subject + " has no values: the table has no rows, or the column is empty.");
        }
        if (column.type() == ColumnType.OTHER || column.type() == ColumnType.TEXT && !role.takesText()) {
            throw new InputException(subject + " must hold numbers"
                    + (role == RowRole.RESPONSE ? " or two classes." : role.takesText() ? " or text." : "."));
        }
    }

    private static Column checkAlways(Column column, Map<String, RowRole> roles, Set<String> excluded) {
        if (roles.containsKey(column.name())) {
            throw cannotBeAlways(column.name(), "is " + roles.get(column.name()).label());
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

    private static List<String> named(List<Column> offered, ColumnType type) {
        return offered.stream().filter(c -> c.type() == type).map(Column::name).toList();
    }
}
