package org.selinf.engine.internal.plots;

/** This Java installation cannot draw. The message says what is wrong and how to mend it, with no full stop. */
public final class NoGraphicsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoGraphicsException(String problem, Throwable cause) {
        super(problem, cause);
    }

    public static NoGraphicsException noFonts(Throwable cause) {
        return new NoGraphicsException(
                "Java finds no fonts or no graphics library. Install a full Java runtime and a font (on Debian:"
                        + " fontconfig, libharfbuzz0b and fonts-dejavu-core)",
                cause);
    }
}
