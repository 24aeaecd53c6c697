package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.asset.AssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.xml.XMLExporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.SavingTest.Copy;
import org.vbdjme.mesh.Solid;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.testing.Assets;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** A copy goes on as its original does. */
class ResumingTest extends GameTest {
    private static final int FRAMES = 8;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyKindGoesOnFromBothFormatsAndFromClones(Exhibit exhibit) throws IOException {
        Node model = exhibit.stage(game);
        new BinaryExporter().save(model, folder.resolve("model.j3o").toFile());
        new XMLExporter().save(model, folder.resolve("model.xml").toFile());
        AssetManager assets = Assets.in(folder);
        List<Spatial> copies = List.of(
                model.clone().deepClone(),
                assets.loadModel("model.j3o"),
                assets.loadModel("model.xml"),
                assets.loadModel("model.j3o").clone());
        List<Vector3f> expected = record(model);

        // Each is run and taken down before the next, which it must not have touched.
        for (Spatial copy : copies) {
            root.attachChild(copy);
            game.run(1);
            assertNear(expected, record(copy), 0.01f);
        }
        assertEquals(List.of(), log.lines);
    }

    @Test
    void aCopyGoesOnOnTheOtherBackEnd() {
        Scenes.assumeOpenCl();
        game.physics.setBackend(Backend.OPENCL);
        Node model = Exhibit.CLOTH.stage(game);
        Spatial copy = model.clone();
        List<Vector3f> expected = record(model);
        root.attachChild(copy);
        game.run(2);
        Spatial second = copy.clone();
        game.run(1);
        copy.removeFromParent();

        game.physics.setBackend(Backend.JAVA);
        root.attachChild(second);
        game.run(1);
        int size = expected.size() / FRAMES;
        assertNear(expected.subList(size, expected.size()), record(second).subList(0, expected.size() - size), 0.01f);
    }

    @Test
    void aCopyThatIsMovedAndTurnedTakesItsPinsAlong() throws IOException {
        Node model = Exhibit.CLOTH.stage(game);
        Spatial copy = Copy.BINARY.of(model).move(300, 2, 0).rotate(0, 2, 0);
        List<Vector3f> expected = record(model);
        expected.forEach(point -> copy.localToWorld(point, point));
        VbdClothControl cloth = Exhibit.controlOf((Node) copy, "cloth");
        cloth.setVelocity(copy.getWorldRotation().mult(cloth.getVelocity(null)));
        cloth.setAngularVelocity(copy.getWorldRotation().mult(cloth.getAngularVelocity(null)));
        root.attachChild(copy);
        game.run(1);
        assertNear(expected, record(copy), 0.01f);
    }

    @Test
    void aCopyOfACopyThatHasYetToStepTumblesOn() throws IOException {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 1, 2, 3);
        body.setYoungsModulus(1e4f);
        body.deform(p -> p.x *= 0.7f + p.y);
        body.setAngularVelocity(new Vector3f(3, 4, 5));
        game.run(4);
        Spatial first = body.getSpatial().clone();
        List<Vector3f> expected = record(body.getSpatial());
        root.attachChild(first);
        game.run(1);
        Spatial second = Copy.XML.of(first);
        first.removeFromParent();
        root.attachChild(second);
        game.run(1);
        assertNear(expected, record(second), 0.01f);
    }

    @Test
    void aCopyInRealTimeWaitsForItsBodyAndKeepsItsTears() throws InterruptedException {
        Node model = Exhibit.CLOTH.stage(game);
        game.physics.setPacing(Pacing.REAL_TIME);
        game.run(3);
        Node copy = model.clone(false);
        model.removeFromParent();
        root.attachChild(copy);
        runUntil(() -> Exhibit.<VbdClothControl>controlOf(copy, "cloth").getPieceCount() == 2);
        assertTrue(Drawn.min(copy).y < -0.15f);
    }

    @Test
    void aRopeWindsOn() throws IOException {
        VbdRopeControl rope = game.add(new Geometry("rope"), new VbdRopeControl());
        rope.pinVertices(0);
        game.run(1);
        rope.setLength(0.3f);
        game.run(15);
        Spatial copy = Copy.BINARY.of(rope.getSpatial());
        List<Vector3f> expected = record(rope.getSpatial());
        root.attachChild(copy);
        game.run(1);
        assertNear(expected, record(copy), 0.01f);
    }

    @Test
    void aCopyThatIsChangedStartsAnewAndOneThatNoLongerFitsSaysSo() {
        Node model = Exhibit.CLOTH.stage(game);
        List<Node> copies = Stream.generate(() -> model.clone(false)).limit(3).toList();
        model.removeFromParent();
        Exhibit.<VbdClothControl>controlOf(copies.get(0), "cloth").setResolution(3);
        copies.get(1).scale(2).move(5, 0, 0);
        ((Geometry) ((Node) copies.get(2).move(10, 0, 0)).getChild("cloth")).setMesh(new Sphere(4, 4, 1));
        Exhibit.<VbdClothControl>controlOf(copies.get(2), "cloth").unpinAll();
        copies.forEach(root::attachChild);
        game.run(2);

        for (Node copy : copies) {
            VbdClothControl cloth = Exhibit.controlOf(copy, "cloth");
            assertTrue(cloth.isReady() && cloth.getPieceCount() == 1);
        }
        assertEquals(1, log.count("cloth", "saved state does not fit"));
        assertEquals(1, log.lines.size());
    }

    @ParameterizedTest
    @EnumSource
    void madeTetsAreCopiedAndServeUntilTheModelChanges(Copy copy) throws IOException {
        Geometry cube = (Geometry) Scenes.addCoarseCube(game, 0, 0, 0).getSpatial();
        game.run(2);
        Geometry twin = (Geometry) copy.of(cube).clone();
        KeptTets kept = twin.getControl(VbdSoftBodyControl.class).keptTets;

        // The mesher stops at once on an interrupted thread.
        Thread.currentThread().interrupt();
        Solid solid;
        try {
            solid = kept.solidOf(DrawnModel.capture(twin, List.of(twin)).surface(), 3);
        } finally {
            Thread.interrupted();
        }
        assertSame(solid, kept.solidOf(DrawnModel.capture(twin, List.of(twin)).surface(), 3));
        twin.scale(2);
        assertNotSame(
                solid, kept.solidOf(DrawnModel.capture(twin, List.of(twin)).surface(), 3));
    }

    /** Runs some frames, takes the model out of the scene, and returns its vertices in each frame. */
    private List<Vector3f> record(Spatial model) {
        List<Vector3f> path = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            game.run(1);
            path.addAll(Drawn.vertices(model));
        }
        model.removeFromParent();
        return path;
    }
}
