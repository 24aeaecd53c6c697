package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Packed;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** Pins vertices to the origin of a frame. Any that are not there are drawn to it, and not snatched. */
public final class Tie extends Hold {
    /** In m/s. */
    private static final float SPEED = 3;

    private final Vector3f term = new Vector3f();
    private float[] before = new float[0];

    /** Makes one. */
    public Tie(Track frame) {
        super(Layout.PIN, frame, Vector3f.UNIT_Y, true);
    }

    @Override
    boolean advance(Body body, Tick tick) {
        if (before.length != points.length) {
            before = new float[points.length];
        }
        System.arraycopy(points, 0, before, 0, points.length);
        for (int at = 0; at < points.length; at += 3) {
            float distance = Packed.load(points, at, term)
                    .multLocal(track.now().getScale())
                    .length();
            float left = distance > SPEED * World.STEP ? 1 - SPEED * World.STEP / distance : 0;
            Packed.store(points, at, Packed.load(points, at, term).multLocal(left));
        }
        return super.advance(body, tick) || !Arrays.equals(before, points);
    }

    @Override
    Vector3f point(Body body, int i, boolean atEnd, Vector3f store) {
        return Packed.load(atEnd || before.length != points.length ? points : before, 3 * i, store);
    }
}
