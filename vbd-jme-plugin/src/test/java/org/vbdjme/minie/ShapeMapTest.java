package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.RayTestFlag;
import com.jme3.bullet.collision.PhysicsRayTestResult;
import com.jme3.bullet.collision.PhysicsSweepTestResult;
import com.jme3.bullet.collision.shapes.Box2dShape;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.ConeCollisionShape;
import com.jme3.bullet.collision.shapes.ConicalFrustum;
import com.jme3.bullet.collision.shapes.Convex2dShape;
import com.jme3.bullet.collision.shapes.CustomConvexShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.EmptyShape;
import com.jme3.bullet.collision.shapes.GImpactCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.MinkowskiSum;
import com.jme3.bullet.collision.shapes.MultiSphere;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.collision.shapes.SimplexCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.collision.shapes.SphericalSegment;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Plane;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Dome;
import com.jme3.scene.shape.Torus;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.mesh.Shell;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.testing.Distances;

/** Holds each mapped shape against Bullet's own ray test. */
class ShapeMapTest {
    private static final float TOLERANCE = 0.01f;

    private final Random random = new Random(1);
    private final ShapeMap map = new ShapeMap((triangles, job) -> {
        FutureTask<Piece> task = new FutureTask<>(job);
        task.run();
        return task;
    });

    /** A shape that only its debug triangles describe. */
    private static final class Octahedron extends CustomConvexShape {
        Octahedron() {
            super(new Vector3f(0.4f, 0.4f, 0.4f));
            setScale(1);
        }

        @Override
        protected Vector3f locateSupport(float x, float y, float z) {
            Vector3f direction = new Vector3f(x, y, z).multLocal(scale), corner = new Vector3f();
            int axis = Math.abs(direction.x) > Math.abs(direction.y) ? 0 : 1;
            axis = Math.abs(direction.z) > Math.abs(direction.get(axis)) ? 2 : axis;
            corner.set(axis, Math.copySign(0.4f, direction.get(axis)));
            return corner.multLocal(scale);
        }
    }

    @BeforeAll
    static void loadBullet() {
        Natives.load();
    }

    static Stream<Named<Supplier<CollisionShape>>> shapes() {
        Vector3f a = new Vector3f(0.5f, 0, -0.2f), b = new Vector3f(-0.4f, 0.3f, 0), c = new Vector3f(0, -0.4f, 0.1f);
        Vector3f d = new Vector3f(0.1f, 0.2f, 0.6f);
        return Stream.of(
                shape("sphere", () -> new SphereCollisionShape(0.4f)),
                shape("capsule", () -> new CapsuleCollisionShape(0.3f, 0.8f)),
                shape("capsule along x", () -> new CapsuleCollisionShape(0.3f, 0.8f, 0)),
                shape("box", () -> new BoxCollisionShape(0.3f, 0.5f, 0.7f)),
                shape("flat box", () -> new Box2dShape(0.5f, 0.7f)),
                shape("cylinder", () -> new CylinderCollisionShape(0.4f, 1, 1)),
                shape("cylinder along x", () -> new CylinderCollisionShape(0.6f, 0.4f, 0)),
                shape("cylinder along z", () -> new CylinderCollisionShape(0.3f, 1, 2)),
                shape("cone", () -> new ConeCollisionShape(0.5f, 1)),
                shape("cone along x", () -> new ConeCollisionShape(0.5f, 1, 0)),
                shape("cone along z", () -> new ConeCollisionShape(0.5f, 1, 2)),
                shape("frustum", () -> new ConicalFrustum(0.6f, 0.2f, 0.8f)),
                shape("hemisphere", () -> new SphericalSegment(0.5f)),
                shape("segment", () -> new SphericalSegment(0.6f, 0.2f, -0.5f)),
                shape("hull", () -> new HullCollisionShape(new Torus(12, 8, 0.2f, 0.5f))),
                shape("point", () -> new SimplexCollisionShape(c.mult(0.1f))),
                shape("line", () -> new SimplexCollisionShape(a, b)),
                shape("triangle", () -> new SimplexCollisionShape(a, b, c)),
                shape("tetrahedron", () -> new SimplexCollisionShape(a, b, c, d)),
                shape("one sphere", () -> new MultiSphere(d, 0.4f)),
                shape("two spheres", () -> new MultiSphere(0.3f, 0.8f)),
                shape("unlike spheres", () -> new MultiSphere(new Vector3f[] {a, b, c}, 0.1f, 0.2f, 0.4f)),
                shape("flat hull", () -> new Convex2dShape(new HullCollisionShape(-1f, 0, 0, 1, 0, 0, 0, 1, 0))),
                shape("sum", () -> new MinkowskiSum(new BoxCollisionShape(0.3f), new ConeCollisionShape(0.2f, 0.4f))),
                shape(
                        "rounded sum",
                        () -> new MinkowskiSum(new SphereCollisionShape(0.2f), new SimplexCollisionShape(a, b, d))),
                shape("custom", Octahedron::new),
                shape("plane", () -> new PlaneCollisionShape(new Plane(d.normalize(), 0.3f))),
                shape("mesh", () -> new MeshCollisionShape(new Torus(12, 8, 0.2f, 0.6f), new Box(0.1f, 0.1f, 0.5f))),
                shape("GImpact", () -> new GImpactCollisionShape(new Torus(12, 8, 0.2f, 0.6f))),
                shape("heightfield", () -> heightfield(1, 0)),
                shape("flipped heightfield", () -> heightfield(1, 1)),
                shape("heightfield along z", () -> heightfield(2, 1)));
    }

    private static Named<Supplier<CollisionShape>> shape(String name, Supplier<CollisionShape> shape) {
        return Named.of(name, shape);
    }

    private static CollisionShape heightfield(int axis, int cut) {
        Random random = new Random(2);
        float[] heights = new float[20];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = random.nextFloat();
        }
        return new HeightfieldCollisionShape(
                4, 5, heights, new Vector3f(0.5f, 0.5f, 0.5f), axis, cut == 1, cut == 1, cut == 2, cut == 3);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aSurfaceAgreesWithBullets(Supplier<CollisionShape> supplier) {
        CollisionShape shape = supplier.get();
        assertAgrees(shape, "alone");
        scale(shape);
        assertAgrees(shape, "scaled");

        CompoundCollisionShape compound = new CompoundCollisionShape();
        compound.addChildShape(
                supplier.get(), new Transform(new Vector3f(0.3f, 0.1f, -0.2f), new Quaternion().fromAngles(1, 2, 3)));
        compound.addChildShape(new EmptyShape(true));
        assertAgrees(compound, "in a compound");
        scale(compound);
        assertAgrees(compound, "in a scaled compound");
    }

    /** Gives a shape the least even scale that it allows. */
    private static void scale(CollisionShape shape) {
        // Squashed by half, spheres have no one surface in Bullet: along one line, its rays stop 2.5 cm apart.
        boolean spheres = Leaf.of(shape).get(0).shape() instanceof MultiSphere;
        Stream.of(
                        new Vector3f(1.5f, spheres ? 1.2f : 0.7f, 1.3f),
                        new Vector3f(1.5f, 0.7f, 1.5f),
                        new Vector3f(1.5f, 1.5f, 1.5f))
                .filter(shape::canScale)
                .findFirst()
                .ifPresent(shape::setScale);
    }

    private void assertAgrees(CollisionShape shape, String how) {
        PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
        Shape ours = mapped(shape);
        // GJK is the more exact of Bullet's two tests, but rounds a box's edges, which its box contacts do not.
        if (ours.shell() != null || ours.radius() > 0) {
            space.setRayTestFlags(RayTestFlag.GjkRaytest);
        }
        space.add(new PhysicsRigidBody(shape, 0));
        Piece piece = map.piecesOf(Leaf.of(shape)).get(0);
        int hits = 0;
        float worst = 0;
        for (int ray = 0; ray < 100_000 && hits < 150; ray++) {
            Vector3f from = randomVector().normalizeLocal().multLocal(5),
                    to = randomVector().subtractLocal(from);
            Vector3f hit = squareOn(space, from, to);
            if (hit != null) {
                hits++;
                worst = Math.max(worst, Math.abs(Distances.distance(piece.shape(), piece.offset(), hit)));
            }
        }
        assertTrue(hits >= 50, how + ": " + hits + " hits");
        assertEquals(0, worst, TOLERANCE, how);
    }

    /** Measures a ray's hit again along its normal, since one that glances may stop centimetres off. Null is a miss. */
    private static Vector3f squareOn(PhysicsSpace space, Vector3f from, Vector3f to) {
        for (PhysicsRayTestResult first : space.rayTest(from, to)) {
            Vector3f near = new Vector3f().interpolateLocal(from, to, first.getHitFraction());
            Vector3f out = first.getHitNormalLocal(null).normalizeLocal().multLocal(0.1f);
            List<PhysicsRayTestResult> hits = space.rayTest(near.add(out), near.subtract(out));
            if (!hits.isEmpty()) {
                return near.add(out.mult(1 - 2 * hits.get(0).getHitFraction()));
            }
        }
        return null;
    }

    /** Bullet's rays cut such cells otherwise than its contacts do, so a small ball is swept instead. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0, 2", "1, 2", "1, 3", "2, 3"})
    void aHeightfieldIsCutAsForBulletsContacts(int axis, int cut) {
        CollisionShape field = heightfield(axis, cut);
        field.setMargin(0.001f);
        PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
        space.add(new PhysicsRigidBody(field, 0));
        Piece piece = map.piecesOf(Leaf.of(field)).get(0);
        for (int ray = 0; ray < 100; ray++) {
            Vector3f from = randomVector().multLocal(0.35f), to = from.clone();
            from.set(axis, 1);
            to.set(axis, -1);
            float first =
                    space.sweepTest(new SphereCollisionShape(0.002f), new Transform(from), new Transform(to)).stream()
                            .map(PhysicsSweepTestResult::getHitFraction)
                            .reduce(1f, Math::min);
            assertEquals(
                    0, Distances.distance(piece.shape(), piece.offset(), from.interpolateLocal(to, first)), TOLERANCE);
        }
    }

    private Vector3f randomVector() {
        return new Vector3f(random.nextFloat(-2, 2), random.nextFloat(-2, 2), random.nextFloat(-2, 2));
    }

    private Shape mapped(CollisionShape shape) {
        return map.piecesOf(Leaf.of(shape)).get(0).shape();
    }

    @Test
    void simpleShapesStaySimple() {
        assertEquals(Shape.sphere(0.4f), mapped(new SphereCollisionShape(0.4f)));
        assertEquals(Shape.capsule(0.4f, 0.3f), mapped(new CapsuleCollisionShape(0.3f, 0.8f)));
        assertEquals(Shape.capsule(0.4f, 0.3f), mapped(new MultiSphere(0.3f, 0.8f)));
        assertEquals(Shape.box(1, 2, 3), mapped(new BoxCollisionShape(1, 2, 3)));
        assertNull(
                mapped(new PlaneCollisionShape(new Plane(Vector3f.UNIT_Y, 0))).shell());
    }

    @Test
    void aHeightfieldFacesUpAndOnlyAClosedMeshIsSolid() {
        for (int k = 0; k < 6; k++) {
            Shell field = mapped(heightfield(k % 3, k / 3)).shell();
            assertTrue(field.oneSided);
            for (int face = 0; face < field.faces.length / 3; face++) {
                assertTrue(Distances.triangle(field, face, new Transform())
                                .getNormal()
                                .get(k % 3)
                        > 0);
            }
        }
        assertTrue(mapped(new MeshCollisionShape(new Torus(12, 8, 0.2f, 0.6f))).shell().oneSided);
        assertFalse(mapped(new MeshCollisionShape(new Dome(Vector3f.ZERO, 4, 8, 1, false)))
                .shell()
                .oneSided);
    }

    @Test
    void aMeshIsBuiltOnceWhateverItsScale() {
        CollisionShape mesh = new MeshCollisionShape(new Torus(12, 8, 0.2f, 0.6f));
        Shell first = mapped(mesh).shell();
        mesh.setScale(2);
        assertSame(first, mapped(mesh).shell());
    }
}
