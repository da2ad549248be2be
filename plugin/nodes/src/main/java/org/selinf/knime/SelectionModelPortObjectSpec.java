package org.selinf.knime;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;
import org.selinf.engine.options.SelectionOptions;

/** What is known of a selection model before it is made: its target, and the columns that have a special role. */
public final class SelectionModelPortObjectSpec extends AbstractSimplePortObjectSpec {
    /** For KNIME's port type registry. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<SelectionModelPortObjectSpec> {}

    private static final String TARGET = "target";
    private static final String EXCLUDED = "excluded";
    private static final String ALWAYS = "always";

    private SelectionOptions columnOptions;

    /** For KNIME, which calls {@link #load} next. */
    public SelectionModelPortObjectSpec() {}

    SelectionModelPortObjectSpec(SelectionOptions options) {
        columnOptions = columnOptions(options.response(), options.excluded(), options.always());
    }

    private static SelectionOptions columnOptions(String target, List<String> excluded, List<String> always) {
        return SelectionOptions.forResponse(target).withExcluded(excluded).withAlways(always);
    }

    /** The selection's options that name columns; the rest are at their defaults. */
    SelectionOptions columnOptions() {
        return columnOptions;
    }

    @Override
    protected void save(ModelContentWO content) {
        content.addString(TARGET, columnOptions.response());
        content.addStringArray(EXCLUDED, columnOptions.excluded().toArray(String[]::new));
        content.addStringArray(ALWAYS, columnOptions.always().toArray(String[]::new));
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        columnOptions = columnOptions(
                content.getString(TARGET),
                List.of(content.getStringArray(EXCLUDED)),
                List.of(content.getStringArray(ALWAYS)));
    }
}
