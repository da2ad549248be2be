package org.selinf.engine.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.selinf.engine.options.SelectionOptions;

/** What a column that is no predictor says about each row. A {@link Block} carries the roles that the options name. */
public enum RowRole {
    STATUS("the status", SelectionOptions::status, true, Optional.empty()),
    EXPOSURE(
            "the exposure",
            SelectionOptions::exposure,
            false,
            Optional.of(new CellRule(
                    value -> value > 0, "an exposure must be positive", "Correct it, or leave the row out."))),
    OFFSET(
            "the offset",
            SelectionOptions::offset,
            false,
            Optional.of(new CellRule(
                    value -> Math.abs(value) < 200,
                    "an offset is a logarithm, and must lie between -200 and 200",
                    "If it is a time or a size, make it the exposure."))),
    WEIGHT(
            "the weights",
            SelectionOptions::weights,
            false,
            Optional.of(new CellRule(
                    value -> value == 0 || value > 1e-50 && value < 1e50,
                    "a weight must be zero or positive, from 1e-50 to 1e50",
                    "Correct it; a zero leaves the row out."))),
    CLUSTER("the cluster", SelectionOptions::cluster, true, Optional.empty()),
    /** Last, because the fingerprint takes the columns in this order. */
    RESPONSE("the target", options -> Optional.of(options.response()), true, Optional.empty());

    /** The roles that enter the linear predictor, each by its {@link #offset}. */
    public static final List<RowRole> OFFSETS = List.of(EXPOSURE, OFFSET);

    private final String label;
    private final Function<SelectionOptions, Optional<String>> column;
    private final boolean takesText;
    private final Optional<CellRule> rule;

    RowRole(
            String label,
            Function<SelectionOptions, Optional<String>> column,
            boolean takesText,
            Optional<CellRule> rule) {
        this.label = label;
        this.column = column;
        this.takesText = takesText;
        this.rule = rule;
    }

    /** As in "the weights". */
    public String label() {
        return label;
    }

    /** The column that the options give this role. */
    public Optional<String> column(SelectionOptions options) {
        return column.apply(options);
    }

    /** What a value of the exposure or the offset adds to the linear predictor. */
    public double offset(double value) {
        return this == EXPOSURE ? Math.log(value) : value;
    }

    boolean takesText() {
        return takesText;
    }

    /** What each number must satisfy, in any family. */
    public Optional<CellRule> rule() {
        return rule;
    }
}
