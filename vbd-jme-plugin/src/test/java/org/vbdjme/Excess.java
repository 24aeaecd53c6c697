package org.vbdjme;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Tagged.tag;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Torus;
import com.jme3.util.BufferUtils;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.Limit;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Log;
import org.vbdjme.testing.Scenes;

/** Asks for too much of everything. {@link LimitsTest} runs it in a JVM with a small heap. */
final class Excess {
    private static final Log LOG = new Log();

    private Excess() {}

    public static void main(String[] arguments) {
        if (arguments[0].equals("sizes")) {
            files();
            models();
        } else {
            bodies();
            vertices();
            assertEquals(heapOfCrates(1), heapOfCrates(3));
        }
    }

    private static void files() {
        String rows = "1 1 1 1 0\n".repeat(1_000_000);
        assertFileRefused("a.mesh", "MeshVersionFormatted 2\nTetrahedra 1000000\n" + rows, "line 2", "tets", "-Xmx");
        assertFileRefused("a.mesh", "MeshVersionFormatted 2\nVertices 6000000\n" + rows, "line 2", "of 5,000,000");
        assertFileRefused("a.msh", "$MeshFormat 2.2 0 8 $EndMeshFormat\n$Nodes 2000000000\n", "line 2", "only 1 bytes");
        assertFileRefused("a.vtk", new Endless(), "a.vtk: it has more than the limit of", "bytes");
    }

    private static void assertFileRefused(String name, String text, String... words) {
        assertFileRefused(name, new ByteArrayInputStream(text.getBytes(US_ASCII)), words);
    }

    private static void assertFileRefused(String name, InputStream file, String... words) {
        AssetManager assets = new DesktopAssetManager();
        TetLoaders.register(assets);
        assertHas(
                assertThrows(AssetLoadException.class, () -> assets.loadAssetFromStream(new AssetKey<>(name), file))
                        .getMessage(),
                words);
    }

    private static void models() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            VbdSoftBodyControl cube = game.add(Scenes.cube(0, 0, 0), new VbdSoftBodyControl());
            cube.setResolution(Limit.RESOLUTION.most);
            VbdClothControl sheet = game.add(new Geometry("sheet", new Quad(1, 1)), new VbdClothControl());
            sheet.setResolution(Limit.CLOTH_RESOLUTION.most);
            VbdClothControl threads = game.add(new Geometry("threads", threads(400)), new VbdClothControl());
            threads.setResolution(Limit.CLOTH_RESOLUTION.most);
            Mesh points = new Mesh(), faces = new Quad(1, 1);
            points.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(3 * 5_000_001));
            faces.clearBuffer(VertexBuffer.Type.Index);
            faces.setBuffer(VertexBuffer.Type.Index, 3, BufferUtils.createByteBuffer(3 * 5_000_001));
            VbdControl cloud = game.add(new Geometry("cloud", points), new VbdColliderControl());
            VbdControl dense = game.add(new Geometry("dense", faces), new VbdRigidBodyControl(1));
            Geometry rope = tag(Scenes.cube(5, 0, 0), "vbd", "rope", "vbd.segments", "1e9");
            game.getRootNode().attachChild(rope);
            game.run(3);

            assertHas(cube.getFailure(), "at resolution 64, 1,310,720 tets are past the limit", "-Xmx");
            assertHas(sheet.getFailure(), "resolution 500", "particles for a heap of");
            assertHas(threads.getFailure(), "long edges", "particles for a heap of");
            assertHas(cloud.getFailure(), "5,000,001 vertices are past the limit of 5,000,000");
            assertHas(dense.getFailure(), "5,000,001 triangles are past the limit of 5,000,000");
            assertEquals(1, LOG.count("vbd.segments is ignored", "5000"));
            assertTrue(rope.getControl(VbdRopeControl.class).isReady());
            Crates.assertRefused(
                    "links", () -> VbdChainControl.lay(Crates.link(), Vector3f.ZERO, Vector3f.UNIT_X, 1_000_000_000));

            cube.setResolution(2);
            game.run(3);
            assertTrue(cube.isReady());
        }
    }

    /** Returns triangles of next to no area, each as long as the whole. */
    private static Mesh threads(int count) {
        float[] positions = new float[9 * count];
        for (int i = 0; i < count; i++) {
            float y = (float) i / count;
            System.arraycopy(new float[] {0, y, 0, 1, y, 0, 0, y + 1e-4f, 0}, 0, positions, 9 * i, 9);
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.updateBound();
        return mesh;
    }

    private static void bodies() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            List<VbdRigidBodyControl> crates = new ArrayList<>();
            Mesh box = new Box(0.1f, 0.1f, 0.1f);
            for (int i = 0; i <= Limit.BODIES.allowed(); i++) {
                crates.add(game.add(new Geometry("crate", box).move(i, 1, 0), new VbdRigidBodyControl(1)));
            }
            VbdControl floor = Scenes.addFloor(game), last = crates.remove(crates.size() - 1);
            game.run(2);
            assertTrue(floor.isReady() && crates.stream().allMatch(VbdControl::isReady));
            assertHas(last.getFailure(), "more than the limit of", "bodies");
            assertEquals(1, LOG.count("the world would have"));

            crates.get(0).getSpatial().removeFromParent();
            game.run(2);
            assertTrue(last.isReady());
        }
    }

    /** Cloth takes the most memory for each vertex. */
    private static void vertices() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            int side = 32;
            List<VbdClothControl> cloths = new ArrayList<>();
            for (int i = 0; i <= Limit.SIMULATED_VERTICES.allowed() / (side * side); i++) {
                cloths.add(game.add(
                        new Geometry("cloth", Curtain.grid(side, 1)).move(2 * i, 0, 0), new VbdClothControl()));
                game.run(2);
            }
            VbdClothControl last = cloths.remove(cloths.size() - 1);
            assertTrue(cloths.stream().allMatch(VbdControl::isReady));
            assertHas(last.getFailure(), "simulated vertices are past the limit");

            cloths.get(0).getSpatial().removeFromParent();
            last.setResolution(side - 1);
            game.run(1);
            assertTrue(last.isReady());
        }
    }

    /** Puts crates and rings in one place until both limits are passed, and returns where they go. */
    private static List<Vector3f> heapOfCrates(int threads) {
        LOG.lines.clear();
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.physics.setThreads(threads);
            game.physics.setSubsteps(2);
            Scenes.addFloor(game);
            List<VbdRigidBodyControl> crates = new ArrayList<>();
            Mesh box = new Box(0.1f, 0.1f, 0.1f);
            Mesh ring = new Torus(5, 3, 0.03f, 0.1f);
            for (int i = 0; i * (i - 1) / 2 < 1.1 * Limit.PAIRS.allowed(); i++) {
                Geometry crate = new Geometry("crate", i % 4 == 0 ? ring : box);
                crates.add(game.add(crate.move(1e-3f * i, 1, 0).rotate(i, 2 * i, 0), new VbdRigidBodyControl(1)));
            }
            VbdControl resting = game.add(new Geometry("crate", box).move(2, 0.1f, 0), new VbdRigidBodyControl(1));
            game.run(6);

            assertEquals(1, LOG.count("pass through each other", "pairs of bodies"), LOG.lines::toString);
            assertEquals(1, LOG.count("pass through each other", "contacts"), LOG.lines::toString);
            // Without its floor it would have fallen 3 cm.
            assertEquals(0.1, Crates.at(resting).y, 0.005);
            assertTrue(crates.stream().allMatch(VbdControl::isReady));
            return crates.stream().map(crate -> Crates.at(crate).clone()).toList();
        }
    }

    private static void assertHas(String message, String... words) {
        assertTrue(message != null && Arrays.stream(words).allMatch(message::contains), message);
    }

    private static final class Endless extends InputStream {
        @Override
        public int read() {
            return 0;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            return length;
        }
    }
}
