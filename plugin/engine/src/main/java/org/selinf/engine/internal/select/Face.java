package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;

/**
 * A slab lower &lt; normal · v &lt; upper.
 *
 * @param normal of unit length
 * @param lower −{@link #OPEN} for no bound
 */
public record Face(double[] normal, double lower, double upper) {
    /** Stands for infinity, which a saved model cannot hold. */
    public static final double OPEN = 1e200;

    /** A shorter row is rounding: that of a level whose score the chosen levels fix. */
    private static final double FLAT = 1e-7;

    /** The distance within which two normals are one. */
    private static final double PARALLEL = 1e-6;

    /** Empty if the row is zero, so that nothing can cross the face. */
    static Optional<Face> of(double[] row, double lower, double upper) {
        double length = Math.sqrt(Vectors.dot(row, row));
        return length < FLAT
                ? Optional.empty()
                : Optional.of(new Face(Vectors.scaled(1 / length, row), bound(lower, length), bound(upper, length)));
    }

    private static double bound(double value, double length) {
        return Math.abs(value) > OPEN / 2 ? value : value / length;
    }

    /** The same slab for v/unit. */
    public Face inUnitsOf(double unit) {
        return new Face(normal, bound(lower, unit), bound(upper, unit));
    }

    /**
     * Joins parallel faces into the slab that they share, keeping the order of the first of each; apart, an approximation
     * would count them twice. Their products with one generic vector agree, which spares comparing all pairs.
     */
    static List<Face> merged(List<Face> faces) {
        List<Face> merged = new ArrayList<>();
        TreeMap<Double, List<Integer>> byKey = new TreeMap<>();
        double[] probe = faces.isEmpty() ? new double[0] : new Draws(0, "faces").normals(faces.get(0).normal.length);
        double reach = PARALLEL * Math.sqrt(Vectors.dot(probe, probe));
        for (Face face : faces) {
            double key = Math.abs(Vectors.dot(probe, face.normal));
            Optional<Integer> twin = byKey.subMap(key - reach, key + reach).values().stream()
                    .flatMap(List::stream)
                    .filter(i -> 1 - Math.abs(Vectors.dot(merged.get(i).normal, face.normal)) < PARALLEL * PARALLEL / 2)
                    .findFirst();
            if (twin.isPresent()) {
                merged.set(twin.get(), merged.get(twin.get()).meet(face));
            } else {
                byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(merged.size());
                merged.add(face);
            }
        }
        return merged;
    }

    private Face meet(Face parallel) {
        boolean same = Vectors.dot(normal, parallel.normal) > 0;
        return new Face(
                normal,
                Math.max(lower, same ? parallel.lower : -parallel.upper),
                Math.min(upper, same ? parallel.upper : -parallel.lower));
    }
}
