package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.scene.Models.assertNear;
import static org.vbdjme.scene.Models.bake;
import static org.vbdjme.scene.Models.geometries;
import static org.vbdjme.scene.Models.randomRotation;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Line;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import com.jme3.terrain.geomipmap.TerrainPatch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.testing.Distances;
import org.vbdjme.testing.SharedFiles;

class ColliderFitTest {
    private static final Vector3f UNSCALED = Vector3f.UNIT_XYZ;

    private static Transform randomPose(Random random) {
        return new Transform(new Vector3f(random.nextFloat(-3, 3), 2, -1), randomRotation(random));
    }

    private static ColliderMesh copy(Mesh mesh) {
        return new ColliderMesh(new Geometry("model", mesh));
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
        ColliderFit fit = copy(mesh).auto(new Vector3f(-2, 0.5f, 1));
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
            ColliderFit fit = copy(posed(new Box(x, y, z), pose)).auto(UNSCALED);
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
            float[] halves = sortedHalves(copy(quad).auto(UNSCALED).shape());
            assertEquals(0, halves[0]);
            assertArrayEquals(new float[] {0, 1, 2}, halves, 1e-4f);
            ColliderFit plane = copy(quad).plane(UNSCALED);
            assertEquals(Shape.PLANE, plane.shape());
            assertNear(pose.getRotation().mult(Vector3f.UNIT_Z), up(plane), 1e-4f);
            assertNear(pose.transformVector(new Vector3f(2, 1, 0), null), plane.center(), 1e-4f);
        }
        Mesh disc = new Sphere(8, 16, 1);
        assertEquals(0, copy(disc).auto(new Vector3f(1, 1, 0)).shape().radius());
    }

    @ParameterizedTest
    @CsvSource({"5, 0.5, 5, 1", "5, 5, 0.5, 2", "0.5, 5, 5, 0", "1, 1, 1, 1", "1, 3, 1, 2"})
    void aPlaneLiesOnABroadFace(float x, float y, float z, int axis) {
        ColliderFit fit = copy(new Box(x, y, z)).plane(UNSCALED);
        Vector3f normal = Quaternion.IDENTITY.getRotationColumn(axis);
        assertNear(normal, up(fit), 1e-6f);
        assertNear(normal.mult(new Vector3f(x, y, z)), fit.center(), 1e-6f);
    }

    @ParameterizedTest
    @CsvSource({"16, 16", "17, 23", "32, 32", "100, 120"})
    void aSphereIsExact(int rings, int segments) {
        Transform pose = randomPose(new Random(3));
        ColliderFit fit = copy(posed(new Sphere(rings, segments, 0.7f), pose)).auto(new Vector3f(2, 2, 2));
        assertArrayEquals(new float[3], sortedHalves(fit.shape()));
        assertEquals(1.4f, fit.shape().radius(), 1e-4f);
        assertNear(pose.getTranslation().mult(2), fit.center(), 1e-4f);
    }

    @ParameterizedTest
    @CsvSource({"16, 16, 0.2", "16, 16, 0.5", "24, 24, 3", "12, 12, 1"})
    void aCapsuleIsExact(int rings, int segments, float halfLength) {
        Random random = new Random(4);
        for (int trial = 0; trial < 10; trial++) {
            Mesh capsule = bake(new Sphere(rings, segments, 0.5f), p -> p.add(0, 0, Math.copySign(halfLength, p.z)));
            Transform pose = randomPose(random);
            ColliderFit fit = copy(posed(capsule, pose)).auto(UNSCALED);
            assertEquals(0.5f, fit.shape().radius(), 1e-3f);
            assertArrayEquals(new float[] {0, 0, halfLength}, sortedHalves(fit.shape()), 1e-3f);
            assertEquals(1, Math.abs(up(fit).dot(pose.getRotation().mult(Vector3f.UNIT_Z))), 1e-5f);
            assertNear(pose.getTranslation(), fit.center(), 1e-3f);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.05, 4, 1", "1, 0.1, 1", "1, 2, 1", "5, 3, 1", "0.2, 2, 0", "1, 2, 0", "3, 0.5, 0"})
    void aCylinderAndAConeAreTrueWithinMillimetres(float radius, float height, int top) {
        Random random = new Random(5);
        for (int trial = 0; trial < 5; trial++) {
            Transform pose = randomPose(random);
            // jME's cylinder runs along z.
            Mesh mesh = posed(
                    bake(new Cylinder(2, 37, radius, height, true), p -> p.z < 0 ? p : p.mult(top, top, 1)), pose);
            Vector3f scale = new Vector3f(-1, 1, 1);
            ColliderFit fit = top == 1 ? copy(mesh).cylinder(scale) : copy(mesh).cone(scale);
            assertTrue(fit.shape().shell().oneSided);
            for (int i = 0; i < 50; i++) {
                float up = random.nextFloat(), angle = random.nextFloat(7), out = radius * (1 - up * (1 - top));
                Vector3f point =
                        new Vector3f(out * FastMath.cos(angle), out * FastMath.sin(angle), (up - 0.5f) * height);
                assertEquals(
                        0, Distances.distance(fit.shape(), new Transform(), pose.transformVector(point, null)), 0.003f);
            }
        }
    }

    @Test
    void aSolidThatIsNoSimpleShapeIsOneSided() {
        for (Mesh mesh : List.of(new Torus(16, 16, 0.3f, 1), new Cylinder(2, 16, 1, 8, true), new Sphere(6, 6, 1))) {
            assertTrue(copy(mesh).auto(UNSCALED).shape().shell().oneSided);
        }
        assertTrue(copy(new Sphere(16, 16, 1)).auto(new Vector3f(1, 1.1f, 1)).isShell());
        Mesh ramp = bake(new Box(50, 0.5f, 50), p -> p.add(0, p.x > 0 && p.y > 0 ? 0.01f : 0, 0));
        assertTrue(copy(ramp).auto(UNSCALED).isShell());
    }

    @Test
    void whatIsOpenOrFacesInwardIsASheet() {
        Mesh triangle = new Quad(1, 1), crate = new Box(1, 1, 1);
        triangle.getBuffer(Type.Index).getData().limit(3);
        crate.getBuffer(Type.Index).getData().limit(30);
        Mesh room = bake(new Box(1, 1, 1), Vector3f::negate), sky = new Sphere(16, 16, 1, false, true);
        for (Mesh mesh : List.of(triangle, crate, room, sky, new Cylinder(2, 16, 1, 8))) {
            assertFalse(copy(mesh).auto(UNSCALED).shape().shell().oneSided);
        }
        assertEquals(3, copy(triangle).auto(UNSCALED).shape().shell().faces.length);
    }

    @Test
    void terrainHasFullDetailWhateverIsDrawn() {
        Random random = new Random(6);
        float[] heights = new float[81];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = random.nextFloat();
        }
        TerrainPatch patch = new TerrainPatch("patch", 9, UNSCALED, heights, Vector3f.ZERO);
        Mesh drawn = patch.getMesh().deepClone();
        patch.getMesh().getBuffer(Type.Index).getData().limit(6);
        Shape shape = new ColliderMesh(patch).auto(UNSCALED).shape();
        assertTrue(shape.shell().oneSided);
        for (int face = 0; face < 128; face++) {
            assertTrue(Distances.triangle(shape.shell(), face, new Transform()).getNormal().y > 0);
        }
        Triangle triangle = new Triangle();
        for (int t = 0; t < drawn.getTriangleCount(); t++) {
            drawn.getTriangle(t, triangle);
            triangle.calculateCenter();
            triangle.calculateNormal();
            if (Math.abs(triangle.getNormal().y) > 0.1f) {
                assertEquals(0, Distances.distance(shape, new Transform(), triangle.getCenter()), 1e-5f);
            }
        }
    }

    @Test
    void aSimpleShapeCanStretchAsAShell() {
        Vector3f scale = new Vector3f(2, 2, 2);
        Transform world = new Transform(new Vector3f(1, 2, 3), randomRotation(new Random(7)), new Vector3f(1, -3, 2));
        Mesh capsule = bake(new Sphere(16, 16, 0.25f), p -> p.add(1, 0, Math.copySign(0.5f, p.z)));
        for (Mesh mesh : List.of(new Box(1, 2, 3), new Quad(1, 2), new Sphere(16, 16, 0.25f), capsule)) {
            ColliderFit simple = copy(mesh).auto(scale), fit = simple.stretchable(scale);
            assertTrue(!simple.isShell() && fit.isShell());
            Transform pose = fit.place(world, scale, new Transform());
            for (int v = 0; v < mesh.getVertexCount(); v++) {
                Vector3f vertex = world.transformVector(Models.vector(mesh, Type.Position, v), null);
                assertEquals(0, Distances.distance(fit.shape(), pose, vertex), 0.006f);
            }
        }
    }

    @Test
    void aKindCanBeForced() {
        Mesh ball = new Sphere(17, 16, 1), beam = new Box(3, 1, 1);
        assertArrayEquals(
                new float[] {1, 1, 1}, sortedHalves(copy(ball).box(UNSCALED).shape()), 0.03f);
        assertEquals(1, Math.abs(up(copy(beam).capsule(UNSCALED)).x), 1e-5f);
        ColliderFit sphere = copy(beam).sphere(UNSCALED);
        assertNear(Vector3f.ZERO, sphere.center(), 1e-5f);
        assertTrue(sphere.shape().radius() > 1 && sphere.shape().radius() < 3 && sphere.error() > 0.1f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spot.obj", "teapot.obj", "suzanne.obj"})
    void anyOtherModelCollidesAsItsTrianglesOrItsHull(String name) {
        Mesh mesh = geometries(SharedFiles.assets().loadModel(name)).get(0).getMesh();
        Shape triangles = copy(mesh).auto(UNSCALED).shape(),
                hull = copy(mesh).hull().shape();
        assertEquals(name.equals("spot.obj"), triangles.shell().oneSided);
        for (int v = 0; v < mesh.getVertexCount(); v += 100) {
            assertEquals(
                    0, Distances.distance(triangles, new Transform(), Models.vector(mesh, Type.Position, v)), 1e-5f);
        }
        assertTrue(hull.shell().oneSided
                && hull.shell().pointCount() < triangles.shell().pointCount() / 2);
    }

    @Test
    void linesHaveAShapeToo() {
        ColliderFit fit = copy(new Line(Vector3f.ZERO, new Vector3f(3, 4, 0))).auto(UNSCALED);
        assertArrayEquals(new float[] {0, 0, 2.5f}, sortedHalves(fit.shape()), 1e-4f);
    }

    @Test
    void refusesAMeshWithNoShape() {
        Mesh broken = bake(new Quad(1, 1), p -> p.setX(Float.NaN));
        for (Mesh mesh : List.of(new Mesh(), broken, new Box(0, 0, 0))) {
            assertThrows(IllegalArgumentException.class, () -> copy(mesh).auto(UNSCALED));
        }
    }
}
