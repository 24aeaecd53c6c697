package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A model made ready to be cloth: the particles, and how the drawn triangles ride on them, whole or torn. */
public final class Sheet {
    /** A drawn vertex this near a particle, as a share of a triangle, is that particle. */
    private static final double SNAP = 2e-3;

    private final ThinMesh mesh;
    private final Surface drawn;
    private final Embedding sources;
    /** The drawn vertex that each particle is. */
    private final int[] particleVertices;
    /** The simulated triangle under each drawn vertex, and under each drawn triangle. */
    private final int[] homes, owners;

    /**
     * What is drawn. The model's own vertices come first, in their order.
     *
     * @param sources each vertex as a blend of the model's own
     * @param triangles three vertices each, wound as in the model
     * @param riding each vertex as a blend of particles
     * @param offsets from there to the vertex, at rest; 0 unless the cloth has a proxy
     */
    public record Pattern(Embedding sources, int[] triangles, Embedding riding, float[] offsets) {}

    /** A drawn vertex, as it rides on one triangle. Two that are equal move alike. */
    private record Rider(int vertex, List<Integer> particles) {}

    /** Takes the triangles to simulate, whose corners are drawn vertices. */
    Sheet(Surface drawn, Embedding sources, int[] simulated) {
        this.drawn = drawn;
        this.sources = sources;
        Vec3[] points = Vec3.unpack(drawn.positions());
        particleVertices = Arrays.stream(simulated).distinct().sorted().toArray();
        mesh = ThinMesh.ofTriangles(
                Embedding.of(particleVertices).sample(drawn.positions(), 3),
                Arrays.stream(simulated)
                        .map(v -> Arrays.binarySearch(particleVertices, v))
                        .toArray());
        BoxTree tree = new BoxTree(points, simulated, 3);
        ToIntFunction<Vec3> nearest =
                p -> tree.nearest(p, Double.POSITIVE_INFINITY, t -> Triangle.of(points, simulated, t)
                        .closestPoint(p)
                        .distanceSquared(p));
        homes = Arrays.stream(points).mapToInt(nearest).toArray();
        owners = IntStream.range(0, drawn.triangles().length / 3)
                .mapToObj(t -> Triangle.of(points, drawn.triangles(), t).centroid())
                .mapToInt(nearest)
                .toArray();
    }

    /** Returns the simulated mesh, untorn. */
    public ThinMesh mesh() {
        return mesh;
    }

    /** Returns each particle as a blend of the model's own vertices. */
    Embedding particleSources() {
        return sources.select(particleVertices);
    }

    /** Lays out the drawn mesh over the simulated one, which may have been torn. A vertex on a tear is doubled. */
    public Pattern pattern(ThinMesh torn) {
        List<int[]> riders = new ArrayList<>();
        IntStream.range(0, homes.length).forEach(v -> riders.add(new int[] {v, homes[v]}));
        Map<Rider, Integer> copies = new HashMap<>();
        int[] triangles = drawn.triangles().clone();
        for (int corner = 0; corner < triangles.length; corner++) {
            int vertex = triangles[corner], owner = owners[corner / 3];
            if (haveParted(homes[vertex], owner, torn)
                    && !riderOf(vertex, homes[vertex], torn).equals(riderOf(vertex, owner, torn))) {
                triangles[corner] = copies.computeIfAbsent(riderOf(vertex, owner, torn), rider -> {
                    riders.add(new int[] {vertex, owner});
                    return riders.size() - 1;
                });
            }
        }
        Embedding riding = new Embedding(new int[4 * riders.size()], new float[4 * riders.size()]);
        float[] offsets = new float[3 * riders.size()];
        for (int v = 0; v < riders.size(); v++) {
            int vertex = riders.get(v)[0], t = riders.get(v)[1];
            double[] weights = weightsOn(vertex, t);
            Vec3 offset = Vec3.at(drawn.positions(), vertex);
            for (int k = 0; k < 3; k++) {
                riding.vertices()[4 * v + k] = torn.triangles()[3 * t + k];
                riding.weights()[4 * v + k] = (float) weights[k];
                offset = offset.plus(Vec3.at(mesh.positions(), mesh.triangles()[3 * t + k]), -weights[k]);
            }
            offset.store(offsets, v);
        }
        return new Pattern(
                sources.select(riders.stream().mapToInt(rider -> rider[0]).toArray()), triangles, riding, offsets);
    }

    /** Returns whether two triangles shared a particle that they no longer do. */
    private boolean haveParted(int t, int other, ThinMesh torn) {
        for (int i = 0; i < 9; i++) {
            int a = 3 * t + i / 3, b = 3 * other + i % 3;
            if (mesh.triangles()[a] == mesh.triangles()[b] && torn.triangles()[a] != torn.triangles()[b]) {
                return true;
            }
        }
        return false;
    }

    private Rider riderOf(int vertex, int t, ThinMesh torn) {
        double[] weights = weightsOn(vertex, t);
        return new Rider(
                vertex,
                IntStream.range(0, 3)
                        .filter(k -> weights[k] > 0)
                        .mapToObj(k -> torn.triangles()[3 * t + k])
                        .sorted()
                        .toList());
    }

    /** Returns the barycentric coordinates of a triangle's nearest point to a drawn vertex. */
    private double[] weightsOn(int vertex, int t) {
        Triangle triangle = mesh.triangle(t);
        Vec3 p = triangle.closestPoint(Vec3.at(drawn.positions(), vertex));
        double[] areas = {
            new Triangle(p, triangle.b(), triangle.c()).area(),
            new Triangle(triangle.a(), p, triangle.c()).area(),
            new Triangle(triangle.a(), triangle.b(), p).area()
        };
        double least = SNAP * (areas[0] + areas[1] + areas[2]);
        Arrays.setAll(areas, k -> areas[k] < least ? 0 : areas[k]);
        double total = areas[0] + areas[1] + areas[2];
        Arrays.setAll(areas, k -> areas[k] / total);
        return areas;
    }
}
