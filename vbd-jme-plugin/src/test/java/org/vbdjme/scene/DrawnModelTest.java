package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.scene.Models.assertNear;
import static org.vbdjme.scene.Models.floats;
import static org.vbdjme.scene.Models.mapped;
import static org.vbdjme.scene.Models.positions;
import static org.vbdjme.scene.Models.randomRotation;
import static org.vbdjme.scene.Models.rig;
import static org.vbdjme.scene.Models.vector;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.VertexBuffer.Usage;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Line;
import com.jme3.scene.shape.Quad;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.mesh.Surface;
import org.vbdjme.scene.Models.Rig;

class DrawnModelTest {
    private final Mesh box = new Box(0.5f, 0.3f, 0.2f);
    private final Geometry child = new Geometry("child", box);
    private final Node limb = new Node("limb");
    private final Node owner = new Node("owner");
    private final Node root = new Node("root");

    DrawnModelTest() {
        root.attachChild(owner);
        owner.attachChild(limb);
        limb.attachChild(child);
    }

    private void placeAtRandom(long seed) {
        Random random = new Random(seed);
        for (Spatial spatial : List.of(root, owner, limb, child)) {
            spatial.setLocalRotation(randomRotation(random));
            spatial.setLocalTranslation(random.nextFloat(), random.nextFloat(), random.nextFloat());
            float mirror = random.nextBoolean() ? 1 : -1;
            spatial.setLocalScale(mirror * random.nextFloat(0.5f, 2), random.nextFloat(0.5f, 2), 0.8f);
        }
    }

    private Vector3f toBody(Vector3f local) {
        Vector3f offset = child.localToWorld(local, null).subtract(owner.getWorldTranslation());
        return owner.getWorldRotation().inverse().mult(offset);
    }

    private static Surface surfaceOf(Mesh mesh) {
        Geometry geometry = new Geometry("odd one", mesh);
        return DrawnModel.capture(geometry, List.of(geometry)).surface();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void placesVerticesWhereJmeDrawsThemEvenFarFromTheOrigin(long seed) {
        placeAtRandom(seed);
        float[] expected = mapped(positions(child), this::toBody);
        root.move(5000, 0, -5000);
        Rig rig = rig(owner);
        assertArrayEquals(expected, rig.model().surface().positions(), 2e-5f);
        assertTrue(TetSurfacesTest.enclosedVolume(rig.model().surface()) > 0, "faces outwards, mirrored or not");

        rig.show(p -> p);
        assertArrayEquals(floats(box, Type.Position), positions(child), 1e-5f);
        assertArrayEquals(floats(box, Type.Normal), floats(child.getMesh(), Type.Normal), 1e-4f);
    }

    @Test
    void concatenatesGeometriesAndSkipsEmptyOnes() {
        owner.attachChild(new Geometry("empty", new Mesh()));
        owner.attachChild(new Geometry("bare"));
        owner.attachChild(new Geometry("line", new Line(Vector3f.ZERO, Vector3f.UNIT_X)));
        owner.attachChild(new Geometry("quad", new Quad(1, 1)));
        Surface surface = rig(owner).squash().model().surface();
        assertEquals(3 * (24 + 2 + 4), surface.positions().length);
        assertArrayEquals(new int[] {26, 27, 28, 26, 28, 29}, Arrays.copyOfRange(surface.triangles(), 36, 42));
        assertNear(
                new Vector3f(1.5f, 0, 0),
                vector(((Geometry) owner.getChild("line")).getMesh(), Type.Position, 1),
                1e-5f);
        assertEquals(0, DrawnModel.capture(owner, List.of()).surface().positions().length);
    }

    @Test
    void readsEveryKindOfIndex() {
        Mesh mesh = new Mesh();
        mesh.setBuffer(Type.Position, 3, new float[3 * 5]);
        assertArrayEquals(new int[] {0, 1, 2}, surfaceOf(mesh).triangles());
        mesh.setMode(Mesh.Mode.TriangleStrip);
        assertArrayEquals(new int[] {0, 1, 2, 2, 1, 3, 2, 3, 4}, surfaceOf(mesh).triangles());
        mesh.setMode(Mesh.Mode.TriangleFan);
        assertArrayEquals(new int[] {0, 1, 2, 0, 2, 3, 0, 3, 4}, surfaceOf(mesh).triangles());

        mesh.setBuffer(Type.Position, 3, new float[3 * 70_000]);
        mesh.setBuffer(Type.Index, 3, new byte[] {0, 1, (byte) 200});
        assertArrayEquals(new int[] {0, 1, 200}, surfaceOf(mesh).triangles());
        mesh.clearBuffer(Type.Index);
        mesh.setBuffer(Type.Index, 3, new short[] {0, 1, (short) 60_000});
        assertArrayEquals(new int[] {0, 1, 60_000}, surfaceOf(mesh).triangles());
        mesh.clearBuffer(Type.Index);
        mesh.setBuffer(Type.Index, 3, new int[] {0, 1, 69_999, 69_999});
        assertArrayEquals(new int[] {0, 1, 69_999}, surfaceOf(mesh).triangles());
    }

    @Test
    @SuppressWarnings("deprecation")
    void refusalsNameTheGeometryAndTheCause() {
        assertRefused("interleaved", g -> g.getMesh().setInterleaved());
        assertRefused("Half", g -> g.getMesh().getBuffer(Type.Normal).convertToHalf());
        assertRefused("index 24", g -> g.getMesh().getShortBuffer(Type.Index).put(5, (short) 24));
        assertRefused("vertex 2", g -> g.getMesh().getFloatBuffer(Type.Position).put(7, Float.NaN));
        assertRefused("Normal buffer has 3", g -> g.getMesh().setBuffer(Type.Normal, 3, new float[3]));
        assertRefused("scale", g -> g.setLocalScale(1, 0, 1));
        assertRefused("ignore", g -> g.setIgnoreTransform(true));
        assertRefused("instanced", g -> g.getMesh().getBuffer(Type.TexCoord).setInstanced(true));
        assertRefused("grouped", g -> g.associateWithGroupNode(new BatchNode(), 0));
        assertRefused("not below", Geometry::removeFromParent);
        assertRefused("Hybrid", g -> {
            // jME sets the mode, and then fails to count its elements.
            assertThrows(UnsupportedOperationException.class, () -> g.getMesh().setMode(Mesh.Mode.Hybrid));
        });
    }

    private void assertRefused(String cause, Consumer<Geometry> spoil) {
        Geometry geometry = new Geometry("odd one", new Box(1, 1, 1));
        owner.attachChild(geometry);
        spoil.accept(geometry);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> DrawnModel.capture(owner, List.of(geometry)))
                .getMessage();
        assertTrue(message.contains("odd one") && message.contains(cause), message);
    }

    @Test
    void neverChangesTheOriginalMesh() {
        box.setLodLevels(new VertexBuffer[] {box.getBuffer(Type.Index)});
        box.getFloatBuffer(Type.Position).position(5);
        box.getShortBuffer(Type.Index).position(7);
        Rig rig = rig(owner);
        assertSame(box, child.getMesh());
        rig.squash();

        assertEquals(Mesh.class, child.getMesh().getClass());
        assertEquals(Usage.Stream, child.getMesh().getBuffer(Type.Normal).getUsage());
        assertSame(box.getLodLevel(0), child.getMesh().getLodLevel(0));
        assertArrayEquals(floats(new Box(0.5f, 0.3f, 0.2f), Type.Position), floats(box, Type.Position));
        assertEquals(5, box.getFloatBuffer(Type.Position).position());
        assertEquals(7, box.getShortBuffer(Type.Index).position());

        rig.model().restore();
        rig.model().restore();
        assertSame(box, child.getMesh());
        assertFalse(rig.model().isStale());
    }

    @Test
    void blendsAndShiftsWithinItsBound() {
        placeAtRandom(7);
        float[] rest = mapped(positions(child), this::toBody);
        Rig rig = rig(owner);
        Transform shift = new Transform(new Vector3f(1, 2, 3), randomRotation(new Random(8)));
        UnaryOperator<Vector3f> expected = p -> shift.transformVector(p.mult(1.25f), null);
        rig.show(expected);
        float[] expectedNormals = floats(child.getMesh(), Type.Normal);

        rig.model().show(rig.frame(p -> p), rig.frame(p -> p.mult(2)), 0.25f, shift);
        assertArrayEquals(mapped(rest, expected), mapped(positions(child), this::toBody), 1e-4f);
        assertArrayEquals(expectedNormals, floats(child.getMesh(), Type.Normal), 1e-4f);
        assertBoundHoldsVertices();

        rig.model().show(rig.frame(p -> p), rig.frame(p -> p.mult(2)), 0.5f, null);
        assertArrayEquals(mapped(rest, p -> p.mult(1.5f)), mapped(positions(child), this::toBody), 1e-4f);
        assertBoundHoldsVertices();
    }

    private void assertBoundHoldsVertices() {
        for (int v = 0; v < child.getVertexCount(); v++) {
            assertTrue(child.getModelBound().contains(vector(child.getMesh(), Type.Position, v)));
        }
    }

    @Test
    void pickingFollowsEachFrame() {
        Rig rig = rig(owner);
        for (float lift : new float[] {0, 2, -1}) {
            rig.show(p -> p.add(lift, lift, 0));
            root.updateGeometricState();
            CollisionResults hits = new CollisionResults();
            root.collideWith(new Ray(new Vector3f(lift + 0.1f, 10, 0), new Vector3f(0, -1, 0)), hits);
            assertEquals(lift + 0.3f, hits.getClosestCollision().getContactPoint().y, 1e-4f);
        }
    }

    @Test
    void isStaleOnlyWhenAGeometryIsNoLongerOurs() {
        placeAtRandom(9);
        Rig rig = rig(owner).squash();
        owner.move(5000, 1, 2).rotate(1, 2, 3);
        limb.move(0, 1, 0);
        child.rotate(1, 0, 0);
        assertFalse(rig.model().isStale());

        List<Runnable> changes = List.of(() -> child.setMesh(new Quad(1, 1)), () -> root.attachChild(limb));
        for (Runnable change : changes) {
            rig.model().restore();
            rig = rig(owner).squash();
            assertFalse(rig.model().isStale());
            change.run();
            assertTrue(rig.squash().model().isStale());
        }
    }

    @Test
    void leavesAMeshThatTheGameHasSet() {
        Rig rig = rig(owner).squash();
        Mesh replacement = new Quad(1, 1);
        child.setMesh(replacement);
        rig.squash().model().restore();
        assertSame(replacement, child.getMesh());
    }

    @Test
    void allocatesNothingInTheSteadyState() {
        placeAtRandom(10);
        Rig rig = rig(owner).squash();
        float[] positions = rig.positions(p -> p.mult(2));
        DrawnFrame from = rig.deformer().newFrame(), to = rig.deformer().newFrame();
        Transform shift = new Transform();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int frame = 0; frame < 20; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            rig.deformer().deform(positions, to);
            rig.model().show(from, to, 0.5f, shift);
            rig.model().isStale();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, least);
    }
}
