package org.knime.core.node.port;

import javax.swing.JComponent;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

public abstract class AbstractSimplePortObjectSpec implements PortObjectSpec {
    public AbstractSimplePortObjectSpec() {
        throw new UnsupportedOperationException();
    }

    protected abstract void save(ModelContentWO content);

    protected abstract void load(ModelContentRO content) throws InvalidSettingsException;

    @Override
    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }

    public abstract static class AbstractSimplePortObjectSpecSerializer<T extends AbstractSimplePortObjectSpec> {
        public AbstractSimplePortObjectSpecSerializer() {
            throw new UnsupportedOperationException();
        }
    }
}
