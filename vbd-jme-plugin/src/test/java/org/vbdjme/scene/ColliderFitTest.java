package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.scene.Models.assertNear;
import static org.vbdjme.scene.Models.bake;
import static org.vbdjme.scene.Models.geometries;
import static org.vbdjme.scene.Models.randomRotation;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Line;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.testing.SharedFiles;

class ColliderFitTest {
    private static final Vector3f UNSCALED = Vector3f.UNIT_XYZ;

    private static Transform randomPose(Random random) {
        return new Transform(new Vector3f(random.nextFloat(-3, 3), 2, -1), randomRotation(random));
    }

    private static Mesh posed(Mesh mesh, Transform pose) {
        return bake(mesh, p -> pose.transformVector(p, null));
    }

    private static float[] sortedHalves(Shape shape) {
        float[] halves = {shape.halfX(), shape.halfY(), shape.halfZ()};
        Arrays.sort(halves);
        return halves;
    }

    private static Vector3f up(ColliderFit fit) {
        return fit.rotation().mult(Vector3f.UNIT_Y);
    }

    @Test
    void aScaledBoxKeepsItsOwnAxes() {
        Mesh mesh = new Box(new Vector3f(0, 0, 0), new Vector3f(2, 4, 6));
        ColliderFit fit = ColliderFit.of(mesh, new Vector3f(-2, 0.5f, 1));
        assertEquals(Shape.box(2, 1, 3), fit.shape());
        assertEquals(new Vector3f(-2, 1, 3), fit.center());
        assertEquals(Quaternion.IDENTITY, fit.rotation());
        assertEquals(0, fit.error(), 1e-6f);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "0.5, 1, 2", "0.01, 50, 50", "0.02, 0.02, 5", "0.001, 0.002, 0.003"})
    void aBoxWithBakedRotationIsExact(float x, float y, float z) {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Transform pose = randomPose(random);
            pose.getTranslation().multLocal(z);
            if (trial == 0) {
                pose.getRotation().fromAngles(0, 0.003f, 0);
            }
            ColliderFit fit = ColliderFit.of(posed(new Box(x, y, z), pose), UNSCALED);
            assertArrayEquals(new float[] {x, y, z}, sortedHalves(fit.shape()), 1e-4f * z);
            assertNear(pose.getTranslation(), fit.center(), 1e-4f * z);
            assertEquals(0, fit.error(), 1e-4f);
        }
    }

    @Test
    void aFlatMeshIsASheetThatFacesItsFront() {
        Random random = new Random(2);
        for (int trial = 0; trial < 20; trial++) {
            Transform pose = randomPose(random);
            Mesh quad = posed(new Quad(4, 2), pose);
            float[] halves = sortedHalves(ColliderFit.of(quad, UNSCALED).shape());
            assertEquals(0, halves[0]);
            assertArrayEquals(new float[] {0, 1, 2}, halves, 1e-4f);
            ColliderFit plane = ColliderFit.plane(quad, UNSCALED);
            assertEquals(Shape.PLANE, plane.shape());
            assertNear(pose.getRotation().mult(Vector3f.UNIT_Z), up(plane), 1e-4f);
            assertNear(pose.transformVector(new Vector3f(2, 1, 0), null), plane.center(), 1e-4f);
        }
        Mesh disc = new Sphere(8, 16, 1);
        assertEquals(0, ColliderFit.of(disc, new Vector3f(1, 1, 0)).shape().radius());
    }

    @ParameterizedTest
    @CsvSource({"5, 0.5, 5, 1", "5, 5, 0.5, 2", "0.5, 5, 5, 0", "1, 1, 1, 1", "1, 3, 1, 2"})
    void aPlaneLiesOnABroadFace(float x, float y, float z, int axis) {
        ColliderFit fit = ColliderFit.plane(new Box(x, y, z), UNSCALED);
        Vector3f normal = Quaternion.IDENTITY.getRotationColumn(axis);
        assertNear(normal, up(fit), 1e-6f);
        assertNear(normal.mult(new Vector3f(x, y, z)), fit.center(), 1e-6f);
    }

    @ParameterizedTest
    @CsvSource({"6, 6", "8, 8", "9, 13", "16, 16", "32, 32", "300, 340"})
    void aSphereIsExact(int rings, int segments) {
        Transform pose = randomPose(new Random(3));
        ColliderFit fit = ColliderFit.of(posed(new Sphere(rings, segments, 0.7f), pose), new Vector3f(2, 2, 2));
        assertArrayEquals(new float[3], sortedHalves(fit.shape()));
        assertEquals(1.4f, fit.shape().radius(), 1e-4f);
        assertNear(pose.getTranslation().mult(2), fit.center(), 1e-4f);
    }

    @ParameterizedTest
    @CsvSource({"12, 9, 0.2", "16, 16, 0.5", "24, 24, 3", "8, 8, 1"})
    void aCapsuleIsExact(int rings, int segments, float halfLength) {
        Random random = new Random(4);
        for (int trial = 0; trial < 10; trial++) {
            Mesh capsule = bake(new Sphere(rings, segments, 0.5f), p -> p.add(0, 0, Math.copySign(halfLength, p.z)));
            Transform pose = randomPose(random);
            ColliderFit fit = ColliderFit.of(posed(capsule, pose), UNSCALED);
            assertEquals(0.5f, fit.shape().radius(), 1e-3f);
            assertArrayEquals(new float[] {0, 0, halfLength}, sortedHalves(fit.shape()), 1e-3f);
            assertEquals(1, Math.abs(up(fit).dot(pose.getRotation().mult(Vector3f.UNIT_Z))), 1e-5f);
            assertNear(pose.getTranslation(), fit.center(), 1e-3f);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongCylinderIsACapsuleAndASquatOneABox(boolean closed) {
        for (int rings : new int[] {2, 8}) {
            for (float height : new float[] {3, 4, 6, 40}) {
                Shape shape = ColliderFit.of(new Cylinder(rings, 16, 1, height, closed), UNSCALED)
                        .shape();
                assertEquals(1, shape.radius(), 1e-3f, "height " + height);
                assertEquals(height / 2 - 1, shape.halfY(), 1e-3f);
            }
            for (float height : new float[] {0.1f, 0.5f, 1, 1.5f}) {
                Shape shape = ColliderFit.of(new Cylinder(rings, 16, 1, height, closed), UNSCALED)
                        .shape();
                assertArrayEquals(new float[] {height / 2, 1, 1}, sortedHalves(shape), 0.03f);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 11, 32})
    void aCylinderKeepsItsKindInAnyPose(int sides) {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            boolean isLong = trial % 2 == 0;
            float height = isLong ? random.nextFloat(3, 12) : random.nextFloat(0.05f, 1.5f);
            Mesh mesh = posed(new Cylinder(3, sides, 1, height, random.nextBoolean()), randomPose(random));
            assertEquals(isLong ? 1 : 0, ColliderFit.of(mesh, UNSCALED).shape().radius(), 0.1f, "height " + height);
        }
    }

    @Test
    void aRingIsNotMistakenForTheSphereThatItLiesOn() {
        assertEquals(
                0, ColliderFit.of(new Torus(16, 16, 0.3f, 1), UNSCALED).shape().radius());
    }

    @Test
    void aKindCanBeForced() {
        Mesh ball = new Sphere(17, 16, 1), beam = new Box(3, 1, 1);
        assertArrayEquals(
                new float[] {1, 1, 1},
                sortedHalves(ColliderFit.box(ball, UNSCALED).shape()),
                0.03f);
        assertEquals(1, Math.abs(up(ColliderFit.capsule(beam, UNSCALED)).x), 1e-5f);
        ColliderFit sphere = ColliderFit.sphere(beam, UNSCALED);
        assertNear(Vector3f.ZERO, sphere.center(), 1e-5f);
        assertTrue(sphere.shape().radius() > 1 && sphere.shape().radius() < 3 && sphere.error() > 0.1f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spot.obj", "teapot.obj", "suzanne.obj"})
    void anyOtherModelGetsTheBestKindAndAnErrorFreeOfUnits(String name) {
        Mesh mesh = geometries(SharedFiles.assets().loadModel(name)).get(0).getMesh();
        float error = ColliderFit.of(mesh, UNSCALED).error();
        assertTrue(error > 0.03f && error <= ColliderFit.box(mesh, UNSCALED).error());
        assertTrue(error <= ColliderFit.sphere(mesh, UNSCALED).error());
        assertTrue(error <= ColliderFit.capsule(mesh, UNSCALED).error());
        assertEquals(error, ColliderFit.of(mesh, new Vector3f(128, 128, 128)).error(), 1e-4f);
    }

    @Test
    void linesHaveAShapeToo() {
        ColliderFit fit = ColliderFit.of(new Line(Vector3f.ZERO, new Vector3f(3, 4, 0)), UNSCALED);
        assertArrayEquals(new float[] {0, 0, 2.5f}, sortedHalves(fit.shape()), 1e-4f);
    }

    @Test
    void refusesAMeshWithNoShape() {
        Mesh broken = bake(new Quad(1, 1), p -> p.setX(Float.NaN));
        for (Mesh mesh : List.of(new Mesh(), broken, new Box(0, 0, 0))) {
            assertThrows(IllegalArgumentException.class, () -> ColliderFit.of(mesh, UNSCALED));
        }
    }
}
