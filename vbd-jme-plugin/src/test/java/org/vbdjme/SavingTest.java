package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.export.binary.BinaryLoader;
import com.jme3.export.xml.XMLExporter;
import com.jme3.export.xml.XMLImporter;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Copies of a running body, by every way that jME has of making one. */
class SavingTest extends GameTest {
    enum Copy {
        CLONE,
        DEEP_CLONE,
        BINARY,
        XML;

        Spatial of(Spatial model) throws IOException {
            // An importer gives jME's own constant to a spatial whose transform is the identity, and moving it would
            // edit that.
            model.depthFirstTraversal(
                    spatial -> spatial.move(0, 0, spatial.getLocalTranslation().z == 0 ? Float.MIN_NORMAL : 0));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            switch (this) {
                case BINARY:
                    new BinaryExporter().save(model, file);
                    return (Spatial) new BinaryImporter().load(file.toByteArray());
                case XML:
                    new XMLExporter().save(model, file);
                    return (Spatial) new XMLImporter().load(new ByteArrayInputStream(file.toByteArray()));
                default:
                    return this == CLONE ? model.clone() : model.deepClone();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCopyOfASquashedCubeKeepsPoseAndVelocityAndHasItsRestShape(Copy copy) throws IOException {
        weightless();
        VbdSoftBodyControl body = Scenes.ghost(Scenes.addCoarseCube(game, 1, 2, 3));
        body.getSpatial().rotate(0, 1, 0);
        body.deform(p -> p.y *= 0.7f);
        body.setVelocity(new Vector3f(1, 0, 0));
        game.run(2);
        assertTrue(Drawn.size(body.getSpatial()).y < 0.45f);

        Spatial twin = copy.of(copy.of(body.getSpatial()));
        assertEquals(body.getSpatial().getLocalTransform(), twin.getLocalTransform());
        assertNear(Vector3f.UNIT_X, controlOf(twin).getVelocity(null), 1e-3f);
        root.attachChild(twin);
        body.setVelocity(Vector3f.ZERO);
        game.run(61);

        assertEquals(0.5f, Drawn.size(twin).y, 0.01f);
        assertEquals(Scenes.CUBE_MASS, controlOf(twin).getMass(), 0.1f);
        assertNear(body.getCenterOfMass(null).add(1, 0, 0), controlOf(twin).getCenterOfMass(null), 0.02f);
        assertEquals(List.of(), log.lines);
    }

    @ParameterizedTest
    @EnumSource
    void aCopyKeepsEveryProperty(Copy copy) throws IOException {
        Node level = new Node("level");
        VbdSoftBodyControl body = Scenes.addCube(game, 0, 0, 0);
        VbdColliderControl floor = Scenes.addFloor(game);
        level.attachChild(body.getSpatial());
        level.attachChild(floor.getSpatial());
        body.setPreset(SoftPreset.FOAM);
        body.setYoungsModulus(1234);
        body.setResolution(5);
        body.setTetMesh(Blocks.of(1, 2, 1, 0.5f));
        body.setForce(new Vector3f(1, 2, 3));
        body.setAngularVelocity(new Vector3f(4, 5, 6));
        body.pinToLine(Scenes.cubeTop(), Vector3f.UNIT_X);
        body.setEnabled(false);
        body.setCollisionGroups(0x80000002);
        body.setCollisionMask(0);
        body.setSelfCollision(false);
        floor.setCollisionGroups(0);
        floor.setCollisionMask(6);
        floor.setFriction(0);
        floor.setShape(ColliderShape.PLANE);

        Node twin = (Node) copy.of(level);
        assertEquals(propertiesOf(body), propertiesOf(controlOf(twin.getChild("cube"))));
        VbdColliderControl twinFloor = twin.getChild("floor").getControl(VbdColliderControl.class);
        assertEquals(0, twinFloor.getFriction());
        assertEquals(0, twinFloor.getCollisionGroups());
        assertEquals(6, twinFloor.getCollisionMask());
        assertEquals(ColliderShape.PLANE, twinFloor.getShape());
    }

    @ParameterizedTest
    @EnumSource
    void aCopyHangsFromItsOwnAnchorWhereverThatHadMoved(Copy copy) throws IOException {
        Node crane = addNode("crane", 0, 0, 0), hook = addNode("hook", 0, 0.25f, 0);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        crane.attachChild(body.getSpatial());
        crane.attachChild(hook);
        body.pin(Scenes.cubeTop(), hook);
        game.run(2);
        frame(() -> hook.move(2, 0, 0));
        game.run(2);

        Node twin = (Node) copy.of(crane);
        root.attachChild(twin.move(0, 0, 5));
        game.run(60);

        assertSame(
                twin.getChild("hook"),
                controlOf(twin.getChild("cube")).getPins().get(0).getAnchor());
        assertNear(new Vector3f(2.25f, 0.25f, 5.25f), Drawn.max(twin), 2e-3f);
        assertNear(new Vector3f(2.25f, 0.25f, 0.25f), Drawn.max(crane), 2e-3f);
    }

    @ParameterizedTest
    @EnumSource
    void anAnchorOutsideTheCopyIsNotDraggedIntoIt(Copy copy) throws IOException {
        Node hook = addNode("hook", 0, 0.25f, 0);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        body.pin(Scenes.cubeTop(), hook);
        game.run(2);

        Spatial twin = copy.of(body.getSpatial());
        root.attachChild(twin);
        game.run(2);
        assertSame(hook, controlOf(twin).getPins().get(0).getAnchor());
    }

    @Test
    void aBodyThatIsImportedAtTheOriginLeavesJmesConstantAlone() {
        Spatial crate = Scenes.cube(0, 0, 0);
        crate.addControl(new VbdRigidBodyControl());
        Spatial imported = BinaryExporter.saveAndLoad(game.getAssetManager(), crate);
        root.attachChild(imported);
        game.run(5);
        assertTrue(imported.getLocalTranslation().y < 0);
        assertEquals(new Transform(), Transform.IDENTITY);
    }

    @OnBothBackends
    void modelsLoadedFromOneFileAreIndependent(Backend backend, @TempDir Path folder) throws IOException {
        game.physics.setBackend(backend);
        weightless();
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        Scenes.ghost(body).pin(Scenes.cubeTop());
        body.deform(p -> p.y = 0.25f + 0.7f * (p.y - 0.25f));
        game.run(2);
        new BinaryExporter().save(body.getSpatial(), folder.resolve("cube.j3o").toFile());
        AssetManager assets = game.getAssetManager();
        assets.registerLocator(folder.toString(), FileLocator.class);
        assets.registerLoader(BinaryLoader.class, "j3o");

        Spatial first = assets.loadModel("cube.j3o"), second = assets.loadModel("cube.j3o");
        root.attachChild(first);
        root.attachChild(second);
        controlOf(first).unpinAll();
        controlOf(first).setForce(new Vector3f(0, -1000, 0));
        game.run(60);

        assertTrue(Drawn.max(first).y < -1);
        assertEquals(0.25f, Drawn.max(second).y, 1e-4f);
        assertEquals(0.5f, Drawn.size(second).y, 0.01f);
        Spatial third = assets.loadModel("cube.j3o");
        assertEquals(
                Drawn.vectors(Scenes.cube(0, 0, 0), Type.Position), Drawn.vectors((Geometry) third, Type.Position));
        assertEquals(1, controlOf(third).getPins().size());
    }

    private static VbdSoftBodyControl controlOf(Spatial model) {
        return model.getControl(VbdSoftBodyControl.class);
    }

    private static List<Object> propertiesOf(VbdSoftBodyControl body) {
        return List.of(
                body.getYoungsModulus(),
                body.getPoissonRatio(),
                body.getDensity(),
                body.getDamping(),
                body.getFriction(),
                body.isSelfSupporting(),
                body.getResolution(),
                body.isAutoResolution(),
                body.getTetMesh().getVolume(),
                body.getForce(null),
                body.getAngularVelocity(null),
                body.getPins().size(),
                body.getCollisionGroups(),
                body.getCollisionMask(),
                body.isSelfCollision(),
                body.isEnabled());
    }
}
