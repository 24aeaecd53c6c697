package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.shorten;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Layout;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/**
 * Drags a patch of a body by damped springs. A pointer can leap, or dive under the floor, so the hand chases it with a
 * bounded acceleration and never gets far from the patch.
 */
public final class Hand extends Hold {
    /** The whole body on the springs would swing at this many rad/s. */
    private static final float FREQUENCY = 40;
    /** In m/s^2. */
    private static final float MOST_ACCELERATION = 50;
    /** The springs' stretch at twice that acceleration. */
    private static final float LEASH = 2 * MOST_ACCELERATION / (FREQUENCY * FREQUENCY);

    private final Transform pose;
    private final Vector3f target;
    private final Vector3f velocity = new Vector3f();
    /** From the patch's centre to the hand, when the springs are slack. */
    private final Vector3f reach = new Vector3f();

    private final Vector3f term = new Vector3f();
    private Patch patch = new Patch(new int[0], new float[0]);

    /** Makes a hand at a world point. */
    public Hand(Vector3f point) {
        super(Layout.SPRING, new Track(new Transform(point)), Vector3f.UNIT_Y, false);
        pose = new Transform(point);
        target = point.clone();
    }

    /** Says where the hand should go. */
    public void moveTo(Vector3f point) {
        target.set(point);
    }

    int[] choose(Body body) {
        body.origin.toLocal(target, reach);
        patch = Patch.around(body, reach);
        reach.subtractLocal(patch.centre(body, term));
        return patch.vertices();
    }

    @Override
    boolean advance(Body body, Tick tick) {
        Vector3f position = pose.getTranslation();
        float distance = target.subtract(position, term).length();
        // The speed from which it can still stop in time.
        float speed = Math.min(distance / (2 * World.STEP), FastMath.sqrt(MOST_ACCELERATION * distance));
        term.normalizeLocal().multLocal(speed).subtractLocal(velocity);
        velocity.addLocal(shorten(term, MOST_ACCELERATION * World.STEP));

        addTo(position, World.STEP, velocity);
        body.origin.toWorld(patch.centre(body, term).addLocal(reach), term).subtractLocal(position);
        float excess = term.length() - LEASH;
        if (excess > 0) {
            // Turning the excess into speed would swing the hand about its leash for ever.
            position.addLocal(shorten(term, excess));
            addTo(velocity, Math.max(0, -velocity.dot(term.normalizeLocal())), term);
        }
        track.aim(pose, Track.NO_FRAME);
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
        records[at + Layout.HOLD_STIFFNESS] = mass * FREQUENCY * FREQUENCY;
        records[at + Layout.HOLD_DAMPER] = mass * FREQUENCY / h;
    }
}
