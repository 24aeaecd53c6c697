package org.vbdjme.sim;

import static org.vbdjme.backend.JointLayout.STATE_IMPULSE;
import static org.vbdjme.backend.JointLayout.STATE_MOMENT;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.sim.collision.Constraint;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/**
 * Joins a frame on a rigid body to one on another, or on something that the game moves. A frame's x axis is the
 * hinge's or the slider's, and the middle of a ball's cone.
 */
public final class Joint {
    /** What it leaves free. */
    public enum Kind {
        /** Every turn. */
        BALL,
        /** The turn about x. */
        HINGE,
        /** The move along x. */
        SLIDER,
        /** Nothing. */
        FIXED,
        /** Everything. Its limits, its spring and its motor act on the distance. */
        DISTANCE
    }

    /**
     * A frame, and what carries it.
     *
     * @param body the body, or null
     * @param track the track, if there is no body
     * @param frame in the space of the body's model or of the track
     */
    public record End(@Nullable RigidBody body, @Nullable Track track, Transform frame) {
        /** Returns one on a body. */
        public static End on(RigidBody body, Transform frame) {
            return new End(body, null, frame.clone());
        }

        /** Returns one on a track. */
        public static End on(Track track, Transform frame) {
            return new End(null, track, frame.clone());
        }

        /** All tracks count as one. */
        boolean sharesCarrier(End other) {
            return body == other.body;
        }
    }

    /**
     * How it acts on its coordinate: an angle in radians, or a length in metres. A ball's limit is on its swing, its
     * spring on every turn and its motor on its twist.
     *
     * @param kind the kind
     * @param lower the least coordinate
     * @param upper the greatest
     * @param stiffness of the spring
     * @param damping of the dashpot beside that
     * @param rest the coordinate that the spring pulls toward
     * @param motorSpeed the rate that the motor keeps
     * @param motorForce the most that it can give
     * @param breakingForce the mean force in a step at which it breaks
     * @param breakingTorque the same, of torque
     * @param colliding whether its two bodies collide
     */
    public record Terms(
            Kind kind,
            float lower,
            float upper,
            float stiffness,
            float damping,
            float rest,
            float motorSpeed,
            float motorForce,
            float breakingForce,
            float breakingTorque,
            boolean colliding) {
        /** Returns those of an unbreakable joint with no limit, spring or motor. */
        public static Terms of(Kind kind) {
            float endless = Float.POSITIVE_INFINITY;
            return new Terms(kind, -endless, endless, 0, 0, 0, 0, 0, endless, endless, false);
        }
    }

    /** Hears what becomes of a joint, on the world's thread. */
    public interface Observer {
        /** Hears nothing. */
        Observer NONE = new Observer() {};

        /** It has been solved. */
        default void stepped(Joint joint) {}

        /** It has broken, and left the world. */
        default void broke(Joint joint) {}
    }

    /** In metres: the most that any joint spans. */
    private static final float LONGEST = 1e6f;

    final End first, second;
    Observer observer = Observer.NONE;

    private final Constraint constraint;
    private final JointRows rows;
    private final Vector3f term = new Vector3f();
    private final Transform placed = new Transform();
    private Terms terms;
    private boolean attached;
    /** The steps for which its frames have been too far apart to bring together. */
    private int astray;

    /**
     * Makes one.
     *
     * @throws IllegalArgumentException if both ends are on one body
     */
    public Joint(End first, End second, Terms terms) {
        if (first.body != null && first.body == second.body) {
            throw new IllegalArgumentException("a joint cannot join a body to itself");
        }
        this.first = first;
        this.second = second;
        this.terms = terms;
        constraint = new Constraint(
                first.body == null ? null : first.body.actor, second.body == null ? null : second.body.actor);
        rows = new JointRows(constraint);
        weigh(first, constraint.first.weights);
        weigh(second, constraint.second.weights);
    }

    /** Changes how it acts. */
    public void setTerms(Terms next) {
        if (!terms.equals(next)) {
            terms = next;
            disturb();
        }
    }

    /** Tells a new hinge about what its angle is, since the frames do not show whole turns. */
    public void startAt(float angle) {
        rows.startAt(angle);
    }

    /** Sets who hears of it. */
    public void setObserver(Observer next) {
        observer = next;
    }

    /** Returns the size of the mean force, in newtons, in the last step that solved it. */
    public float force() {
        return meanOf(STATE_IMPULSE);
    }

    /** The same, of the torque. */
    public float torque() {
        return meanOf(STATE_MOMENT);
    }

    /** Returns its coordinate then. A hinge's counts whole turns, a ball's is its swing, and a fixed joint's is 0. */
    public float coordinate() {
        return rows.coordinate(first, second);
    }

    End end(int side) {
        return side == 0 ? first : second;
    }

    /** Returns its end on one of its bodies. */
    End near(RigidBody body) {
        return body == first.body ? first : second;
    }

    /** Returns the other. */
    End far(RigidBody body) {
        return body == first.body ? second : first;
    }

    /** Returns whether it is a ball joint that no motor drives. */
    boolean isBall() {
        return terms.kind == Kind.BALL && terms.motorSpeed == 0;
    }

    /** Returns whether it acts, and had not let go in the last step. */
    boolean isHolding() {
        return attached && astray == 0;
    }

    /** Returns the track that an end follows, if it follows one. */
    static @Nullable Track trackOf(End end) {
        return end.body == null ? end.track : end.body.track();
    }

    /** Follows what carries its frames through a step, before the bodies look about them. */
    void advance(Schedule schedule, Tick tick) {
        setAttached((first.body == null || first.body.inWorld) && (second.body == null || second.body.inWorld));
        constraint.colliding = terms.colliding;
        rows.write(terms, schedule);
        for (int side = 0; side < 2; side++) {
            End end = end(side);
            Track track = trackOf(end);
            if (track != null) {
                track.advance(tick);
                place(end, track.start(), constraint.end(side).from);
                place(end, track.now(), constraint.end(side).to);
                if (track.changed()) {
                    disturb();
                }
            } else if (end.body != null && end.body.isPaused()) {
                constraint.end(side).to.set(place(end, end.body.placement(), constraint.end(side).from));
            }
        }
    }

    /** Lets go for this step, if the game has put its frames so far apart that closing the gap would be a blast. */
    void slackenIfAstray() {
        if (!attached) {
            return;
        }
        float distance = term.set(pointOf(first)).distance(pointOf(second));
        boolean sane = Math.abs(distance - nearestAllowed(distance)) <= Sanity.WIDEST_GAP
                && isNearItsBody(first)
                && isNearItsBody(second);
        astray = sane ? 0 : astray + 1;
        setAttached(sane);
    }

    /** Reports a step, and returns whether that has broken it. One that stays astray breaks too. */
    boolean conclude() {
        if (!constraint.solved) {
            return astray > Sanity.PATIENCE;
        }
        constraint.solved = false;
        // A clock's hand is slow enough to pass for still.
        if (rows.hasRun(terms.motorSpeed)) {
            disturb();
        }
        observer.stepped(this);
        return force() > terms.breakingForce || torque() > terms.breakingTorque;
    }

    void setAttached(boolean next) {
        if (attached != next) {
            attached = next;
            constraint.setAttached(next);
            for (int side = 0; side < 2; side++) {
                RigidBody body = end(side).body;
                if (body != null && next) {
                    body.joints.add(this);
                } else if (body != null) {
                    body.joints.remove(this);
                }
            }
        }
    }

    /** Adds what it gave one of its bodies in the step: an impulse, and its moment about the centre of mass. */
    void addGiven(RigidBody body, Vector3f impulse, Vector3f moment) {
        float sign = body == first.body ? -1 : 1;
        Vector3f given =
                load(constraint.state.values, STATE_IMPULSE, new Vector3f()).multLocal(sign);
        addTo(term.set(near(body).frame.getTranslation()), -1, body.rest.centre, 0);
        impulse.addLocal(given);
        addTo(moment, sign, constraint.state.values, STATE_MOMENT)
                .addLocal(body.motion.rotation.multLocal(term).crossLocal(given));
    }

    /** Finds where an end's frame is in the world, given its carrier's pose. Only a track's scale is used. */
    static Transform place(End end, Transform carrier, Transform store) {
        Vector3f point = store.getTranslation().set(end.frame.getTranslation());
        carrier.getRotation()
                .multLocal(end.body == null ? point.multLocal(carrier.getScale()) : point)
                .addLocal(carrier.getTranslation());
        carrier.getRotation().mult(end.frame.getRotation(), store.getRotation());
        return store;
    }

    /** Returns the distance between its frames, of those that its limits allow, that is nearest to one. */
    private float nearestAllowed(float distance) {
        if (terms.kind != Kind.DISTANCE && terms.kind != Kind.SLIDER) {
            return 0;
        }
        float most = terms.kind == Kind.SLIDER ? Math.max(-terms.lower, terms.upper) : terms.upper;
        return FastMath.clamp(distance, Math.max(terms.lower, -terms.upper), Math.min(most, LONGEST));
    }

    private Vector3f pointOf(End end) {
        Track track = trackOf(end);
        Transform carrier =
                track != null ? track.now() : Objects.requireNonNull(end.body).placement();
        return place(end, carrier, placed).getTranslation();
    }

    private static boolean isNearItsBody(End end) {
        return end.body == null || end.frame.getTranslation().length() <= LONGEST;
    }

    private void disturb() {
        for (int side = 0; side < 2 && attached; side++) {
            RigidBody body = end(side).body;
            if (body != null) {
                body.actor.disturbed = true;
            }
        }
    }

    private float meanOf(int sum) {
        return load(constraint.state.values, sum, term).length() / World.STEP;
    }

    private void weigh(End end, float[] weights) {
        if (end.body != null) {
            end.body.shape.weigh(
                    addTo(term.set(end.frame.getTranslation()), -1, end.body.rest.centre, 0), 1, weights, 0);
            for (int axis = 0; axis < 3; axis++) {
                end.body.shape.weigh(end.frame.getRotation().getRotationColumn(axis, term), 0, weights, 4 + 4 * axis);
            }
        }
    }
}
