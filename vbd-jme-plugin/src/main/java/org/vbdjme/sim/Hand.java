package org.vbdjme.sim;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Layout;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** Drags a patch of a body by damped springs, to a point that {@link Chase chases} the pointer. */
public final class Hand extends Hold {
    private final Chase chase;
    /** From the patch's centre to the hand, when the springs are slack. */
    private final Vector3f reach = new Vector3f();

    private final Vector3f term = new Vector3f();
    private Patch patch = new Patch(new int[0], new float[0]);

    /** Makes a hand at a world point. */
    public Hand(Vector3f point) {
        super(Layout.SPRING, new Track(new Transform(point)), Vector3f.UNIT_Y, false);
        chase = new Chase(point, track);
    }

    /** Says where the hand should go. */
    public void moveTo(Vector3f point) {
        chase.target.set(point);
    }

    int[] choose(Body body) {
        body.origin.toLocal(chase.target, reach);
        patch = Patch.around(body, reach);
        reach.subtractLocal(patch.centre(body, term));
        return patch.vertices();
    }

    @Override
    boolean advance(Body body, Tick tick) {
        chase.advance(body.origin.toWorld(patch.centre(body, term).addLocal(reach), term));
        return super.advance(body, tick);
    }

    @Override
    void carryOver(int[] nextVertices, int[] indices) {
        super.carryOver(nextVertices, indices);
        patch = Patch.weighted(
                nextVertices,
                Arrays.stream(indices).mapToDouble(i -> patch.shares()[i]).toArray());
    }

    @Override
    void complete(Body body, int i, float h, float[] records, int at) {
        float mass = patch.shares()[i] * body.mass();
        records[at + Layout.HOLD_STIFFNESS] = Chase.stiffness(mass);
        records[at + Layout.HOLD_DAMPER] = Chase.damping(mass) / h;
    }
}
