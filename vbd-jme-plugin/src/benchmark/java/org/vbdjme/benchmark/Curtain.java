package org.vbdjme.benchmark;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vbdjme.VbdClothControl;

/**
 * A square of cloth in the plane y = 0 with no bending, damping or air, pinned along z = 0 and released.
 *
 * @param count vertices a side
 * @param side in metres
 * @param density in kg/m^2
 * @param stiffness in N/m
 */
public record Curtain(int count, float side, float density, float stiffness) {
    public static final Curtain STANDARD = new Curtain(64, 2, 0.2f, 1000);

    /**
     * The RMS distance of the mean vertex from its true path, in metres, and the worst frame's mean strain of an edge.
     */
    public record Miss(double path, double stretch) {}

    /** Returns a grid from the origin along x and z, facing up. X counts fastest. */
    public static Mesh grid(int count, float side) {
        float[] positions = new float[3 * count * count],
                normals = new float[positions.length],
                texCoords = new float[2 * count * count];
        IntStream.Builder triangles = IntStream.builder();
        for (int v = 0; v < count * count; v++) {
            texCoords[2 * v] = v % count / (count - 1f);
            texCoords[2 * v + 1] = v / count / (count - 1f);
            positions[3 * v] = side * texCoords[2 * v];
            positions[3 * v + 2] = side * texCoords[2 * v + 1];
            normals[3 * v + 1] = 1;
            if (v % count < count - 1 && v / count < count - 1) {
                triangles
                        .add(v)
                        .add(v + count)
                        .add(v + 1)
                        .add(v + 1)
                        .add(v + count)
                        .add(v + count + 1);
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(Type.Position, 3, positions);
        mesh.setBuffer(Type.Normal, 3, normals);
        mesh.setBuffer(Type.TexCoord, 2, texCoords);
        mesh.setBuffer(Type.Index, 3, triangles.build().toArray());
        mesh.updateBound();
        return mesh;
    }

    /** Returns how much each side of each triangle is longer than in a mesh of the same layout, as a share. */
    public static double[] strains(Mesh now, Mesh rest) {
        Vector3f[] x = BufferUtils.getVector3Array(now.getFloatBuffer(Type.Position)),
                before = BufferUtils.getVector3Array(rest.getFloatBuffer(Type.Position));
        IndexBuffer corners = rest.getIndicesAsList();
        return IntStream.range(0, corners.size())
                .mapToDouble(corner -> {
                    int a = corners.get(corner), b = corners.get(corner % 3 == 2 ? corner - 2 : corner + 1);
                    return x[a].distance(x[b]) / before[a].distance(before[b]) - 1;
                })
                .toArray();
    }

    /** Returns the mean of their sizes. */
    public static double meanStrain(Mesh now, Mesh rest) {
        return Arrays.stream(strains(now, rest)).map(Math::abs).average().orElseThrow();
    }

    public VbdClothControl add(HeadlessGame game, Vector3f at) {
        VbdClothControl cloth = game.add(new Geometry("curtain", grid(count, side)).move(at), new VbdClothControl());
        cloth.setArealDensity(density);
        cloth.setStretchStiffness(stiffness);
        cloth.setBendStiffness(0);
        cloth.setDamping(0);
        cloth.setDrag(0);
        cloth.setSelfCollision(false);
        cloth.pin(new BoundingBox(Vector3f.ZERO, 2 * side, 1, 1e-4f));
        return cloth;
    }

    /**
     * Returns the true mean y and z after each frame. The sheet moves as a chain does, so a metre's width is solved.
     */
    public List<Vector3f> truePath() {
        double spacing = side / (count - 1.0);
        double[] start = new double[3 * count], masses = new double[count];
        for (int v = 0; v < count; v++) {
            start[3 * v + 2] = v * spacing;
            masses[v] = density * spacing / (v == count - 1 ? 2 : 1);
        }
        return Verlet.release(
                Verlet.FRAMES,
                400,
                start,
                masses,
                v -> v == 0,
                (x, forces) -> {
                    Arrays.fill(forces, 0);
                    for (int at = 3; at < x.length; at += 3) {
                        double pull = stiffness
                                * (1 / spacing - 1 / Math.hypot(x[at + 1] - x[at - 2], x[at + 2] - x[at - 1]));
                        for (int i = at + 1; i < at + 3; i++) {
                            forces[i] -= pull * (x[i] - x[i - 3]);
                            forces[i - 3] += pull * (x[i] - x[i - 3]);
                        }
                    }
                },
                x -> mean(x.length / 3, i -> x[i]));
    }

    /** Runs a curtain that has just been added. */
    public Miss miss(HeadlessGame game, VbdClothControl cloth) {
        Mesh rest = grid(count, side);
        game.run(1);
        double squares = 0, stretch = 0;
        for (Vector3f expected : truePath()) {
            game.run(1);
            Mesh mesh = ((Geometry) cloth.getSpatial()).getMesh();
            squares +=
                    mean(count * count, mesh.getFloatBuffer(Type.Position)::get).distanceSquared(expected);
            stretch = Math.max(stretch, meanStrain(mesh, rest));
        }
        return new Miss(Math.sqrt(squares / Verlet.FRAMES), stretch);
    }

    private static Vector3f mean(int vertices, IntToDoubleFunction coordinates) {
        return new Vector3f(
                0,
                (float) IntStream.range(0, vertices)
                        .mapToDouble(v -> coordinates.applyAsDouble(3 * v + 1))
                        .average()
                        .orElseThrow(),
                (float) IntStream.range(0, vertices)
                        .mapToDouble(v -> coordinates.applyAsDouble(3 * v + 2))
                        .average()
                        .orElseThrow());
    }
}
