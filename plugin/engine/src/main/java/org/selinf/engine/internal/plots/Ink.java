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
    NAIVE(0xD46A00),
    UNSELECTED(0x8C959F),
    WARNING(0xFFF4E8),
    /** For the points of a cloud, which is darker where they crowd. */
    CLOUD(0x0063A6, 0.35);

    private final int rgb;
    private final double opacity;

    Ink(int rgb) {
        this(rgb, 1);
    }

    Ink(int rgb, double opacity) {
        this.rgb = rgb;
        this.opacity = opacity;
    }

    double opacity() {
        return opacity;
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
