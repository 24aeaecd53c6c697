package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.scene.shape.Box;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Odd meshes and wild commands: each works or is refused by name, and the other bodies go on. */
class BadInputTest extends GameTest {
    @OnBothBackends
    void oddButSoundMeshesLandOnTheFloor(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Geometry morphed = geometry("morphed", box());
        MorphTarget target = new MorphTarget();
        target.setBuffer(Type.Position, BufferUtils.clone(box().getFloatBuffer(Type.Position)));
        morphed.getMesh().addMorphTarget(target);
        morphed.setMorphState(new float[] {0.5f});
        Geometry mirrored = geometry("mirrored", box());
        mirrored.setLocalScale(-1, 1, 1);
        List<Vector3f> corners = Drawn.vertices(geometry("", box()));
        IndexBuffer indices = box().getIndicesAsList();
        List<Vector3f> soup = new ArrayList<>();
        int[] withSlivers = new int[42];
        for (int i = 0; i < 36; i++) {
            soup.add(corners.get(indices.get(i)));
            withSlivers[i] = indices.get(i);
        }
        withSlivers[38] = 1;
        List<Vector3f> withUnused = new ArrayList<>(corners);
        withUnused.add(new Vector3f(0, 0.1f, 0));
        List<Vector3f> cube = new ArrayList<>();
        for (int v = 0; v < 8; v++) {
            cube.add(new Vector3f(v & 1, v >> 1 & 1, v >> 2).multLocal(0.5f).subtractLocal(0.25f, 0.25f, 0.25f));
        }

        Map<Geometry, Float> masses = Map.of(
                morphed,
                125 * 1.5f * 1.5f * 1.5f,
                mirrored,
                125f,
                geometry("unindexed", mesh(Mesh.Mode.Triangles, soup)),
                125f,
                geometry("slivers", mesh(Mesh.Mode.Triangles, withUnused, withSlivers)),
                125f,
                geometry("strip", mesh(Mesh.Mode.TriangleStrip, cube, 6, 7, 4, 5, 1, 7, 3, 6, 2, 4, 0, 1, 2, 3)),
                125f);
        masses.keySet().forEach(model -> game.add(model.move(0, 0.5f, 0), Scenes.ghost(Scenes.cubeControl()))
                .setResolution(3));
        game.run(90);

        masses.forEach((model, mass) -> {
            assertEquals(mass, model.getControl(VbdSoftBodyControl.class).getMass(), 0.02f * mass, model.getName());
            assertEquals(0, Drawn.min(model).y, 0.01f, model.getName());
        });
        assertEquals(List.of(), log.lines);
    }

    @OnBothBackends
    void whatCannotBeABodyIsRefusedOnceByName(Backend backend) {
        game.physics.setBackend(backend);
        List<Vector3f> corners = Drawn.vertices(geometry("", box()));
        List<Spatial> models = List.of(
                geometry("empty", new Mesh()),
                geometry("points", mesh(Mesh.Mode.Points, corners)),
                geometry("lines", mesh(Mesh.Mode.Lines, corners)),
                geometry("a dot", mesh(Mesh.Mode.Triangles, corners, 0, 0, 0)),
                geometry("stray index", mesh(Mesh.Mode.Triangles, corners, 0, 1, 99)),
                geometry("NaN", mesh(Mesh.Mode.Triangles, List.of(Vector3f.UNIT_X, Vector3f.UNIT_Y, Vector3f.NAN))),
                geometry("flattened", box()).scale(1, 0, 1),
                new Node("childless"));
        models.forEach(model -> game.add(model, new VbdSoftBodyControl()));
        game.add(geometry("empty floor", new Mesh()), new VbdColliderControl());
        VbdSoftBodyControl sound = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(31);

        for (Spatial model : models) {
            VbdSoftBodyControl body = model.getControl(VbdSoftBodyControl.class);
            assertFalse(body.isReady(), model.getName());
            assertEquals(1, log.count(body.getFailure(), '"' + model.getName() + '"'), log.lines::toString);
        }
        assertEquals(1, log.count("\"empty floor\"", "set aside"));
        assertEquals(0, log.count("Exception"), log.lines::toString);
        assertEquals(-Scenes.GRAVITY / 2, sound.getVelocity(null).y, 0.01f);
    }

    @OnBothBackends
    void wildCommandsHarmNoOtherBody(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Vector3f huge = new Vector3f(3e38f, -3e38f, 3e38f);
        List<Consumer<VbdSoftBodyControl>> abuses = List.of(
                body -> body.setVelocity(huge),
                body -> body.setAngularVelocity(huge),
                body -> body.setForce(huge),
                body -> body.applyImpulse(huge, huge),
                body -> body.grab(huge),
                body -> body.getSpatial().setLocalTranslation(huge),
                body -> body.getSpatial().setLocalRotation(new Quaternion(0, 0, 0, 0)),
                body -> body.getSpatial().setLocalScale(1e-20f),
                body -> body.getSpatial().setLocalScale(3e-5f),
                body -> body.getSpatial().setLocalScale(1e4f),
                body -> body.getSpatial().setLocalScale(1e20f),
                body -> body.getSpatial().setLocalScale(1, 1e-12f, 1),
                body -> body.pin(Scenes.cubeTop(), new Node("shrunk").scale(0)),
                body -> body.deform(Vector3f::zero),
                body -> body.deform(p -> p.multLocal(1e30f)),
                body -> body.deform(p -> List.of().get(0)),
                body -> {
                    body.setYoungsModulus(1e12f);
                    body.setPoissonRatio(0.499f);
                    body.setDensity(1e-3f);
                },
                body -> {
                    body.setYoungsModulus(1);
                    body.setDensity(1e7f);
                });
        List<VbdSoftBodyControl> abused = abuses.stream()
                .map(abuse -> Scenes.ghost(Scenes.addCoarseCube(game, 5, 0.3f, 0)))
                .toList();
        VbdSoftBodyControl sound = Scenes.ghost(Scenes.addCoarseCube(game, 0, 0.3f, 0));
        game.run(5);
        for (int i = 0; i < abuses.size(); i++) {
            abuses.get(i).accept(abused.get(i));
        }
        game.run(55);

        assertEquals(59, game.physics.getStats().getSteps(), log.lines::toString);
        assertEquals(0, Drawn.min(sound.getSpatial()).y, 0.01f);
        assertTrue(abused.get(0).getFailure().contains("\"cube\""));
        for (VbdSoftBodyControl body : abused) {
            String which = "abuse " + abused.indexOf(body);
            assertTrue(Drawn.vertices(body.getSpatial()).stream().allMatch(Vector3f::isValidVector), which);
            assertTrue(Vector3f.isValidVector(body.getVelocity(null)), which);
        }
    }

    @Test
    void aMeshThatIsFilledLateGetsAnotherTry() {
        Geometry model = geometry("late", new Mesh());
        VbdSoftBodyControl body = game.add(model, Scenes.cubeControl());
        game.run(2);
        assertNotNull(body.getFailure());

        box().getBufferList().forEach(model.getMesh()::setBuffer);
        game.run(2);
        assertNull(body.getFailure());
        assertEquals(Scenes.CUBE_MASS, body.getMass(), 0.1f);
    }

    private static Geometry geometry(String name, Mesh mesh) {
        return new Geometry(name, mesh);
    }

    private static Mesh box() {
        return new Box(0.25f, 0.25f, 0.25f);
    }

    private static Mesh mesh(Mesh.Mode mode, List<Vector3f> positions, int... indices) {
        Mesh mesh = new Mesh();
        mesh.setMode(mode);
        mesh.setBuffer(Type.Position, 3, BufferUtils.createFloatBuffer(positions.toArray(Vector3f[]::new)));
        if (indices.length > 0) {
            mesh.setBuffer(Type.Index, 3, indices);
        }
        mesh.updateBound();
        return mesh;
    }
}
