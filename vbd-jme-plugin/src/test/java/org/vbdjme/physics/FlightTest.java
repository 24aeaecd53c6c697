package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Vector3f;
import org.vbdjme.Backend;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Bodies that touch nothing keep their momenta, however they are damped. */
class FlightTest {
    @OnBothBackends
    void aThrownSpinningCubeKeepsBothMomenta(Backend backend) {
        for (float damping : new float[] {0, 0.3f, 1}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                game.physics.setGravity(Vector3f.ZERO);
                VbdSoftBodyControl cube =
                        damping == 0.3f ? Scenes.addCube(game, 0, 0, 0) : Scenes.addCoarseCube(game, 0, 0, 0);
                Vector3f velocity = new Vector3f(2, 1, -2), spin = new Vector3f(3, 0, 4);
                cube.setDamping(damping);
                cube.setVelocity(velocity);
                cube.setAngularVelocity(spin);
                game.run(121);
                Drawn.assertNear(velocity, cube.getVelocity(null), 0.003f);
                Drawn.assertNear(velocity.mult(2), cube.getCenterOfMass(null), 0.006f);
                // A cube's inertia is the same about every axis.
                Drawn.assertNear(spin, cube.getAngularVelocity(null), 0.05f * spin.length());
            }
        }
    }

    @OnBothBackends
    void dampingLeavesFreeFallAlone(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0, 0);
            cube.setDamping(1);
            cube.deform(point -> point.x *= 0.7f);
            game.run(121);
            assertEquals(-2 * Scenes.GRAVITY, cube.getVelocity(null).y, 0.02f);
            assertEquals(-2 * Scenes.GRAVITY, cube.getCenterOfMass(null).y, 0.02f);
        }
    }
}
