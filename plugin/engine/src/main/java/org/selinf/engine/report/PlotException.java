package org.selinf.engine.report;

import org.selinf.engine.internal.plots.NoGraphicsException;

/** This Java installation cannot draw a PNG. The message is one line, written for the user. SVG still works. */
public final class PlotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PlotException(NoGraphicsException problem) {
        super("The PNG plot cannot be drawn: " + problem.getMessage() + ", or use SVG.", problem.getCause());
    }
}
