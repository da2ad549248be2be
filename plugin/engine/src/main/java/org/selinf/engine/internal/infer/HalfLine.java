package org.selinf.engine.internal.infer;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.law.SelectionProbability;
import org.selinf.engine.internal.support.Quadrature;
import org.selinf.engine.run.ConvergenceException;

/**
 * The selective density exp(−x²/2 + θx) h(x) on one side of the observed value. Log h is interpolated on segments that
 * grow in length, each halved until a midpoint confirms the cubic. Segments are added only when some θ puts mass
 * there, and where their nodes fall does not depend on which θ asked, so every figure is the same whatever else is
 * computed beside it.
 */
final class HalfLine {
    private static final Quadrature RULE = Quadrature.gaussLegendre(6);
    private static final double FIRST_SEGMENT = 3;

    /** The second segment aims at this distance, which is as far as an interval needs. */
    private static final double USUAL_REACH = 9;

    private static final int MOST_PIECES = 1_000;
    private static final int MOST_PANELS = 100_000;

    /** The miss allowed at a midpoint near x = 0. The midpoint then becomes a node, which leaves about a sixteenth. */
    private static final double TOLERANCE = 4e-3;

    /** A fall in the log density beyond which the rest does not count. */
    private static final double DEPTH = 21;

    /** The log of the mass, and the mean and mean square of x. */
    record Mass(double log, double mean, double meanSquare) {}

    private final int side;

    /** A rise beyond which the other side's share is too small to matter, so the rest need not be known. */
    private final double overwhelming;

    private final SelectionProbability observed;

    private final List<Piece> pieces = new ArrayList<>();
    private SelectionProbability frontier;

    /** Log h at the end of the last piece, less its value at x = 0. */
    private double reached;

    HalfLine(SelectionProbability observed, int side, double overwhelming) {
        this.overwhelming = overwhelming;
        this.side = side;

        this.observed = observed;
        frontier = observed;
    }

    Mass mass(double theta) {
        double tilt = side * theta;
        double top = 0;
        double mass = 0;
        double first = 0;
        double second = 0;
        double u = 0;
        int index = 0;
        for (int panel = 0; panel < MOST_PANELS; panel++) {
            Piece piece = piece(index);
            double rate = Math.abs(piece.slope(u) + tilt - u);
            double width = Math.min(piece.to() - u, Math.min(1.5 / Math.sqrt(1 + piece.bend()), 4 / rate));
            double end = u + width;
            double level = piece.value(end) + end * (tilt - 0.5 * end);
            if (level > top) {
                double rescale = Math.exp(top - level);
                mass *= rescale;
                first *= rescale;
                second *= rescale;
                top = level;
            }
            for (int i = 0; i < RULE.nodes().length; i++) {
                double at = u + width * RULE.nodes()[i];
                double weight = width * RULE.weights()[i] * Math.exp(piece.value(at) + at * (tilt - 0.5 * at) - top);
                mass += weight;
                first += weight * at;
                second += weight * at * at;
            }
            if (level < top - DEPTH || level > overwhelming) {
                return new Mass(top + Math.log(mass), side * first / mass, second / mass);
            }
            index += width == piece.to() - u ? 1 : 0;
            u = width == piece.to() - u ? piece.to() : end;
        }
        throw new ConvergenceException("the selective law could not be integrated");
    }

    private Piece piece(int index) {
        if (index == pieces.size()) {
            double end =
                    index == 0 ? side * FIRST_SEGMENT : frontier.x() * Math.max(2, USUAL_REACH / distance(frontier));
            SelectionProbability middle = frontier.at(0.5 * (frontier.x() + end));
            SelectionProbability outer = middle.at(end);
            cover(frontier, middle, outer);
            frontier = outer;
        }
        return pieces.get(index);
    }

    private void cover(SelectionProbability inner, SelectionProbability middle, SelectionProbability outer) {
        Piece coarse = Piece.between(inner, outer, side, inner.logValue());
        double u = side * middle.x();
        double width = coarse.to() - coarse.from();
        double miss = Math.abs(coarse.value(u) - middle.logValue())
                + 0.1 * width * Math.abs(coarse.slope(u) - side * middle.slope());
        if (!Double.isFinite(miss) || pieces.size() > MOST_PIECES) {
            throw new ConvergenceException("the selection probability could not be interpolated; add more noise");
        }
        double tolerance = TOLERANCE * (1 + Math.pow(distance(inner) / 2.5, 3)) + 2 * middle.error();
        if (miss <= tolerance) {
            append(Piece.between(inner, middle, side, reached));
            append(Piece.between(middle, outer, side, reached));
        } else if (width * Math.abs(inner.slope() - outer.slope()) <= 8 * tolerance) {
            // A concave function this straight is pinned by its slopes, so what remains of the miss is the solver's own
            // error.
            append(Piece.fromSlopes(inner, middle, side, reached));
            append(Piece.fromSlopes(middle, outer, side, reached));
        } else {
            cover(inner, inner.at(0.5 * (inner.x() + middle.x())), middle);
            cover(middle, middle.at(0.5 * (middle.x() + outer.x())), outer);
        }
    }

    private double distance(SelectionProbability point) {
        return SelectionProbability.distance(
                point.x(), observed.logValue() + observed.slope() * point.x() - point.logValue());
    }

    private void append(Piece piece) {
        pieces.add(piece);
        reached = piece.value(piece.to());
    }
}
