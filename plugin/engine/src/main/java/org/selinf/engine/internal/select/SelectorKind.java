package org.selinf.engine.internal.select;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/** A way to choose variables. It alone reads its own settings. */
interface SelectorKind {
    static SelectorKind of(Selector selector) {
        return switch (selector) {
            case LASSO -> LassoSettings.KIND;
            case STEPWISE -> StepwiseSelector.KIND;
            case SCREENING -> ScreeningSelector.KIND;
        };
    }

    /** Those of its own settings that the options give, each as the start of a sentence. */
    List<String> givenSettings(SelectionOptions options);

    /** Throws an {@link InputException} if its settings contradict each other or the candidate columns. */
    default void check(SelectionOptions options, List<Column> candidates) {}

    /** Resolves its settings for a design. The result serves any response and any noise. */
    Function<Problem, Choice> prepare(Dataset data, Plan plan, Work work);

    /** The labels whose setting is given. */
    static List<String> given(Map<String, Boolean> settings) {
        return settings.keySet().stream().filter(settings::get).sorted().toList();
    }
}
