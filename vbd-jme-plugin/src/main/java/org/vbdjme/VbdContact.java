package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.World;

/**
 * All the contact between two things in one step of 1/60 s, as one of them feels it. It never changes, so it may be
 * kept. Vectors are in world axes, and each getter makes a new one.
 */
public final class VbdContact {
    /** Where a contact is in its life. */
    public enum Phase {
        /** The two did not touch in the step before. */
        BEGAN,
        /** They still touch. While they sleep there are no steps, and so nothing is heard. */
        CONTINUED,
        /** They have parted, or one has left the simulation. The point and normal are the last, with no impulse. */
        ENDED
    }

    private final Phase phase;
    private final VbdControl control;
    private final Spatial spatial;
    private final Object other;
    private final @Nullable Spatial otherSpatial;
    private final Vector3f point;
    private final Vector3f normal;
    private final Vector3f impulse;
    private final float normalImpulse;

    /** Copies the pair's state, as its body feels it or else as the other Control does. */
    VbdContact(Phase phase, ContactPair pair, @Nullable VbdControl opposite) {
        this.phase = phase;
        control = opposite == null ? pair.body : opposite;
        spatial = opposite == null || pair.otherSpatial == null ? pair.spatial : pair.otherSpatial;
        other = opposite == null ? pair.other : pair.body;
        otherSpatial = opposite == null ? pair.otherSpatial : pair.spatial;
        float sign = opposite == null ? 1 : -1;
        point = pair.point.clone();
        normal = pair.normal.mult(sign);
        impulse = phase == Phase.ENDED ? new Vector3f() : pair.impulse.mult(sign);
        normalImpulse = phase == Phase.ENDED ? 0 : pair.pressure;
    }

    /** Returns whether the contact has just begun, goes on or has ended. */
    public Phase getPhase() {
        return phase;
    }

    /** Returns the Control that is listened to. For a listener on the AppState, it is one of the pair's bodies. */
    public VbdControl getControl() {
        return control;
    }

    /** Returns the spatial that this Control had when the contact began. */
    public Spatial getSpatial() {
        return spatial;
    }

    /** Returns what it touches: another {@link VbdControl}, or one of Minie's {@code PhysicsCollisionObject}s. */
    public Object getOther() {
        return other;
    }

    /** Returns the spatial that the other had when the contact began, or null if that is not a {@link VbdControl}. */
    public @Nullable Spatial getOtherSpatial() {
        return otherSpatial;
    }

    /** Returns the world point at which the load acts as a whole. For a ring that lies flat, that is in its hole. */
    public Vector3f getPoint() {
        return point.clone();
    }

    /** Returns the mean unit normal, from the other thing towards this one. It means little in a squeeze. */
    public Vector3f getNormal() {
        return normal.clone();
    }

    /** Returns the impulse that this one received in the step, friction included, in N s. */
    public Vector3f getImpulse() {
        return impulse.clone();
    }

    /** Returns that impulse as a mean force, in newtons. At rest on a floor, it balances the weight. */
    public Vector3f getForce() {
        return impulse.divide(World.STEP);
    }

    /** Returns how hard the two pressed: the sum of the sizes of the normal impulses, in N s. A squeeze counts too. */
    public float getNormalImpulse() {
        return normalImpulse;
    }

    @Override
    public String toString() {
        return phase + " between \"" + spatial.getName() + "\" and "
                + (otherSpatial == null ? other : "\"" + otherSpatial.getName() + "\"") + " at " + point + ", "
                + normalImpulse + " N s";
    }
}
