package org.vbdjme;

import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Scenes;

/** What holds for any scene. The runs are short, since contact soon magnifies rounding. */
@PropertyDefaults(tries = 6, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ScenePropertiesTest {
    private static final int FRAMES = 12;
    /** In metres. A jelly goes twenty times as far. */
    private static final float TOLERANCE = 0.02f;

    @Property(seed = "1")
    void aClosedSceneKeepsItsMomentum(@ForAll long seed) {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            RandomScene scene = new RandomScene(seed, Transform.IDENTITY, true);
            game.physics.setGravity(Vector3f.ZERO);
            game.getRootNode().attachChild(scene.node);
            game.run(1);
            Vector3f before = scene.momentum();

            game.run(2 * FRAMES);

            assertNear(before, scene.momentum(), 2e-3f * before.length());
        }
    }

    @Property(seed = "2")
    void aSceneIsTheSameWhereverItIsAndWhicheverWayIsDown(@ForAll long seed) {
        Random random = new Random(~seed);
        Transform frame = new Transform(
                new Vector3f(random.nextFloat(-50, 50), random.nextFloat(-50, 50), random.nextFloat(-50, 50)),
                new Quaternion().fromAngles(random.nextFloat(6), random.nextFloat(6), random.nextFloat(6)));

        assertNear(run(Backend.JAVA, seed, Transform.IDENTITY), run(Backend.JAVA, seed, frame), TOLERANCE);
    }

    @Property(seed = "3")
    void theBackEndsAgree(@ForAll long seed) {
        Scenes.assumeOpenCl();

        assertNear(
                run(Backend.JAVA, seed, Transform.IDENTITY), run(Backend.OPENCL, seed, Transform.IDENTITY), TOLERANCE);
    }

    @Property(seed = "4")
    void aSavedSceneGoesOnAsItsOriginalDoes(@ForAll long seed) {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            Node original = new RandomScene(seed, Transform.IDENTITY, false).node;
            game.getRootNode().attachChild(original);
            // Before the blows, since a file does not keep the contacts.
            game.run(2);
            Node loaded = BinaryExporter.saveAndLoad(game.getAssetManager(), original);
            game.run(FRAMES - 2);
            List<Vector3f> expected = centres(original);

            original.removeFromParent();
            game.getRootNode().attachChild(loaded);
            game.run(1 + FRAMES - 2);

            assertNear(expected, centres(loaded), TOLERANCE);
        }
    }

    private static List<Vector3f> run(Backend backend, long seed, Transform frame) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Node scene = new RandomScene(seed, frame, false).node;
            game.physics.setGravity(frame.getRotation().mult(game.physics.getGravity()));
            game.getRootNode().attachChild(scene);
            game.run(FRAMES);
            return centres(scene);
        }
    }

    /** Returns each body's centre of mass, in the scene's own space. */
    private static List<Vector3f> centres(Node scene) {
        List<VbdBodyControl> bodies = new ArrayList<>();
        for (Spatial model : scene.getChildren()) {
            VbdControl control = model.getControl(VbdControl.class);
            if (control instanceof VbdChainControl chain) {
                bodies.addAll(chain.getLinks());
            } else if (control instanceof VbdBodyControl body) {
                bodies.add(body);
            }
        }
        return bodies.stream()
                .map(body -> scene.worldToLocal(body.getCenterOfMass(null), null))
                .toList();
    }
}
