package org.selinf.engine.internal.plots;

import static org.selinf.engine.internal.plots.Canvas.MARGIN;

import java.util.List;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.TextWidth;

/** The warnings of a result, under a picture that will be seen on its own. */
public final class WarningBox {
    private static final int MOST_WARNINGS = 3;
    private static final int MOST_LINES_EACH = 4;
    private static final int PADDING = 6;

    private WarningBox() {}

    /** The scene itself if there are none. */
    public static Scene below(Scene scene, List<String> warnings) {
        if (warnings.isEmpty()) {
            return scene;
        }
        String heading = Figures.count(warnings.size(), "warning") + " came with this result"
                + (warnings.size() > MOST_WARNINGS ? ", the first " + MOST_WARNINGS + " of them below." : ".");
        List<String> lines = warnings.stream()
                .limit(MOST_WARNINGS)
                .flatMap(warning -> lines(warning, scene.width() - 2.0 * MARGIN - PADDING).stream())
                .toList();
        Canvas canvas = new Canvas(scene, heading);
        double height = 2 * PADDING + (lines.size() + 1) * TextStyle.BODY.lineHeight();
        double top = canvas.reserve(height + 10) + 10;
        canvas.band(top, height, Ink.WARNING);
        canvas.box(MARGIN - 6, top, 4, height, Ink.NAIVE);
        double y = top + PADDING + TextStyle.BODY.lineHeight() / 2;
        canvas.label(MARGIN + PADDING, y, heading, TextStyle.STRONG, Shape.Anchor.START);
        for (String line : lines) {
            y += TextStyle.BODY.lineHeight();
            canvas.label(MARGIN + PADDING, y, line, TextStyle.BODY, Shape.Anchor.START);
        }
        return canvas.finish();
    }

    /** A long warning loses its middle, so that both its cause and its way out stay. */
    private static List<String> lines(String warning, double room) {
        double ems = (MOST_LINES_EACH - 0.8) * room / TextStyle.BODY.em();
        return TextStyle.BODY.wrap(TextWidth.EMS.shorten(SafeText.printable(warning), ems), room);
    }
}
