package org.knime.core.node;

import org.knime.core.node.config.base.ConfigBaseWO;

public interface ModelContentWO extends ConfigBaseWO {}
