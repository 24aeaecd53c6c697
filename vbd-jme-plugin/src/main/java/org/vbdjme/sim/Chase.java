package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.shorten;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.vbdjme.sim.collision.Track;

/**
 * Moves a hand that holds a body on a spring. A pointer can leap, or dive under the floor, so the hand chases it with a
 * bounded acceleration and never gets far from what it holds.
 */
public final class Chase {
    /** The whole body on the spring would swing at this many rad/s. */
    private static final float FREQUENCY = 40;
    /** In m/s^2. */
    private static final float MOST_ACCELERATION = 50;
    /** The spring's stretch at twice that acceleration. */
    private static final float LEASH = 2 * MOST_ACCELERATION / (FREQUENCY * FREQUENCY);

    /** Where the pointer is. */
    public final Vector3f target;

    private final Track track;
    private final Transform pose;
    private final Vector3f velocity = new Vector3f();
    private final Vector3f lastSlack;
    private final Vector3f term = new Vector3f();

    /** Starts at rest, at the world point where the hand's track is. */
    public Chase(Vector3f point, Track track) {
        this.track = track;
        pose = new Transform(point);
        target = point.clone();
        lastSlack = point.clone();
    }

    /** Returns the stiffness of the spring that holds some mass, in N/m. */
    public static float stiffness(float mass) {
        return mass * FREQUENCY * FREQUENCY;
    }

    /** Returns its damping, in N s/m. */
    public static float damping(float mass) {
        return mass * FREQUENCY;
    }

    /** Aims the track for the next step, given where the hand would leave the spring slack. */
    public void advance(Vector3f slack) {
        Vector3f position = pose.getTranslation();
        float distance = target.subtract(position, term).length();
        // The speed from which it can still stop in time.
        float speed = Math.min(distance / (2 * World.STEP), FastMath.sqrt(MOST_ACCELERATION * distance));
        term.normalizeLocal().multLocal(speed).subtractLocal(velocity);
        velocity.addLocal(shorten(term, MOST_ACCELERATION * World.STEP));

        addTo(position, World.STEP, velocity);
        // The leash is measured from where the body will be. From where it is, it would cap the speed at 4 m/s.
        shorten(slack.subtract(lastSlack, term), velocity.length() * World.STEP);
        lastSlack.set(slack);
        float excess = term.addLocal(lastSlack).subtractLocal(position).length() - LEASH;
        if (excess > 0) {
            // Turning the excess into speed would swing the hand about its leash for ever.
            position.addLocal(shorten(term, excess));
            addTo(velocity, Math.max(0, -velocity.dot(term.normalizeLocal())), term);
        }
        track.aim(pose, Track.NO_FRAME);
    }
}
