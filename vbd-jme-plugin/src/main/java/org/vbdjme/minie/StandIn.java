package org.vbdjme.minie;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Tick;

/**
 * The worker's side of a dynamic body. It starts each step from Bullet's last known state, brought up to date with all
 * the reactions that Bullet had not yet received. So each counts once, however late either engine hears of the other.
 */
final class StandIn implements World.Observer {
    /** A body rests while it keeps within this many metres and radians of one pose. */
    private static final float STRAY = 1e-3f, STRAY_TURN = 4e-3f;
    /** In m/s. */
    private static final float SLOW = 0.05f;

    /**
     * Bullet's state at some time.
     *
     * @param received the serial of the last notice that it had heard
     * @param epoch counts the game's teleports, which make earlier notices void
     */
    record Reading(Flight flight, double time, Bearing bearing, boolean asleep, long received, int epoch) {}

    /** A step's reaction, and the {@link Loads load} that caused it, in N s. */
    record Push(RigidBody.Reaction reaction, float load) {}

    /**
     * What Bullet must hear of a step that ended at some time. With neither part, it is only to wake the body.
     *
     * @param rest where the body has fallen asleep with ours
     */
    record Notice(long serial, int epoch, double time, @Nullable Push push, @Nullable Transform rest) {}

    final RigidBody body;
    /** The one thing that is shared with the render thread, apart from the failure. */
    final Queue<Notice> outbox = new ConcurrentLinkedQueue<>();

    volatile boolean failed;

    private final ArrayDeque<Notice> unreceived = new ArrayDeque<>();
    private final Transform mark = new Transform();
    private Reading reading;
    private long serial;
    private double stepEnd;
    private boolean solved;
    /** Whether the body already has the state of a sleeper, which time does not change. */
    private boolean settled;

    StandIn(RigidBody body, Reading first) {
        this.body = body;
        reading = first;
        follow(first.flight);
    }

    void hear(Reading next) {
        reading = next;
        settled = false;
        unreceived.removeIf(notice -> notice.serial <= next.received || notice.epoch != next.epoch);
    }

    /** Readies the body for the step that starts at some time. */
    void beforeStep(double time) {
        stepEnd = time + World.STEP;
        if (body.takeDisturbed()) {
            tell(null, null);
        }
        if (settled) {
            return;
        }
        Bearing bearing = reading.bearing;
        Flight flight = reading.flight.plus(bearing.coasting(reading.flight, (float) (time - reading.time)));
        boolean parked = false;
        for (Notice notice : unreceived) {
            if (notice.rest != null) {
                flight = Flight.still(notice.rest);
                parked = true;
            } else if (notice.push != null && !parked) {
                Change need = bearing.need(notice.push).times(bearing.yielding());
                flight = flight.plus(bearing.aged(need, (float) (time - notice.time)));
            }
        }
        settled = follow(flight) && reading.asleep;
    }

    @Override
    public void stepped(Body stepped, Tick tick) {
        settled = false;
        solved = true;
    }

    /** Returns whether it has been solved and has yet to report. */
    boolean wasSolved() {
        return solved;
    }

    /** Tells Bullet what it must know of the step, given the {@link Loads load} on its heap. */
    void report(float load) {
        solved = false;
        RigidBody.Reaction reaction = body.reaction();
        if (body.isAsleep()) {
            tell(null, body.placement().clone());
        } else if (load + reaction.moment().length() > 0) {
            tell(new Push(reaction, load), null);
        } else if (reading.asleep
                && !reaction.supported()
                && body.velocity(new Vector3f()).length() > SLOW) {
            tell(null, null);
        }
    }

    @Override
    public void failed(String cause) {
        failed = true;
    }

    /** Returns whether the body rests. */
    private boolean follow(Flight flight) {
        Transform pose = flight.pose();
        // The vector part of the turn from the mark is half its angle.
        Quaternion turn = pose.getRotation().mult(mark.getRotation().inverse());
        boolean resting = flight.velocity().length() < SLOW
                && pose.getTranslation().distance(mark.getTranslation()) < STRAY
                && new Vector3f(turn.getX(), turn.getY(), turn.getZ()).length() < STRAY_TURN / 2;
        if (!resting) {
            mark.set(pose);
        }
        body.follow(pose, flight.velocity(), flight.spin(), reading.bearing.standInPull(), resting);
        return resting;
    }

    private void tell(@Nullable Push push, @Nullable Transform rest) {
        Notice notice = new Notice(++serial, reading.epoch, stepEnd, push, rest);
        unreceived.add(notice);
        outbox.add(notice);
    }
}
