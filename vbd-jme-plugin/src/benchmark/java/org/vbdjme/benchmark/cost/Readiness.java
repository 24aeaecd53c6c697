package org.vbdjme.benchmark.cost;

import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Torus;
import java.util.concurrent.locks.LockSupport;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.HeadlessGame;

/** How long a dense model takes to come alive in real time, and the most that one frame spends on it meanwhile. */
record Readiness(double seconds, double longestFrameMillis) {
    static Readiness measure() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.physics.setPacing(Pacing.REAL_TIME);
            Geometry model = new Geometry("torus", new Torus(250, 140, 0.2f, 0.4f));
            game.run(1);
            VbdSoftBodyControl body = game.add(model, new VbdSoftBodyControl());
            long start = System.nanoTime(), longest = 0;
            while (!body.isReady() && body.getFailure() == null) {
                long frameStart = System.nanoTime();
                game.run(1);
                long spent = System.nanoTime() - frameStart;
                longest = Math.max(longest, spent);
                LockSupport.parkNanos((long) (1e9 * HeadlessGame.FRAME) - spent);
            }
            return new Readiness((System.nanoTime() - start) / 1e9, longest / 1e6);
        }
    }
}
