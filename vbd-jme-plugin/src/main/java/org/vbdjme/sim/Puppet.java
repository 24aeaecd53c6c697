package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.Rigging;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** A skin that the game animates. As with a {@link Track}, frames give its joints' matrices and steps sample them. */
public final class Puppet {
    private final Rigging rigging;
    private final float[] normals;
    private final float[] left;
    private final float[] now;
    private final float[] result = new float[3];
    private float[] target;
    private long aimedAt = Track.NO_FRAME;
    private long step = -1;

    /** Starts at rest. The rigging has a point, and a normal in the same space, for each of a body's first vertices. */
    public Puppet(Rigging rigging, float[] normals, float[] matrices) {
        this.rigging = rigging;
        this.normals = normals;
        target = matrices;
        left = matrices.clone();
        now = matrices.clone();
    }

    /** Says how a frame has posed it. The array is kept. */
    public void aim(float[] matrices, long frame) {
        target = matrices;
        aimedAt = frame;
    }

    /** Takes one step, unless it has just taken that one. */
    void advance(Tick tick) {
        if (tick.step() != step) {
            step = tick.step();
            float share = aimedAt == tick.frame() && tick.share() < 0.999f ? tick.share() : 1;
            for (int i = 0; i < now.length; i++) {
                left[i] = now[i];
                now[i] = share == 1 ? target[i] : now[i] + share * (target[i] - now[i]);
            }
        }
    }

    /** Returns the matrices at the end of the step. The caller must not change them. */
    public float[] now() {
        return now;
    }

    /** Returns where the skin has each vertex. */
    public float[] positions() {
        float[] positions = new float[rigging.points().length];
        for (int v = 0; v < positions.length / 3; v++) {
            rigging.carry(v, now, rigging.points(), 1, positions, 3 * v);
        }
        return positions;
    }

    boolean changed() {
        return !Arrays.equals(left, now);
    }

    Vector3f point(int vertex, boolean atEnd, Vector3f store) {
        rigging.carry(vertex, atEnd ? now : left, rigging.points(), 1, result, 0);
        return Packed.load(result, 0, store);
    }

    Vector3f normal(int vertex, Vector3f store) {
        rigging.carry(vertex, now, normals, 0, result, 0);
        return Packed.load(result, 0, store).normalizeLocal();
    }
}
