package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer.Type;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.mesh.ThinMesh;

/** The short cut for flat cloth, against the way that suits any. */
class FlatGradientsTest {
    private static final int SIDE = 5;

    private final Random random = new Random(1);
    private final Quaternion tilt = new Quaternion().fromAngles(0.3f, 0.7f, 1.1f);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void directionsInThePlaneGoWhereTheMeanOverTrianglesTakesThem(boolean smoothed) {
        ThinMesh mesh = unevenGrid(0);
        float[] crumpled = mesh.positions().clone();
        for (int i = 0; i < crumpled.length; i++) {
            crumpled[i] += 0.3f * random.nextFloat();
        }
        Gradients flat = FlatGradients.of(mesh, smoothed), general = new ClothGradients(mesh, smoothed);
        flat.prepare(crumpled);
        general.prepare(crumpled);
        for (int v = 0; v < mesh.particleCount(); v++) {
            Vector3f a = image(general, crumpled, v, Vector3f.UNIT_X), b = image(general, crumpled, v, Vector3f.UNIT_Y);
            assertEquals(0, a.distance(image(flat, crumpled, v, Vector3f.UNIT_X)), 1e-5f);
            assertEquals(0, b.distance(image(flat, crumpled, v, Vector3f.UNIT_Y)), 1e-5f);
            assertEquals(0, a.cross(b).normalize().distance(image(flat, crumpled, v, Vector3f.UNIT_Z)), 1e-5f);
        }
    }

    /** A normal is the cross product of two tangents, before and after. */
    @Test
    void directionsOfAnyLeanAreCarriedAsTheGradientWould() {
        ThinMesh mesh = unevenGrid(0);
        float[] crumpled = mesh.positions().clone();
        for (int i = 0; i < crumpled.length; i++) {
            crumpled[i] += 0.3f * random.nextFloat();
        }
        FlatGradients flat = FlatGradients.of(mesh, false);
        flat.prepare(crumpled);
        for (int v = 0; v < mesh.particleCount(); v++) {
            Quaternion lean = new Quaternion().fromAngles(v % 2 * random.nextFloat(), v % 2 * 2f, random.nextFloat());
            Vector3f first = lean.mult(Vector3f.UNIT_X), second = lean.mult(Vector3f.UNIT_Y);
            Vector3f a = image(flat, crumpled, v, first), b = image(flat, crumpled, v, second);
            assertEquals(0, a.normalize().distance(carried(flat, Type.Tangent, v, first)), 1e-5f);
            assertEquals(0, a.cross(b).normalize().distance(carried(flat, Type.Normal, v, first.cross(second))), 1e-5f);
        }
    }

    @Test
    void aCurvedClothIsLeftToTheOther() {
        assertNull(FlatGradients.of(unevenGrid(0.01f), false));
    }

    private Vector3f carried(FlatGradients flat, Type type, int vertex, Vector3f direction) {
        float[] store = new float[3];
        flat.carry(new Attribute(type, 3, tilt.mult(direction).toArray(null)), new int[] {vertex}, store);
        return Vectors.get(store, 0, new Vector3f());
    }

    private Vector3f image(Gradients gradients, float[] positions, int vertex, Vector3f axis) {
        float[] rows = new float[9];
        gradients.evaluate(positions, vertex, rows, 0);
        Vector3f direction = tilt.mult(axis), row = new Vector3f();
        return new Vector3f(
                Vectors.get(rows, 0, row).dot(direction),
                Vectors.get(rows, 1, row).dot(direction),
                Vectors.get(rows, 2, row).dot(direction));
    }

    /** Half of its triangles are wound the other way. */
    private ThinMesh unevenGrid(float curvature) {
        float[] positions = new float[3 * SIDE * SIDE];
        IntStream.Builder triangles = IntStream.builder();
        for (int v = 0; v < SIDE * SIDE; v++) {
            int column = v % SIDE, row = v / SIDE;
            float x = column + 0.3f * random.nextFloat(), y = row + 0.3f * random.nextFloat();
            Vectors.set(positions, v, tilt.mult(new Vector3f(x, y, curvature * x * x)));
            if (column < SIDE - 1 && row < SIDE - 1) {
                IntStream.of(v, v + 1, v + SIDE, v + 1, v + SIDE, v + SIDE + 1).forEach(triangles);
            }
        }
        return ThinMesh.ofTriangles(positions, triangles.build().toArray());
    }
}
