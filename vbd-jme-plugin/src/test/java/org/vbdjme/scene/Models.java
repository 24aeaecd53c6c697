package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;

/** Small models, and a lattice of tets that deforms them by any map of space. */
final class Models {
    private Models() {}

    record Rig(DrawnModel model, Solid solid, Deformer deformer) {
        float[] positions(UnaryOperator<Vector3f> map) {
            return mapped(solid.mesh().getPositions(), map);
        }

        DrawnFrame frame(UnaryOperator<Vector3f> map) {
            DrawnFrame frame = deformer.newFrame();
            deformer.deform(positions(map), frame);
            return frame;
        }

        Rig show(UnaryOperator<Vector3f> map) {
            DrawnFrame frame = frame(map);
            model.show(frame, frame, 1, null);
            return this;
        }

        Rig squash() {
            return show(p -> p.multLocal(1.5f, 0.5f, 1));
        }
    }

    static Rig rig(Spatial owner) {
        return rig(owner, geometries(owner), 2);
    }

    static Rig rig(Spatial owner, List<Geometry> geometries, int cells) {
        DrawnModel model = DrawnModel.capture(owner, geometries);
        Solid solid = lattice(model.surface().positions(), cells);
        return new Rig(model, solid, new Deformer(model, solid));
    }

    static List<Geometry> geometries(Spatial root) {
        List<Geometry> found = new ArrayList<>();
        root.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                found.add(geometry);
            }
        });
        return found;
    }

    /** Returns a cube of cells about the origin, each cut into the six tets that share its diagonal. */
    static Solid lattice(float[] points, int cells) {
        float reach = 0.01f;
        for (float coordinate : points) {
            reach = Math.max(reach, 1.01f * Math.abs(coordinate));
        }
        int[] step = {1, cells + 1, (cells + 1) * (cells + 1)};
        float[] nodes = new float[3 * step[2] * step[1]];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = reach * (2f * (i / 3 / step[i % 3] % step[1]) / cells - 1);
        }
        IntStream.Builder tets = IntStream.builder();
        for (int cell = 0; cell < cells * cells * cells; cell++) {
            int low = cell % cells + cell / cells % cells * step[1] + cell / cells / cells * step[2];
            for (int order = 0; order < 6; order++) {
                int second = low + step[order / 2];
                tets.add(low).add(second).add(second + step[(order / 2 + 1 + order % 2) % 3]);
                tets.add(low + step[0] + step[1] + step[2]);
            }
        }
        Embedding drawn = embed(points, reach, cells, step);
        return new Solid(
                new TetMesh(nodes, tets.build().toArray()),
                new float[0],
                new float[0],
                drawn,
                drawn,
                new int[0],
                cells);
    }

    private static Embedding embed(float[] points, float reach, int cells, int[] step) {
        int[] corners = new int[points.length / 3 * 4];
        float[] weights = new float[corners.length];
        for (int p = 0; p < points.length / 3; p++) {
            double[] within = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                double coordinate = (points[3 * p + axis] / (double) reach + 1) * cells / 2;
                corners[4 * p] += (int) coordinate * step[axis];
                within[axis] = coordinate % 1;
            }
            Integer[] axes = {0, 1, 2};
            Arrays.sort(axes, (a, b) -> Double.compare(within[b], within[a]));
            weights[4 * p] = (float) (1 - within[axes[0]]);
            for (int c = 1; c < 4; c++) {
                corners[4 * p + c] = corners[4 * p + c - 1] + step[axes[c - 1]];
                weights[4 * p + c] = (float) (within[axes[c - 1]] - (c < 3 ? within[axes[c]] : 0));
            }
        }
        return new Embedding(corners, weights);
    }

    static float[] mapped(float[] vectors, UnaryOperator<Vector3f> map) {
        float[] result = new float[vectors.length];
        for (int v = 0; v < vectors.length / 3; v++) {
            Vectors.set(result, v, map.apply(Vectors.get(vectors, v, new Vector3f())));
        }
        return result;
    }

    static float[] floats(Mesh mesh, Type type) {
        float[] values = new float[mesh.getFloatBuffer(type).limit()];
        mesh.getFloatBuffer(type).get(0, values);
        return values;
    }

    static float[] positions(Geometry geometry) {
        return floats(geometry.getMesh(), Type.Position);
    }

    static Vector3f vector(Mesh mesh, Type type, int vertex) {
        VertexBuffer buffer = mesh.getBuffer(type);
        return new Vector3f(
                (float) buffer.getElementComponent(vertex, 0), (float) buffer.getElementComponent(vertex, 1), (float)
                        buffer.getElementComponent(vertex, 2));
    }

    /** Moves a mesh's vertices in place. */
    static Mesh bake(Mesh mesh, UnaryOperator<Vector3f> map) {
        mesh.setBuffer(Type.Position, 3, mapped(floats(mesh, Type.Position), map));
        return mesh;
    }

    static Quaternion randomRotation(Random random) {
        return new Quaternion(
                        (float) random.nextGaussian(),
                        (float) random.nextGaussian(),
                        (float) random.nextGaussian(),
                        (float) random.nextGaussian())
                .normalizeLocal();
    }

    static void assertNear(Vector3f expected, Vector3f actual, float tolerance) {
        assertEquals(0, expected.distance(actual), tolerance, () -> "expected " + expected + ", was " + actual);
    }
}
