package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.assertRefused;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.animation.AnimChannel;
import com.jme3.animation.AnimControl;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Jaime;
import org.vbdjme.testing.Scenes;

/** What a restore does about all that the game may have done since the capture. */
class CaptureTest extends GameTest {
    private VbdSoftBodyControl jelly;
    private VbdCapture capture;

    @BeforeEach
    void throwAJellyAtTheFloor() {
        Scenes.addFloor(game);
        jelly = Scenes.addCube(game, 0, 0.35f, 0);
        jelly.setResolution(2);
        jelly.setVelocity(new Vector3f(1, -1, 0));
        jelly.setAngularVelocity(new Vector3f(0, 1, 2));
    }

    @Test
    void controlsThatHaveYetToBeFoundGoBackWithTheirCommands() {
        VbdChainControl chain = Crates.addChain(game, new Vector3f(3, 1, 0), new Vector3f(3.4f, 1, 0));
        jelly.grab(new Vector3f(0, 0.6f, 0)).moveTo(new Vector3f(0, 1, 0));
        assertEquals(runAfter(this::capture), runAfter(this::restore));
        assertEquals(2, chain.getJoints().size());
    }

    @Test
    void propertiesPinsAndWeatherGoBackAndSolverSettingsStay() {
        Node hook = addNode("hook", 0, 1, 0);
        Pin pin = jelly.pin(Scenes.cubeTop(), hook);
        pin.setStiffness(100);
        game.run(2);
        List<Vector3f> expected = runAfter(this::capture);

        hook.removeFromParent();
        jelly.setYoungsModulus(1e4f);
        jelly.setForce(new Vector3f(500, 0, 0));
        game.physics.setGravity(Vector3f.ZERO);
        game.physics.setThreads(2);
        game.run(2);
        jelly.setEnabled(false);
        assertEquals(List.of(), jelly.getPins());

        root.attachChild(hook);
        assertEquals(expected, runAfter(this::restore));
        assertEquals(List.of(pin), jelly.getPins());
        assertEquals(1e5f, jelly.getYoungsModulus());
        assertEquals(-Scenes.GRAVITY, game.physics.getGravity().y);

        game.physics.setSubsteps(7);
        runAfter(this::restore);
        assertEquals(7, game.physics.getStats().getSubsteps());
    }

    @Test
    void aBodyThatWasBuiltAnewOrSetAsideComesBackAsItWas() {
        game.run(2);
        List<Vector3f> expected = runAfter(this::capture);
        jelly.setResolution(3);
        game.run(2);
        assertEquals(expected, runAfter(this::restore));

        jelly.getSpatial().setLocalScale(0);
        game.run(2);
        assertFalse(jelly.isReady());
        assertEquals(expected, runAfter(this::restore));
        assertNull(jelly.getFailure());
    }

    @Test
    void aBodyThatWasRemovedGoesOnIfItIsAttachedAgainInThatFrame() {
        Mesh own = Cloths.meshOf(jelly);
        Spatial spatial = jelly.getSpatial();
        game.run(2);
        List<Vector3f> expected = runAfter(this::capture);
        spatial.removeFromParent();
        game.run(1);

        runAfter(this::restore);
        assertEquals(0, game.physics.getStats().getBodies());
        assertSame(own, Cloths.meshOf(jelly));
        assertEquals(expected, runAfter(() -> {
            restore();
            root.attachChild(spatial);
        }));

        spatial.removeControl(jelly);
        runAfter(this::restore);
        assertEquals(0, game.physics.getStats().getBodies());
        assertSame(own, ((Geometry) spatial).getMesh());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void aBodyThatWasAddedStartsAnewUnlessItIsDetachedInThatFrame() {
        game.run(2);
        List<Vector3f> expected = runAfter(this::capture);
        VbdRigidBodyControl crate = Crates.add(game, 10, 5, 3, 0);
        game.run(10);

        frame(this::restore);
        Vector3f left = Crates.at(crate);
        assertTrue(left.y < 2.9f);
        game.run(1);
        assertEquals(-Scenes.GRAVITY / 60, crate.getVelocity(null).y, 1e-3);
        assertNear(left, Crates.at(crate), 0.003f);

        crate.getSpatial().removeFromParent();
        assertEquals(expected, runAfter(this::restore));
    }

    @Test
    void aColliderThatIsNotPutBackHasMovedInOneFrame() {
        game.run(20);
        frame(this::capture);
        root.getChild("floor").move(0, -5, 0);
        game.run(1);
        runAfter(this::restore);
        assertEquals(-5.5f, root.getChild("floor").getLocalTranslation().y);
        assertTrue(Drawn.min(jelly.getSpatial()).y < -0.03f);
    }

    @Test
    @SuppressWarnings("deprecation")
    void aBodyOnASkinGoesOnIfTheGamePutsTheAnimationBack() {
        Jaime jaime = new Jaime();
        VbdSoftBodyControl body = game.add(jaime.model.move(5, 1, 0), new VbdSoftBodyControl());
        body.setResolution(4);
        body.pinWeighted(jaime.weigh(point -> point.z < -0.3f ? 0f : 1f)).followSkin();
        jaime.play("Taunt");
        AnimChannel channel = jaime.model.getControl(AnimControl.class).getChannel(0);
        game.run(30);
        float time = channel.getTime();
        List<Vector3f> expected = runAfter(this::capture);
        body.unpinAll();
        game.run(2);
        channel.setTime(time);
        assertEquals(expected, runAfter(this::restore));
    }

    @Test
    void manyFramesCanBeRunAgainWithinOne() {
        game.run(2);
        List<Vector3f> expected = runAfter(this::capture);
        frame(() -> {
            restore();
            for (int frame = 0; frame < 8; frame++) {
                game.physics.update(HeadlessGame.FRAME);
            }
        });
        assertEquals(expected, Drawn.vertices(root));
    }

    @Test
    void realTimeGoesOnFromACaptureEvenOfABodyThatWasBeingBuilt() throws InterruptedException {
        game.physics.setPacing(Pacing.REAL_TIME);
        game.run(1);
        capture();
        runUntil(() -> jelly.getCenterOfMass(null).x > 0.1f);
        restore();
        assertFalse(jelly.isReady());
        assertEquals(new Vector3f(0, 0.35f, 0), Crates.at(jelly));
        runUntil(jelly::isReady);
        assertEquals(1, jelly.getVelocity(null).x, 1e-3);

        runUntil(() -> jelly.getCenterOfMass(null).x > 0.05f);
        capture();
        List<Vector3f> drawn = Drawn.vertices(root);
        runUntil(() -> jelly.getCenterOfMass(null).x > 0.1f);
        restore();
        assertEquals(drawn, Drawn.vertices(root));
        runUntil(() -> jelly.getCenterOfMass(null).x > 0.1f);
    }

    @Test
    void aCaptureGoesOnCloselyOnTheOtherBackEnd() {
        Scenes.assumeOpenCl();
        game.physics.setBackend(Backend.OPENCL);
        game.run(8);
        List<Vector3f> expected = runAfter(this::capture);
        game.physics.setBackend(Backend.JAVA);
        assertNear(expected, runAfter(this::restore), 1e-3f);
        game.physics.setBackend(Backend.OPENCL);
        assertEquals(expected, runAfter(this::restore));
    }

    @Test
    void misuseIsRefusedByNameAndChangesNothing() {
        assertTrue(assertThrows(IllegalStateException.class, this::capture)
                .getMessage()
                .contains("initialised"));
        game.run(2);
        List<Vector3f> expected = runAfter(this::capture);
        jelly.addContactListener(contact -> restore());
        assertEquals(expected, runAfter(() -> {
            restore();
            assertRefused("capture", () -> game.physics.restore(null));
            assertThrows(CompletionException.class, CompletableFuture.runAsync(this::restore)::join);
            try (HeadlessGame other = new HeadlessGame(Backend.JAVA)) {
                other.run(1);
                assertRefused("another VbdAppState", () -> game.physics.restore(other.physics.capture()));
            }
        }));
        assertEquals(1, log.count("a listener cannot capture or restore"));

        game.close();
        game.getStateManager().attach(game.physics);
        game.run(1);
        assertRefused("detached", this::restore);
    }

    private void capture() {
        capture = game.physics.capture();
    }

    private void restore() {
        game.physics.restore(capture);
    }

    /** Runs a frame with some logic and eight more, and returns every vertex that is then drawn. */
    private List<Vector3f> runAfter(Runnable logic) {
        frame(logic);
        game.run(8);
        return Drawn.vertices(root);
    }
}
