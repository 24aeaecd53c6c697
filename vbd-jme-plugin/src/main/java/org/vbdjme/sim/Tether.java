package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Packed;
import org.vbdjme.sim.collision.Track;

/** Keeps each vertex within a distance of its point, and in front of a backstop behind that. */
public final class Tether extends Hold {
    /** Stands for no limit, and still leaves a gap that a float can square. */
    private static final float FAR = 1e6f;

    private final float[] reaches;
    private final float[] backstops;
    private final float[] normals;

    private final Vector3f normal = new Vector3f();

    /** Makes one from two distances, in metres and perhaps infinite, and a normal at rest, for each first vertex. */
    public Tether(Track frame, float[] reaches, float[] backstops, float[] normals) {
        super(Layout.TETHER, frame, Vector3f.UNIT_Y, true);
        this.reaches = reaches;
        this.backstops = backstops;
        this.normals = normals;
    }

    @Override
    void complete(Body body, int i, float h, float[] records, int at) {
        int first = body.originalOf(vertices[i]);
        if (skin == null) {
            taken.getRotation().multLocal(Packed.load(normals, 3 * first, normal));
        } else {
            skin.normal(first, normal);
        }
        Packed.store(records, at + Layout.HOLD_AXIS, track.now().getRotation().multLocal(normal));
        records[at + Layout.HOLD_REACH] = Math.min(FAR, reaches[first]);
        records[at + Layout.HOLD_BACKSTOP] = Math.min(FAR, backstops[first]);
    }
}
