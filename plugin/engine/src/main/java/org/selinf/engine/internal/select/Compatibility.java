package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.selinf.engine.internal.data.UsedColumns;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** Refuses settings that contradict each other or the table's columns, before any row is read. */
public final class Compatibility {
    private Compatibility() {}

    /** Refuses what needs all the rows on one machine. */
    static void checkSplit(Plan plan) {
        plan.options()
                .family()
                .map(Families::of)
                .ifPresent(family -> refuse(
                        family.needsAllRows(),
                        "The " + family.words().name()
                                + " family cannot run on a cluster: it needs all the rows on one machine. "
                                + "Use the command line or the nodes."));
        refuse(
                plan.covariance() == Covariance.BOOTSTRAP
                        && plan.options().cluster().isEmpty(),
                "The bootstrap of rows cannot run on a cluster: it draws them one after another. Use the sandwich covariance.");
    }

    public static void check(List<Column> columns, Plan plan) {
        SelectionOptions options = plan.options();
        for (Selector other : Selector.values()) {
            for (String setting : SelectorKind.of(other).givenSettings(options)) {
                refuse(
                        other != options.selector(),
                        setting + " applies to the " + name(other) + " selector, not to " + name(options.selector())
                                + ".");
            }
        }
        refuse(
                options.randomizerScale().isPresent()
                        && options.selectionShare().isPresent(),
                "Give the randomizer scale or the selection share, not both.");
        refuse(
                plan.isMatched() && !plan.canMatchNoise(),
                "Matched noise applies to the lasso with the gaussian randomizer, not to "
                        + (options.selector() == Selector.LASSO
                                ? "the " + name(options.randomizer()) + " randomizer"
                                : name(options.selector()))
                        + ".");
        UsedColumns used = UsedColumns.of(columns, options, new ArrayList<>());
        Families.check(options, used.response());
        List<Column> predictors = used.columns().subList(0, used.predictors());
        checkReferences(plan, predictors);
        SelectorKind.of(options.selector()).check(options, predictors.subList(used.always(), predictors.size()));
    }

    private static void checkReferences(Plan plan, List<Column> predictors) {
        List<String> text = predictors.stream()
                .filter(column -> column.type() == ColumnType.TEXT)
                .map(Column::name)
                .toList();
        for (String column : plan.options().references().keySet()) {
            refuse(
                    plan.factors() != Factors.WHOLE,
                    "A reference level applies to whole text columns. Choose those, or defaults 2.");
            refuse(
                    !text.contains(column),
                    "There is no text predictor " + Names.quote(column) + " to give a reference level to."
                            + Names.suggest(column, text));
        }
    }

    private static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
    }
}
