package org.vbdjme.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** Measures a model as the player sees it: from its meshes and transforms, in world space. */
public final class Drawn {
    private Drawn() {}

    /** Returns the vertices of every geometry at or below a spatial, in order. */
    public static List<Vector3f> vertices(Spatial model) {
        List<Vector3f> vertices = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                vectors(geometry, VertexBuffer.Type.Position)
                        .forEach(local -> vertices.add(geometry.localToWorld(local, null)));
            }
        });
        return vertices;
    }

    /** Returns the first three components of each element of a buffer, in the geometry's local space. */
    public static List<Vector3f> vectors(Geometry geometry, VertexBuffer.Type type) {
        VertexBuffer buffer = geometry.getMesh().getBuffer(type);
        List<Vector3f> vectors = new ArrayList<>();
        if (buffer != null && buffer.getData() instanceof FloatBuffer data) {
            for (int at = 0; at < data.limit(); at += buffer.getNumComponents()) {
                vectors.add(new Vector3f(data.get(at), data.get(at + 1), data.get(at + 2)));
            }
        }
        return vectors;
    }

    /** Returns the least x, y and z of any vertex. */
    public static Vector3f min(Spatial model) {
        return vertices(model).stream().reduce(Vector3f::minLocal).orElseThrow();
    }

    /** Returns the greatest x, y and z of any vertex. */
    public static Vector3f max(Spatial model) {
        return vertices(model).stream().reduce(Vector3f::maxLocal).orElseThrow();
    }

    /** Returns the width, height and depth. */
    public static Vector3f size(Spatial model) {
        return max(model).subtractLocal(min(model));
    }

    /** Returns the mean of the vertices. */
    public static Vector3f middle(Spatial model) {
        List<Vector3f> vertices = vertices(model);
        return vertices.stream().reduce(Vector3f::addLocal).orElseThrow().divideLocal(vertices.size());
    }

    public static void assertNear(Vector3f expected, Vector3f actual, float tolerance) {
        assertEquals(0, expected.distance(actual), tolerance, () -> "expected " + expected + ", was " + actual);
    }

    public static void assertNear(List<Vector3f> expected, List<Vector3f> actual, float tolerance) {
        assertEquals(expected.size(), actual.size(), "the number of vertices");
        for (int v = 0; v < expected.size(); v++) {
            assertNear(expected.get(v), actual.get(v), tolerance);
        }
    }
}
