package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bullet.BulletAppState.ThreadingType;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.Pacing;
import org.vbdjme.VbdClothControl;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** The coupling holds at any frame rate, on either of Minie's threads, and however late the solver is. */
class PacingTest extends MinieTest {
    private final Bridge door;

    PacingTest() {
        game.run(1);
        door = Bridge.to(game.physics);
    }

    /** Runs frames with the worker exactly so many behind. With none, that is lockstep; with many, time is dropped. */
    private void play(int framesASecond, int late, float seconds) {
        game.physics.setPacing(late == 0 ? Pacing.LOCKSTEP : Pacing.REAL_TIME);
        Semaphore allowed = new Semaphore(0), done = new Semaphore(0);
        int frames = (int) (seconds * framesASecond);
        try {
            for (int frame = 0; frame < frames; frame++) {
                game.frame(1f / framesASecond, () -> door.post(world -> allowed.acquireUninterruptibly()));
                door.post(world -> done.release());
                if (frame >= late) {
                    allowed.release();
                    done.acquireUninterruptibly();
                }
            }
        } finally {
            allowed.release(frames);
            game.physics.setPacing(Pacing.LOCKSTEP);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "60, 0, PARALLEL",
        "30, 0, SEQUENTIAL",
        "144, 0, SEQUENTIAL",
        "30, 1, PARALLEL",
        "60, 3, SEQUENTIAL",
        "144, 5, PARALLEL"
    })
    void aBlowKeepsMomentum(int framesASecond, int late, ThreadingType threading) {
        bullet.setThreadingType(threading);
        assertBlowIsFair(1, () -> play(framesASecond, late, 0.75f));
    }

    @ParameterizedTest
    @CsvSource({"30, 1, PARALLEL", "60, 3, SEQUENTIAL", "144, 5, SEQUENTIAL", "60, 7, PARALLEL"})
    void aHammockCatchesAndHoldsABall(int framesASecond, int late, ThreadingType threading) {
        bullet.setThreadingType(threading);
        VbdClothControl hammock = addHammock(7);
        game.run(1);
        RigidBodyControl ball = addBall();
        ball.setLinearVelocity(new Vector3f(0, -3, 0));
        play(framesASecond, late, late > 5 ? 6 : 3);
        game.run(2);
        assertEquals(Drawn.min(hammock.getSpatial()).y + 0.1f, ball.getPhysicsLocation().y, 0.02f);
        assertTrue(ball.getPhysicsLocation().y < 0);
    }

    @ParameterizedTest
    @CsvSource({"60, 20", "15, 3"})
    void aCrateLandsOnAJellyThoughTheSolverIsFarBehind(int framesASecond, int late) {
        addFloor();
        Scenes.addCoarseCube(game, 0, 0.25f, 0);
        game.run(1);
        RigidBodyControl crate = add(new BoxCollisionShape(0.15f), 10, 0, 1.5f, 0);
        play(framesASecond, late, 12);
        game.run(60);
        assertEquals(0.635f, crate.getPhysicsLocation().y, 0.02f);
    }

    @Test
    void lockstepGivesTheSameResultOnEitherThread() {
        assertEquals(heap(ThreadingType.SEQUENTIAL), heap(ThreadingType.PARALLEL));
    }

    /** Returns where three crates are after falling on a jelly, in a game of their own. */
    private static List<Vector3f> heap(ThreadingType threading) {
        PacingTest other = new PacingTest();
        try {
            other.bullet.setThreadingType(threading);
            other.addFloor();
            Scenes.addCoarseCube(other.game, 0, 0.25f, 0);
            List<RigidBodyControl> crates = IntStream.range(0, 3)
                    .mapToObj(i -> other.addCrate(10, 0.1f * i, 0.8f + 0.55f * i, 0.05f * i))
                    .toList();
            other.game.run(50);
            return crates.stream().map(RigidBodyControl::getPhysicsLocation).toList();
        } finally {
            other.stopBullet();
            other.game.close();
            other.log.close();
        }
    }

    @Test
    void aBallStaysInItsHammockWhenTheClocksDisagree() {
        VbdClothControl hammock = addHammock(7);
        RigidBodyControl ball = addBall();
        game.run(60);
        for (float speed : new float[] {2, 0, 0.5f, 1}) {
            bullet.setSpeed(speed);
            game.run(30);
            assertInHammock(ball, hammock);
        }
        space().setAccuracy(1f / 240);
        game.run(30);
        assertInHammock(ball, hammock);
    }
}
