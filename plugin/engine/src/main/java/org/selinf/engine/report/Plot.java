package org.selinf.engine.report;

import org.selinf.engine.internal.plots.NoGraphicsException;
import org.selinf.engine.internal.plots.Png;
import org.selinf.engine.internal.plots.Scene;
import org.selinf.engine.internal.plots.Svg;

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
        } catch (NoGraphicsException e) {
            throw new PlotException(e);
        } catch (LinkageError e) {
            throw new PlotException(NoGraphicsException.noFonts(e));
        }
    }
}
