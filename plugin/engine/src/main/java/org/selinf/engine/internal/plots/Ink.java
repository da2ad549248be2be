package org.selinf.engine.internal.plots;

import org.selinf.engine.internal.wording.Method;

/** The colours of the plots. Blue and orange stay apart with every common kind of colour blindness. */
public enum Ink {
    TEXT(0x1F2328),
    MUTED(0x59636E),
    GRID(0xDDE1E6),
    PAPER(0xFFFFFF),
    STRIPE(0xF6F7F9),
    HIGHLIGHT(0xFFF3C9),
    SELECTIVE(0x0063A6),
    NAIVE(0xD46A00);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    static Ink of(Method method) {
        return method == Method.SELECTIVE ? SELECTIVE : NAIVE;
    }

    int rgb() {
        return rgb;
    }

    String css() {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
