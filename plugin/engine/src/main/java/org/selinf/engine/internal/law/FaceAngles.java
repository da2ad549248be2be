package org.selinf.engine.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.select.Face;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * How the faces of a polyhedron stand to one another.
 *
 * @param normals A, a row of unit length for each face
 * @param cosines AAᵀ
 * @param oneSided whether no face has a second bound
 */
record FaceAngles(double[][] normals, double[][] cosines, boolean oneSided) {
    /** Along longer edges, a covariance would lose more digits than it can spare. */
    private static final double LONGEST_SQUARED_EDGE = 1e4;

    static FaceAngles of(List<Site> faces, Work work) {
        double[][] normals = faces.stream().map(Site::row).toArray(double[][]::new);
        double[][] cosines = new double[normals.length][normals.length];
        Vectors.addLowerProducts(cosines, normals, normals, work);
        return new FaceAngles(
                normals, Vectors.mirror(cosines), faces.stream().allMatch(face -> face.width() > Face.OPEN / 2));
    }

    /**
     * The mean over the faces of Σρ², where ρ is the cosine with each face. Misses δ in the sites' variances put log h off by
     * about Σδ<sub>i</sub>δ<sub>j</sub>ρ<sub>ij</sub>²/4 over i ≠ j, so crowded faces must miss by less.
     */
    double crowding() {
        return Arrays.stream(cosines)
                .mapToDouble(row -> Vectors.dot(row, row))
                .average()
                .orElse(1);
    }

    /** A⁻¹ = Aᵀ(AAᵀ)⁻¹, whose columns are the edges, if the polyhedron is a cone with a face for each dimension and not too thin. */
    Optional<double[][]> edges(Work work) {
        int size = normals.length;
        if (!oneSided || size == 0 || size != normals[0].length) {
            return Optional.empty();
        }
        return PositiveDefinite.of(cosines)
                .map(PositiveDefinite::inverse)
                .filter(inverse -> IntStream.range(0, size).allMatch(m -> inverse[m][m] < LONGEST_SQUARED_EDGE))
                .map(inverse -> Vectors.multiply(Vectors.transpose(normals, size), inverse, size, work));
    }
}
