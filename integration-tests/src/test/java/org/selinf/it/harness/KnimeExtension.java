package org.selinf.it.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Skips {@link KnimeTest}s when there is no KNIME, and otherwise shares one copy of it among them. */
final class KnimeExtension implements ExecutionCondition, BeforeAllCallback, ParameterResolver {
    private static final String HOME = System.getenv().getOrDefault("KNIME_HOME", "");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (!HOME.isBlank()) {
            return ConditionEvaluationResult.enabled("KNIME_HOME is set");
        }
        String reason = "SKIPPED " + context.getDisplayName() + ": it needs a real KNIME, and KNIME_HOME is not set";
        System.out.println(reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        original();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Knime.class || type == Installation.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        try {
            return parameter.getParameter().getType() == Knime.class
                    ? shared(context).withExtension()
                    : original();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Knime shared(ExtensionContext context) throws IOException {
        ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
        if (store.get(Knime.class) == null) {
            store.put(Knime.class, new Knime(original(), "knime"));
        }
        return store.get(Knime.class, Knime.class);
    }

    private static Installation original() throws IOException {
        // A relative path is meant from the checkout, where Maven was started.
        return Installation.at(Project.path(HOME));
    }
}
