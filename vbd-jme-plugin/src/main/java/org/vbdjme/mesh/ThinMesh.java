package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Particles joined by triangles of cloth or by springs, in metres. Its arrays are never edited.
 *
 * @param positions xyz of each particle at rest
 * @param triangles three particles each, wound alike where they can be
 * @param springs the springs
 * @param loads for each particle, its mass at unit density, beside its share of the area of its triangles
 * @param colours for each particle, a colour that none of its neighbours has
 */
public record ThinMesh(float[] positions, int[] triangles, List<Spring> springs, float[] loads, int[] colours) {
    /**
     * A spring between two particles.
     *
     * @param length at rest, in metres
     * @param stiffness in N/m
     * @param growth by how much that length has grown during the step
     */
    public record Spring(int a, int b, float length, float stiffness, float growth) {
        /** Returns the end that is not the given one. */
        int otherEnd(int particle) {
            return particle == a ? b : a;
        }
    }

    /** Returns a cloth. */
    public static ThinMesh ofTriangles(float[] positions, int[] triangles) {
        return coloured(positions, triangles, List.of(), new float[positions.length / 3], null);
    }

    /** Returns a network, whose masses are in kilograms. */
    public static ThinMesh ofSprings(float[] positions, float[] masses, List<Spring> springs) {
        return coloured(positions, new int[0], springs, masses, null);
    }

    /** Returns a mesh that keeps as many old colours as it can. A negative one is none. */
    public static ThinMesh coloured(
            float[] positions, int[] triangles, List<Spring> springs, float[] loads, int @Nullable [] old) {
        Adjacency neighbours = Adjacency.neighbours(cells(triangles, springs), loads.length);
        return new ThinMesh(
                positions,
                triangles,
                List.copyOf(springs),
                loads,
                old == null ? Colouring.of(neighbours) : Colouring.mend(neighbours, old));
    }

    /** Returns the number of particles. */
    public int particleCount() {
        return loads.length;
    }

    /** Returns the two particles of each spring. */
    public int[] springEnds() {
        return springs.stream()
                .flatMapToInt(spring -> IntStream.of(spring.a, spring.b))
                .toArray();
    }

    /** Returns each particle's whole mass at unit density. */
    float[] amounts() {
        float[] amounts = loads.clone();
        for (int t = 0; t < triangles.length / 3; t++) {
            FlatTriangle shape = FlatTriangle.of(triangle(t));
            for (int corner = 0; corner < 3; corner++) {
                amounts[triangles[3 * t + corner]] += (float) shape.shareOf(corner);
            }
        }
        return amounts;
    }

    Triangle triangle(int t) {
        return new Triangle(
                Vec3.at(positions, triangles[3 * t]),
                Vec3.at(positions, triangles[3 * t + 1]),
                Vec3.at(positions, triangles[3 * t + 2]));
    }

    /** Returns four particles for each triangle, and then for each spring. The last is repeated. */
    static int[] cells(int[] triangles, List<Spring> springs) {
        int[] cells = new int[4 * (triangles.length / 3 + springs.size())];
        int at = 0;
        for (; at < 4 * triangles.length / 3; at++) {
            cells[at] = triangles[3 * (at / 4) + Math.min(at % 4, 2)];
        }
        for (Spring spring : springs) {
            cells[at] = spring.a;
            Arrays.fill(cells, at + 1, at + 4, spring.b);
            at += 4;
        }
        return cells;
    }
}
