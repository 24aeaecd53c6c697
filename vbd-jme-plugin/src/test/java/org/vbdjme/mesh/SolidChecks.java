package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Measures a solid from its arrays alone, and holds it to what the mesher promises. */
final class SolidChecks {
    private final Surface surface;
    private final Solid solid;
    private final Vec3[] points;
    private final int[] tets;
    private final Vec3[] drawn;

    SolidChecks(Surface surface, Solid solid) {
        this.surface = surface;
        this.solid = solid;
        points = Vec3.unpack(solid.mesh().getPositions());
        tets = solid.mesh().getTets();
        drawn = Vec3.unpack(surface.positions());
    }

    /** Generates a solid, and asserts all that holds for every surface. */
    static SolidChecks generated(Surface surface, int resolution) {
        SolidChecks checks = new SolidChecks(surface, Mesher.generate(surface, resolution));
        checks.assertWellShaped();
        checks.assertFilled();
        assertEquals(checks.pieces(3), checks.pieces(1), "pieces that share a vertex share a face");
        checks.assertDrawnIsReproduced();
        checks.assertProbesBearTheSurface();
        return checks;
    }

    Solid solid() {
        return solid;
    }

    double size() {
        return Bounds.of(drawn, surface.triangles()).longestSide();
    }

    double volume() {
        return IntStream.range(0, points.length)
                .mapToDouble(v -> solid.vertexVolumes()[v])
                .sum();
    }

    Vec3 centroid() {
        Vec3 moment = Vec3.ZERO;
        for (int v = 0; v < points.length; v++) {
            moment = moment.plus(points[v], solid.vertexVolumes()[v]);
        }
        return moment.times(1 / volume());
    }

    long boundaryVertices() {
        return Arrays.stream(Tets.boundaryTriangles(tets)).distinct().count();
    }

    List<Vec3> probes() {
        return evaluate(solid.probes());
    }

    int pieces() {
        return pieces(3);
    }

    /** Counts the groups of tets that hang together by runs of {@code shared} corners: 3 for faces, 1 for vertices. */
    private int pieces(int shared) {
        Map<List<Integer>, Integer> owners = new HashMap<>();
        DisjointSets sets = new DisjointSets(tets.length / 4);
        int pieces = tets.length / 4;
        for (int i = 0; i < tets.length; i++) {
            int first = i, t = i / 4;
            List<Integer> key = IntStream.range(0, shared)
                    .mapToObj(k -> tets[4 * t + (first + k) % 4])
                    .sorted()
                    .toList();
            pieces -= sets.join(t, owners.computeIfAbsent(key, unused -> t)) ? 1 : 0;
        }
        return pieces;
    }

    private void assertWellShaped() {
        assertEquals(points.length, Arrays.stream(tets).distinct().count(), "used vertices");
        for (int i = 0; i < tets.length; i += 4) {
            for (int[] k :
                    new int[][] {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 0, 2}, {2, 3, 0, 1}}) {
                Vec3 from = points[tets[i + k[0]]], edge = points[tets[i + k[1]]].minus(from);
                Vec3 left = edge.cross(points[tets[i + k[2]]].minus(from)),
                        right = edge.cross(points[tets[i + k[3]]].minus(from));
                assertEquals(90, Math.toDegrees(Math.acos(left.unit().dot(right.unit()))), 70.5, "dihedral angle");
            }
        }
        // A tet folded over its neighbours would count twice here, and not in the boundary's volume.
        double enclosed = volumeWithin(points, Tets.boundaryTriangles(tets));
        assertEquals(enclosed, solid.mesh().getVolume(), 1e-5 * enclosed, "volume of the tets");
    }

    private void assertFilled() {
        for (float fill : solid.fill()) {
            assertTrue(fill >= 0.3f && fill <= 1, "fill");
        }
        double mean = volume() / points.length;
        for (float vertexVolume : solid.vertexVolumes()) {
            assertTrue(vertexVolume > 0.01 * mean, "vertex volume");
        }
    }

    void assertDrawnIsReproduced() {
        List<Vec3> rebuilt = evaluate(solid.drawn());
        assertEquals(drawn.length, rebuilt.size());
        double magnitude = Arrays.stream(points).mapToDouble(Vec3::length).max().orElseThrow();
        for (int v = 0; v < drawn.length; v++) {
            double gain = 0;
            for (int k = 0; k < 4; k++) {
                gain += Math.abs(solid.drawn().weights()[4 * v + k]);
            }
            assertEquals(0, rebuilt.get(v).distance(drawn[v]), Math.ulp(1f) * gain * magnitude, "drawn vertex");
        }
    }

    void assertProbesBearTheSurface() {
        assertTrue(least(solid.probes().weights()) >= -0.05f, "probe weights");
        List<Vec3> probes = probes();
        List<Vec3> corners = Arrays.stream(surface.triangles())
                .distinct()
                .mapToObj(v -> drawn[v])
                .toList();
        double tolerance = 0.005 * size();
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            Vec3 direction = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            assertEquals(support(corners, direction), support(probes, direction), tolerance, "support");
        }
    }

    private static double support(List<Vec3> cloud, Vec3 direction) {
        double support = Double.NEGATIVE_INFINITY;
        for (Vec3 p : cloud) {
            support = Math.max(support, p.dot(direction));
        }
        return support;
    }

    private List<Vec3> evaluate(Embedding embedding) {
        List<Vec3> result = new ArrayList<>();
        for (int i = 0; i < embedding.vertices().length; i += 4) {
            Vec3 p = Vec3.ZERO;
            for (int k = i; k < i + 4; k++) {
                p = p.plus(points[embedding.vertices()[k]], embedding.weights()[k]);
            }
            result.add(p);
        }
        return result;
    }

    static float least(float[] values) {
        return (float) IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .min()
                .orElseThrow();
    }

    /** Returns the signed volume within closed triangles. */
    static double volumeWithin(Vec3[] points, int[] triangles) {
        Vec3 apex = points[triangles[0]];
        double sum = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            sum += points[triangles[i]]
                    .minus(apex)
                    .dot(points[triangles[i + 1]].minus(apex).cross(points[triangles[i + 2]].minus(apex)));
        }
        return sum / 6;
    }

    static double volumeWithin(Surface closed) {
        return volumeWithin(Vec3.unpack(closed.positions()), closed.triangles());
    }
}
