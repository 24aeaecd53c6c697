package org.vbdjme.minie;

import com.jme3.bounding.BoundingBox;
import com.jme3.bullet.collision.Activation;
import com.jme3.bullet.control.BetterCharacterControl;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.minie.StandIn.Notice;
import org.vbdjme.minie.StandIn.Reading;
import org.vbdjme.sim.GuestBody;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.collision.Filter;

/**
 * Bullet's side of a dynamic body that has a {@link StandIn}. The render thread and Bullet's take turns with it.
 *
 * <p>A change of velocity is made as soon as it is heard of, so the game sees it. A change of pose waits for the next
 * tick: Minie draws between ticks, and a body that is placed at any other time jerks.
 */
final class Guest implements Mirror {
    /** In seconds. Any more is a pause, in which anything may have happened to the body. */
    private static final float LONGEST_SLIP = 0.5f;

    final Build build;
    final StandIn standIn;

    private final Bridge bridge;
    private final Timeline timeline;
    private final PhysicsRigidBody body;
    private final Gauge gauge;
    /**
     * Whether a character's Control starts each tick from the velocity that the last one left. Ours must then wait too.
     */
    private final boolean steered;

    /** Where Bullet last put it. If it is found elsewhere, the game has moved it. */
    private Transform known;
    /** All that we have changed since the last tick. Its shift and turn are still to be made. */
    private Change owed = Change.NONE;
    /** The change of velocity that went into the ticks since the last exchange. */
    private final Vector3f pushed = new Vector3f();

    /** What acted on it at the last exchange. */
    private Bearing bearing;
    /** Its state at the first tick since. */
    private @Nullable Flight start;

    private @Nullable Nap nap;
    private int epoch;
    private long received;

    private @Nullable Reading unsent;
    private boolean sentAsleep;
    private Filter filter;
    private @Nullable Filter sentFilter;

    Guest(Bridge bridge, Timeline timeline, PhysicsRigidBody body, List<Piece> pieces) {
        this.bridge = bridge;
        this.timeline = timeline;
        this.body = body;
        build = Build.of(body);
        gauge = new Gauge(body);
        steered = body.getUserObject() instanceof Spatial spatial
                && spatial.getControl(BetterCharacterControl.class) != null;
        known = Flight.poseOf(body);
        filter = Mirror.filterOf(body);
        List<RigidBody.Part> parts = pieces.stream()
                .map(piece -> new RigidBody.Part(piece.shape(), piece.offset()))
                .toList();
        GuestBody rigid = new GuestBody(parts, build.mass(), build.inertia(), build.friction());
        rigid.owner = body;
        bearing = gauge.bearing(pushed, false, timeline.tick());
        StandIn made = new StandIn(rigid, read());
        standIn = made;
        bridge.post(world -> world.add(rigid, made));
    }

    @Override
    public boolean isDormant() {
        return sentAsleep && standIn.outbox.isEmpty() && !standIn.failed && isLive() && !body.isActive();
    }

    @Override
    public void exchange() {
        filter = Mirror.filterOf(body);
        boolean moved = noticeTeleport();
        if (!moved && isDormant()) {
            return;
        }
        Bearing before = bearing;
        bearing = gauge.bearing(pushed, nap != null, timeline.tick());
        if (timeline.slip() != 0 && !before.isCarried() && !before.jointed() && nap == null && body.isActive()) {
            keepTime(before);
        }
        start = null;
        pushed.zero();
        for (Notice notice = standIn.outbox.poll(); notice != null; notice = standIn.outbox.poll()) {
            received = notice.serial();
            if (notice.epoch() == epoch && isLive()) {
                heed(notice);
            }
        }
        Reading reading = read();
        unsent = reading.flight().isFinite() ? reading : null;
        sentAsleep = !body.isActive();
    }

    @Override
    public void send() {
        Reading reading = unsent;
        if (reading != null) {
            unsent = null;
            bridge.post(world -> standIn.hear(reading));
        }
        Filter next = filter;
        if (!next.equals(sentFilter)) {
            sentFilter = next;
            bridge.post(world -> standIn.body.setFilter(next, false));
        }
    }

    /** It may have been lying on one of our bodies. */
    @Override
    public void remove() {
        bridge.post(world -> world.remove(standIn.body));
        if (received > 0 && isLive()) {
            body.activate();
        }
    }

    void beforeTick() {
        if (!isLive() || !body.isActive()) {
            return;
        }
        noticeTeleport();
        if (nap != null && !nap.beforeTick()) {
            nap = null;
        }
        if (owed.shift().lengthSquared() + owed.turn().lengthSquared() > 0) {
            Flight.place(body, Flight.still(known).plus(owed).pose());
        }
        if (steered && !owed.equals(Change.NONE)) {
            accelerate(owed);
        }
        pushed.addLocal(owed.velocity());
        owed = Change.NONE;
        gauge.beforeTick();
        start = start == null ? Flight.of(body) : start;
    }

    void afterTick(float seconds) {
        if (!isLive()) {
            return;
        }
        boolean active = body.isActive();
        if (active) {
            gauge.afterTick(seconds);
        }
        if (nap != null && !nap.afterTick(seconds)) {
            nap = null;
        }
        if (active || !sentAsleep) {
            known = Flight.poseOf(body);
        }
    }

    /**
     * The game may have changed its kind, or destroyed it, since the last exchange. Bullet gives up on one that is
     * absurdly far away.
     */
    private boolean isLive() {
        return body.hasAssignedNativeObject() && body.isDynamic() && body.getActivationState() != Activation.error;
    }

    private boolean noticeTeleport() {
        Transform pose = Flight.poseOf(body);
        if (pose.equals(known)) {
            return false;
        }
        known = pose;
        epoch++;
        start = null;
        owed = Change.NONE;
        nap = null;
        return true;
    }

    /** Left to fall through time that we have dropped, a ball would leave its hammock by the bottom. */
    private void keepTime(Bearing before) {
        float slip = timeline.slip();
        BoundingBox box = body.boundingBox(null);
        Flight now = Flight.of(body);
        float reach = now.velocity().length() * (Math.abs(slip) + timeline.ran());
        BoundingBox path = new BoundingBox(
                box.getCenter(), box.getXExtent() + reach, box.getYExtent() + reach, box.getZExtent() + reach);
        if (Math.abs(slip) > LONGEST_SLIP || !now.isFinite() || !bridge.isNearABody(path)) {
            return;
        }
        if (!bearing.isCarried()) {
            apply(bearing.coasting(now, -slip));
        } else if (start != null && slip > 0) {
            // It has hit something, perhaps only because it ran on through one of our bodies.
            apply(now.to(start).times(slip / timeline.ran()));
            bearing = slip == timeline.ran() ? before : bearing;
        }
    }

    private void heed(Notice notice) {
        Function<Bearing, Change> change = notice.change();
        Transform rest = notice.rest();
        if (nap != null) {
            nap.halt();
            nap = null;
        }
        if (rest != null) {
            // A crate on a floor will fall asleep by itself, and where Bullet likes it.
            if (body.isActive() && !bearing.isBorne()) {
                owed = Change.NONE;
                nap = new Nap(body, rest);
            }
        } else if (change != null) {
            Change need = change.apply(bearing);
            Change aged = bearing.aged(need, (float) (timeline.now() - notice.time()));
            if (!need.equals(Change.NONE) && aged.isFinite()) {
                apply(aged);
            }
        } else {
            body.activate();
        }
    }

    private void apply(Change change) {
        accelerate(steered ? Change.NONE : change);
        owed = owed.plus(change);
    }

    /** This also wakes the body. */
    private void accelerate(Change change) {
        Flight flight = Flight.of(body).plus(change);
        if (flight.isFinite()) {
            body.setLinearVelocity(flight.velocity());
            body.setAngularVelocity(flight.spin());
        }
    }

    private Reading read() {
        // Joints will take away a part of what has just been given.
        Change rest = owed.times(bearing.yielding() - (steered ? 0 : 1));
        Flight flight = nap != null
                ? Flight.still(nap.pose)
                : Flight.of(body).plus(new Change(rest.velocity(), rest.spin(), owed.shift(), owed.turn()));
        return new Reading(flight, timeline.now(), bearing, nap != null || !body.isActive(), received, epoch);
    }
}
