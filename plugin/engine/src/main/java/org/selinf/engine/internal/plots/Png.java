package org.selinf.engine.internal.plots;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.selinf.engine.internal.plots.Shape.Point;

/** Draws a {@link Scene} with Java2D. No other class touches AWT, so only a PNG pays for loading it. */
public final class Png {
    /** Image pixels to a scene pixel, each way, for sharp text on dense screens and on paper. */
    private static final int SCALE = 2;

    private static final List<String> PREFERRED = List.of("Arial", "Helvetica", "Liberation Sans");

    private final Graphics2D graphics;

    /** The faces to try for a label, best first. */
    private final List<Font> faces = new ArrayList<>();

    private Png(Graphics2D graphics, List<String> families) {
        this.graphics = graphics;
        PREFERRED.stream().filter(families::contains).forEach(this::addFace);
        addFace(Font.SANS_SERIF);
        families.forEach(this::addFace);
    }

    private void addFace(String family) {
        faces.add(new Font(family, Font.PLAIN, 1));
    }

    public static byte[] write(Scene scene) {
        List<String> families = installedFamilies();
        BufferedImage image =
                new BufferedImage(SCALE * scene.width(), SCALE * scene.height(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setBackground(new Color(Ink.PAPER.rgb()));
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(SCALE, SCALE);
            scene.shapes().forEach(new Png(graphics, families)::draw);
        } finally {
            graphics.dispose();
        }
        return encode(image);
    }

    /** Java reports a machine without fonts by various unchecked throwables, depending on its version. */
    private static List<String> installedFamilies() {
        try {
            return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT));
        } catch (AWTError e) {
            throw new NoGraphicsException("Java cannot reach the display. Start it with -Djava.awt.headless=true", e);
        } catch (InternalError | RuntimeException e) {
            throw NoGraphicsException.noFonts(e);
        }
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void draw(Shape shape) {
        if (shape instanceof Shape.Line line) {
            float[] dashes = line.dash() > 0 ? new float[] {(float) line.dash()} : null;
            graphics.setStroke(
                    new BasicStroke((float) line.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            with(line.ink()).draw(path(line.points()));
        } else if (shape instanceof Shape.Polygon polygon) {
            with(polygon.ink()).fill(path(polygon.points()));
        } else if (shape instanceof Shape.Disc disc) {
            double r = disc.radius();
            with(disc.ink())
                    .fill(new Ellipse2D.Double(
                            disc.centre().x() - r, disc.centre().y() - r, 2 * r, 2 * r));
        } else {
            text((Shape.Label) shape);
        }
    }

    /** A face wider than the layout expected is narrowed to fit. */
    private void text(Shape.Label label) {
        TextStyle type = label.type();
        Font font = face(label.text()).deriveFont(type.bold() ? Font.BOLD : Font.PLAIN, type.size());
        double natural = font.getStringBounds(label.text(), graphics.getFontRenderContext())
                .getWidth();
        double width = Math.min(natural, type.width(label.text()));
        AffineTransform saved = graphics.getTransform();
        graphics.translate(
                label.at().x() - label.anchor().share() * width, label.at().y());
        graphics.scale(width < natural ? width / natural : 1, 1);
        graphics.setFont(font);
        with(type.ink()).drawString(leftToRight(label.text()), 0f, 0f);
        graphics.setTransform(saved);
    }

    /** Java2D would turn a whole line round that happens to start with an Arabic or Hebrew name. */
    private static String leftToRight(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? "\u200E" + text : text;
    }

    private Font face(String text) {
        for (Font face : faces) {
            if (face.canDisplayUpTo(text) < 0) {
                return face;
            }
        }
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }

    private Graphics2D with(Ink ink) {
        graphics.setColor(new Color((int) Math.round(255 * ink.opacity()) << 24 | ink.rgb(), true));
        return graphics;
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            path.lineTo(point.x(), point.y());
        }
        return path;
    }
}
