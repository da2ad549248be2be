package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.internal.plots.NoGraphicsException;
import org.selinf.engine.internal.plots.Png;
import org.selinf.engine.internal.plots.Scene;
import org.selinf.engine.internal.plots.Svg;
import org.selinf.engine.internal.plots.WarningBox;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.result.SelectionSummary;

/** An immutable picture that can be written as SVG or PNG. */
public final class Plot {
    private final Scene scene;

    Plot(Scene scene, SelectionSummary selection, List<String> ownWarnings) {
        this.scene = WarningBox.below(scene, EffectWording.warnings(selection, ownWarnings));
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
