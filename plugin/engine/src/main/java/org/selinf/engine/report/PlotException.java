package org.selinf.engine.report;

/** This Java installation cannot draw a PNG. The message is one line, written for the user. SVG still works. */
public final class PlotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PlotException(String problem, Throwable cause) {
        super("The PNG plot cannot be drawn: " + problem + ", or use SVG.", cause);
    }

    static PlotException noFonts(Throwable cause) {
        return new PlotException(
                "Java finds no fonts or no graphics library. Install a full Java runtime and a font (on Debian:"
                        + " fontconfig, libharfbuzz0b and fonts-dejavu-core)",
                cause);
    }
}
