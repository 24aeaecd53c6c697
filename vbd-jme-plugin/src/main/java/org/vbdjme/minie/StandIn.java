package org.vbdjme.minie;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.GuestBody;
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

    /**
     * What Bullet must hear, as of some time. With neither part, it is only to wake the body.
     *
     * @param change what the body needs, given what Bullet was doing to it
     * @param rest where the body has fallen asleep with ours
     */
    record Notice(
            long serial,
            int epoch,
            double time,
            @Nullable Function<Bearing, Change> change,
            @Nullable Transform rest) {}

    final GuestBody body;
    /** The one thing that is shared with the render thread, apart from the failure. */
    final Queue<Notice> outbox = new ConcurrentLinkedQueue<>();

    volatile boolean failed;

    private final ArrayDeque<Notice> unreceived = new ArrayDeque<>();
    private final Transform mark = new Transform();
    private Reading reading;
    private long serial;
    /** The start of the step that is being readied, and then its end. */
    private double clock;
    /** Whether it took part in the last step, and whether it has yet to report on that. */
    private boolean near, solved;
    /** Whether the body already has the state of a sleeper, which time does not change. */
    private boolean settled;

    StandIn(GuestBody body, Reading first) {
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
        clock = time;
        if (body.takeDisturbed()) {
            tell(null, null);
        }
        if (!settled) {
            settled = follow(corrected()) && reading.asleep;
        }
        near = false;
        clock += World.STEP;
    }

    /** Returns the state that Bullet will have had by the clock, once it has heard all. */
    private Flight corrected() {
        Bearing bearing = reading.bearing;
        Flight flight = reading.flight.plus(bearing.coasting(reading.flight, (float) (clock - reading.time)));
        for (Notice notice : unreceived) {
            if (notice.rest != null) {
                return Flight.still(notice.rest);
            } else if (notice.change != null) {
                Change need = notice.change.apply(bearing).times(bearing.yielding());
                flight = flight.plus(bearing.aged(need, (float) (clock - notice.time)));
            }
        }
        return flight;
    }

    @Override
    public void stepped(Body stepped, Tick tick) {
        settled = false;
        near = solved = true;
    }

    /** Returns whether it has been solved and has yet to report. */
    boolean wasSolved() {
        return solved;
    }

    /** Tells Bullet what it must know of the step, given the {@link Loads load} on its heap. */
    void report(float load) {
        solved = false;
        GuestBody.Reaction reaction = body.reaction();
        // Alone in its island, a body that is merely slow falls asleep too.
        if (body.isAsleep() && load > 0) {
            tell(null, body.placement().clone());
        } else if (load + reaction.moment().length() > 0) {
            tell(bearing -> bearing.need(reaction, load), null);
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
        boolean resting = flight.velocity().length() < SLOW && isNear(flight.pose(), mark);
        if (!resting) {
            mark.set(flight.pose());
        }
        // The two engines rest a crate a hair apart. Put back in every step, it would shake what lies on it.
        Flight start = flight;
        if (resting && near && reading.bearing.isBorne() && isNear(body.placement(), flight.pose())) {
            Flight own = new Flight(
                    body.placement().clone(), body.velocity(new Vector3f()), body.angularVelocity(new Vector3f()));
            start = own.velocity().distance(flight.velocity()) < Bearing.SLIGHT ? own : flight;
        }
        body.setHeft(1 / reading.bearing.yielding());
        body.follow(start.pose(), start.velocity(), start.spin(), reading.bearing.standInPull(), resting);
        return resting;
    }

    private static boolean isNear(Transform pose, Transform other) {
        // The vector part of a turn is half its angle.
        Quaternion turn = pose.getRotation().mult(other.getRotation().inverse());
        return pose.getTranslation().distance(other.getTranslation()) < STRAY
                && new Vector3f(turn.getX(), turn.getY(), turn.getZ()).length() < STRAY_TURN / 2;
    }

    private void tell(@Nullable Function<Bearing, Change> change, @Nullable Transform rest) {
        Notice notice = new Notice(++serial, reading.epoch, clock, change, rest);
        unreceived.add(notice);
        outbox.add(notice);
    }
}
