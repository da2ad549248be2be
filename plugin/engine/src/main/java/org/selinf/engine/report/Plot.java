package org.selinf.engine.report;

/** An immutable picture that can be written as SVG or PNG. */
public final class Plot {
    private final Scene scene;

    Plot(Scene scene) {
        this.scene = scene;
    }

    /** A self-contained SVG document, to be stored as UTF-8. It needs neither fonts nor AWT to make. */
    public String svg() {
        return Svg.write(scene);
    }

    /**
     * The bytes of a PNG file, twice as many pixels wide and high as the SVG.
     *
     * @throws PlotException if this Java installation has no fonts or no graphics library
     */
    public byte[] png() {
        try {
            return Png.write(scene);
        } catch (LinkageError e) {
            throw PlotException.noFonts(e);
        }
    }
}
