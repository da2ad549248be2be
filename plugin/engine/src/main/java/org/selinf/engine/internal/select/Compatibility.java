package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.UsedColumns;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** Refuses settings that contradict each other or the size of the table. */
public final class Compatibility {
    private Compatibility() {}

    /** The checks that need no rows. */
    public static void check(List<Column> columns, SelectionOptions options) {
        onlyFor(Selector.LASSO, options, options.lambda().isPresent(), "Lambda");
        onlyFor(Selector.LASSO, options, options.lambdaFactor().isPresent(), "The lambda factor");
        onlyFor(Selector.LASSO, options, options.ridge().isPresent(), "The ridge");
        onlyFor(Selector.STEPWISE, options, options.steps().isPresent(), "The number of steps");
        onlyFor(Selector.SCREENING, options, options.threshold().isPresent(), "The threshold");
        refuse(
                options.lambda().isPresent() && options.lambdaFactor().isPresent(),
                "Give lambda or the lambda factor, not both.");
        refuse(
                options.randomizerScale().isPresent()
                        && options.selectionShare().isPresent(),
                "Give the randomizer scale or the selection share, not both.");
        refuse(
                options.sigma().isPresent() && options.family().equals(Optional.of(Family.LOGISTIC)),
                "Sigma does not apply to the logistic family.");
        refuse(
                options.event().isPresent() && options.family().equals(Optional.of(Family.GAUSSIAN)),
                "An event class does not apply to the gaussian family.");
        UsedColumns used = UsedColumns.of(columns, options, new ArrayList<>());
        List<Column> candidates =
                used.columns().subList(used.always(), used.columns().size() - 1);
        if (candidates.stream().allMatch(column -> column.type() == ColumnType.NUMBER)) {
            checkSteps(options, candidates.size());
        }
    }

    /** With no ridge, ω can pull the objective down without end along a direction that the loss does not see. */
    static void checkRidge(SelectionOptions options, Design design) {
        refuse(
                options.ridge().orElse(1) == 0 && design.size() > design.rows(),
                "With more predictors than rows the randomized lasso needs a positive ridge. Leave the ridge automatic.");
    }

    /** The number of stepwise steps to take on a design. */
    static int steps(SelectionOptions options, Design design) {
        checkSteps(options, design.candidates());
        int most = Problem.mostSelected(design);
        int steps =
                options.steps().orElse(Math.min(SelectionOptions.DEFAULT_STEPS, Math.min(most, design.candidates())));
        refuse(
                steps > most,
                "There are " + steps + " steps, but " + design.rows() + " rows allow at most " + most + ".");
        return steps;
    }

    private static void checkSteps(SelectionOptions options, int candidates) {
        int steps = options.steps().orElse(0);
        refuse(
                steps > candidates,
                "There are " + steps + " steps, but only " + Names.count(candidates, "predictor") + " to choose from.");
    }

    private static void onlyFor(Selector selector, SelectionOptions options, boolean given, String setting) {
        refuse(
                given && options.selector() != selector,
                setting + " applies to the " + name(selector) + " selector, not to " + name(options.selector()) + ".");
    }

    private static String name(Selector selector) {
        return selector.name().toLowerCase(Locale.ROOT);
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
    }
}
