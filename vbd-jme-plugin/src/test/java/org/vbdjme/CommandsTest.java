package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Properties, forces, impulses, grabs and statistics. */
class CommandsTest extends GameTest {
    private final VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);

    @Test
    void aValueOutOfRangeIsRefusedWithPropertyValueAndRange() {
        VbdAppState state = game.physics;
        assertRefused(() -> body.setYoungsModulus(-5), "youngsModulus", "-5", "from 1");
        assertRefused(() -> body.setPoissonRatio(0.5f), "poissonRatio", "0.5", "0.499");
        assertRefused(() -> body.setDensity(Float.NaN), "density", "NaN", "from 0.001");
        assertRefused(() -> body.setDamping(2), "damping", "2.0", "to 1");
        assertRefused(() -> body.setFriction(-1), "friction", "-1", "from 0");
        assertRefused(() -> body.setResolution(65), "resolution", "65", "1 to 64");
        assertRefused(() -> body.setVelocity(Vector3f.NAN), "velocity", "NaN", "finite");
        assertRefused(() -> body.applyImpulse(null), "impulse", "null", "finite");
        assertRefused(() -> body.pin(null), "volume", "null");
        assertRefused(() -> body.pinToLine(Scenes.cubeTop(), Vector3f.ZERO), "direction", "longer than 0");
        assertRefused(() -> new VbdColliderControl().setFriction(101), "friction", "101", "to 100");
        assertRefused(() -> state.setSubsteps(0), "substeps", "is 0", "1 to 1000");
        assertRefused(() -> state.setIterations(-1), "iterations", "-1", "1 to 1000");
        assertRefused(() -> state.setGravity(Vector3f.POSITIVE_INFINITY), "gravity", "Infinity", "finite");
        assertRefused(() -> state.setBackend(null), "backend", "null");
        assertEquals(1e5f, body.getYoungsModulus());
        assertEquals(List.of(), body.getPins());
    }

    @Test
    void aGetterReturnsWhatWasJustSetAndKeepsItThroughOlderSnapshots() {
        weightless();
        game.run(3);
        Vector3f velocity = new Vector3f(1, 2, 3);
        body.setVelocity(velocity);
        body.applyImpulse(new Vector3f(Scenes.CUBE_MASS, 0, 0));
        body.setAngularVelocity(Vector3f.UNIT_Y);
        velocity.zero();
        for (int frame = 0; frame < 4; frame++) {
            assertNear(new Vector3f(2, 2, 3), body.getVelocity(null), 2e-3f);
            assertNear(Vector3f.UNIT_Y, body.getAngularVelocity(null), 0.01f);
            game.run(1);
        }
        body.setDensity(500);
        assertEquals(Scenes.CUBE_MASS / 2, body.getMass(), 0.1f);
    }

    @Test
    void aForceLastsUntilItIsChanged() {
        weightless();
        body.setForce(new Vector3f(2 * Scenes.CUBE_MASS, 0, 0));
        game.run(60);
        body.setForce(Vector3f.ZERO);
        game.run(30);
        assertNear(new Vector3f(2, 0, 0), body.getVelocity(null), 0.01f);
    }

    @Test
    void anImpulseOffCentreSpinsTheBodyAsMechanicsSays() {
        weightless();
        body.setResolution(8);
        body.applyImpulse(new Vector3f(0, 0, 10), new Vector3f(0.25f, 0, 0));
        game.run(30);
        float inertia = Scenes.CUBE_MASS * FastMath.sqr(Scenes.CUBE_SIDE) / 6;
        assertNear(new Vector3f(0, 0, 10 / Scenes.CUBE_MASS), body.getVelocity(null), 1e-3f);
        assertNear(new Vector3f(0, -2.5f / inertia, 0), body.getAngularVelocity(null), 0.05f * 2.5f / inertia);
    }

    @Test
    void aSofterMaterialHangsLowerWithoutARestart() {
        body.pin(Scenes.cubeTop());
        assertTrue(Scenes.runUntilAsleep(game, body, 900));
        float sag = Drawn.size(body.getSpatial()).y - Scenes.CUBE_SIDE;
        body.setYoungsModulus(5e4f);
        game.run(2);
        assertTrue(Drawn.size(body.getSpatial()).y > Scenes.CUBE_SIDE + sag);
        assertTrue(Scenes.runUntilAsleep(game, body, 900));
        assertEquals(2 * sag, Drawn.size(body.getSpatial()).y - Scenes.CUBE_SIDE, 0.2f * sag);
        assertEquals(5e4f, body.getEffectiveYoungsModulus());
    }

    @Test
    void aGrabCarriesTheBodyAndThrowsIt() {
        Grab grab = body.grab(new Vector3f(0, 0.25f, 0));
        grab.moveTo(new Vector3f(0, 2, 0));
        game.run(180);
        assertNear(new Vector3f(0, 1.7f, 0), body.getCenterOfMass(null), 0.15f);

        for (int i = 1; i <= 120; i++) {
            grab.moveTo(new Vector3f(2 * i / 60f, 2, 0));
            game.run(1);
        }
        grab.release();
        grab.release();
        game.run(2);
        Vector3f thrown = body.getVelocity(null);
        game.run(30);
        assertEquals(2, thrown.x, 1);
        assertNear(thrown.add(0, -Scenes.GRAVITY / 2, 0), body.getVelocity(null), 0.02f);
    }

    @Test
    void aGrabKeepsUpWithAFastHand() {
        Grab grab = body.grab(Vector3f.ZERO);
        for (int i = 1; i <= 60; i++) {
            grab.moveTo(new Vector3f(6 * i / 60f, 0, 0));
            game.run(1);
        }
        assertEquals(6, body.getVelocity(null).x, 0.5f);
        assertEquals(6, body.getCenterOfMass(null).x, 0.9f);
    }

    @Test
    void statisticsCountWhatWasSolved() {
        body.setTetMesh(Blocks.of(2, 2, 2, 0.25f));
        VbdSoftBodyControl paused = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(2);
        paused.setEnabled(false);
        game.run(2);
        game.frame(0, () -> {});

        VbdStats stats = game.physics.getStats();
        assertEquals(4, stats.getSteps());
        assertEquals(27, stats.getVertices());
        assertTrue(stats.toString().startsWith("1 of 2 bodies awake (27 vertices)"), stats::toString);
    }

    private static void assertRefused(Executable call, String... words) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(Stream.of(words).allMatch(message::contains), message);
    }
}
