package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.asset.plugins.FileLocator;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** Other people's files, with no settings. */
class RealModelsTest extends GameTest {
    @ParameterizedTest
    @ValueSource(strings = {"Models/Jaime/Jaime.j3o", "Models/gltf/duck/Duck.gltf"})
    void aModelLandsInOnePieceAndGetsItsMeshesBack(String name) {
        Spatial model = SharedFiles.assets().loadModel(name);
        model.move(0, 0.2f - Drawn.min(model).y, 0);
        List<Vector3f> rest = Drawn.vertices(model);
        Transform start = model.getLocalTransform().clone();
        float size = Drawn.size(model).length();
        Scenes.addFloor(game);
        VbdSoftBodyControl body = game.add(model, new VbdSoftBodyControl());
        game.run(2);
        assertNear(rest, Drawn.vertices(model), 3e-3f);
        game.run(120);

        assertEquals(List.of(), log.lines);
        assertEquals(0, Drawn.min(model).y, 0.02f * size);
        assertEquals(size, Drawn.size(model).length(), 0.2f * size);
        model.removeControl(body);
        model.setLocalTransform(start);
        assertNear(rest, Drawn.vertices(model), 1e-5f);
    }

    @Test
    void aTetFileLoadsOnceTheStateIsInitialisedAndBecomesABody() {
        game.getAssetManager().registerLocator(SharedFiles.path("meshes/tets").toString(), FileLocator.class);
        Scenes.addFloor(game);
        game.run(1);
        TetMesh tets = (TetMesh) game.getAssetManager().loadAsset("beam.node");
        Geometry model = new Geometry("beam", VbdSoftBodyControl.surfaceOf(tets));
        VbdSoftBodyControl body = game.add(model.move(0, 0.1f - Drawn.min(model).y, 0), new VbdSoftBodyControl());
        body.setTetMesh(tets);
        game.run(2);
        assertEquals(tets.getTetCount(), game.physics.getStats().getTets());
        game.run(60);

        assertEquals(1, body.getMass() / (1000 * tets.getVolume()), 1e-3f);
        assertEquals(0, Drawn.min(model).y, 0.01f * Drawn.size(model).length());
    }

    @Test
    void tetsNeedNoGeometry() {
        VbdSoftBodyControl body = game.add(new Node("unseen"), new VbdSoftBodyControl());
        body.setTetMesh(Blocks.of(2, 2, 2, 0.25f));
        game.run(61);
        assertNull(body.getFailure());
        assertEquals(-Scenes.GRAVITY / 2, body.getSpatial().getLocalTranslation().y, 0.01f);
    }
}
