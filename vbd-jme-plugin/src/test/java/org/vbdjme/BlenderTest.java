package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.testing.Assets;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;

/** Scenes that a real Blender has exported with the add-on. */
class BlenderTest extends GameTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void export() throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        ProcessBuilder command = new ProcessBuilder(
                "blender --background --factory-startup -noaudio --python-exit-code 1 --python".split(" "));
        List.of("src/test/resources/org/vbdjme/export_scenes.py", "--", "../assets/Blender/vbd_jme.py", folder)
                .forEach(argument -> command.command().add(argument.toString()));
        // The add-on is installed here, and not among the user's own.
        command.environment().put("BLENDER_USER_RESOURCES", folder.toString());
        command.environment().put("BLENDER_USER_SCRIPTS", folder.toString());
        Process blender;
        try {
            blender = command.redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException absent) {
            blender = abort("needs Blender");
        }
        boolean succeeded = blender.waitFor(5, TimeUnit.MINUTES) && blender.exitValue() == 0;
        blender.destroyForcibly();
        // The exporter prints what a hook throws, and goes on.
        String printed = Files.readString(output);
        assertTrue(succeeded && !printed.contains("Traceback"), printed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yard.glb", "yard.gltf"})
    void aYardMoves(String file) {
        root.attachChild(Assets.in(folder).loadModel(file));
        Spatial flag = root.getChild("Flag"), jelly = root.getChild("Jelly"), flap = root.getChild("Flap");
        List<Vector3f> before = Drawn.vertices(flag);
        Vector3f ropeTop = Drawn.max(root.getChild("Rope"));
        game.physics.setWind(new Vector3f(2, 0, 4));
        game.run(30);

        List<Vector3f> after = Drawn.vertices(flag);
        for (int v = 0; v < before.size(); v++) {
            assertEquals(before.get(v).x < -0.49f, before.get(v).distance(after.get(v)) < 1e-4f, "is on the hoist");
        }
        assertTrue(Drawn.max(flag).z > 0.3f);
        VbdClothControl cloth = flag.getControl(VbdClothControl.class);
        assertEquals(0.06f, cloth.getMass(), 1e-4f, "silk");
        assertEquals(6, cloth.getResolution());
        assertSame(flag.getParent(), cloth.getPins().get(0).getAnchor().getParent(), "the object, not the mesh");
        assertEquals(125, jelly.getControl(VbdSoftBodyControl.class).getMass(), 1);
        assertEquals(0, Drawn.min(jelly).y, 0.1f);
        assertEquals(ropeTop.y, Drawn.max(root.getChild("Rope")).y, 0.03f);
        assertTrue(Drawn.min(root.getChild("Rope")).y < 1.5f);
        assertEquals(
                3,
                root.getChild("Chain")
                        .getControl(VbdChainControl.class)
                        .getJoints()
                        .size());
        assertEquals(0, 2 - 0.6f - Drawn.min(root.getChild("Chain")).y, 0.2f);
        assertNear(new Vector3f(-3.5f, 2, -2), flap.localToWorld(new Vector3f(-0.5f, 0, 0), null), 0.01f);
        assertTrue(flap.getWorldTranslation().y < 1.6f);
        assertEquals(List.of(), log.lines);
    }

    @Test
    void thePluginTakesAllThatThePanelOffers() {
        Node catalogue = (Node) Assets.in(folder).loadModel("catalogue.glb");
        assertEquals(List.of(), VbdTags.toControls(catalogue));
        assertTrue(catalogue.getQuantity() > 100);
        catalogue.getChildren().forEach(sample -> assertEquals(1, sample.getNumControls(), sample.getName()));
    }
}
