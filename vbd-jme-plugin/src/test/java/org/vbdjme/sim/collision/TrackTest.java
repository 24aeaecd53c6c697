package org.vbdjme.sim.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.junit.jupiter.api.Test;

class TrackTest {
    @Test
    void somethingFastIsATeleportOnlyInItsFirstFrame() {
        Track track = new Track(Transform.IDENTITY);
        long step = 0;
        for (int frame = 1; frame <= 5; frame++) {
            track.aim(
                    new Transform(new Vector3f(2 * frame, 0, 0), new Quaternion().fromAngles(0, 1.5f * frame, 0)),
                    frame);
            for (float share : new float[] {0.5f, 1}) {
                track.advance(new Tick(++step, frame, share));
                assertEquals(step == 1, track.jumped());
                assertEquals(Math.max(2, step), track.now().getTranslation().x, 1e-5f);
            }
        }
    }
}
