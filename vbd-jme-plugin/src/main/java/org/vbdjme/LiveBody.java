package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Packed;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.collision.Filter;

/** The traffic between a Control and its body in the world: snapshots one way, and changes the other. */
final class LiveBody {
    final BodyView view;

    private final Simulation simulation;
    private final VbdDeformableControl control;
    private final Spatial spatial;
    private final Twin twin;
    private final Driver driver;
    private final PinLinks pins;
    private final Consumer<Consumer<Body>> sender = this::send;

    // What the worker has been told.
    private final Vector3f force = new Vector3f();
    private @Nullable Consumer<Body> tuning;
    private @Nullable Filter filter;
    private boolean selfCollision;
    private boolean paused;
    private int period = 1;
    private boolean outOfRange;

    private final Vector3f term = new Vector3f();
    private boolean teleported;
    private boolean unmarked;
    /** The mark of the last teleport. Snapshots from before it must not move the spatial back. */
    private long jump;

    LiveBody(Simulation simulation, VbdDeformableControl control, DrawnModel model, Twin twin) {
        this.simulation = simulation;
        this.control = control;
        this.twin = twin;
        spatial = control.getSpatial();
        view = new BodyView(spatial, model, twin, snapshot -> simulation.contacts.report(control, snapshot));
        driver = new Driver(spatial);
        pins = new PinLinks(control, simulation, twin, model, sender);
        twin.body.owner = control;
        simulation.post(world -> world.add(twin.body, twin));
        teleport(Grips.restPose(control));
        send(control.orders.restart());
    }

    void publish(double time) {
        if (twin.failure() != null) {
            throw new IllegalArgumentException(twin.failure());
        }
        watchSpatial();
        boolean changed = control.isEnabled() && view.seek(time, jump);
        Snapshot latest = view.latest();
        if (changed && latest != null) {
            control.orders.hear(latest.mark, latest.velocity, latest.spin);
            if (latest.carrier == null && !pins.isPinned() && !teleported && latest.mark >= jump) {
                driver.place(view.frame());
            }
            // A skin has yet to be animated in this frame, and is drawn after that.
            if (!pins.isSkinned()) {
                draw();
            }
            control.torn(view.takeTears());
        }
    }

    /** Notices a teleport, and keeps a free body where it is when its parent moves. */
    void watchSpatial() {
        if (pins.isPinned()) {
            driver.adopt();
        } else {
            teleported |= driver.wasMoved();
        }
    }

    void submit() {
        if (teleported) {
            teleport(spatial.getWorldTransform().clone());
        }
        if (control.deformation != null) {
            deform(control.deformation);
        }
        pins.submit();
        sendDetail();
        sendProperties();
        control.orders.sendAll(sender);
        if (unmarked) {
            long mark = control.orders.mark();
            send(body -> twin.setMark(mark));
            unmarked = false;
        }
        draw();
    }

    void remove() {
        simulation.post(world -> world.remove(twin.body));
    }

    /** A pinned body is drawn from where its carrier is now, so that the worker's delay never shows. */
    private void draw() {
        Snapshot latest = view.latest();
        if (latest == null || latest.carrier == null || latest.carrier == twin.home) {
            view.draw(null, pins.isSkinned());
        } else {
            Spatial anchor = pins.spatialOf(latest.carrier);
            view.draw(
                    anchor == null || !Poses.isFinite(anchor.getWorldTransform())
                            ? view.frame()
                            : anchor.getWorldTransform(),
                    false);
        }
    }

    private void teleport(Transform pose) {
        send(body -> body.teleport(pose));
        jump = control.orders.mark();
        teleported = false;
    }

    private void deform(Consumer<Vector3f> move) {
        control.deformation = null;
        float[] positions = twin.anatomy.positions().clone();
        for (int at = 0; at < positions.length; at += 3) {
            move.accept(Packed.load(positions, at, term).divideLocal(spatial.getWorldScale()));
            Packed.store(
                    positions, at, Require.finite("a deformed position", term).multLocal(spatial.getWorldScale()));
        }
        Transform frame = Grips.restPose(control);
        send(body -> body.setPositions(frame, positions));
        jump = control.orders.mark();
    }

    private void sendDetail() {
        // A body that has never been drawn may not yet be where its pins will take it.
        outOfRange = view.latest() != null && simulation.detail.isOutOfRange(spatial, outOfRange);
        int nextPeriod = simulation.detail.periodOf(spatial);
        if (nextPeriod != period) {
            int phase = simulation.detail.nextPhase();
            period = nextPeriod;
            simulation.post(world -> twin.setPeriod(nextPeriod, phase));
        }
    }

    private void sendProperties() {
        Consumer<Body> nextTuning = control.tuning();
        if (!nextTuning.equals(tuning)) {
            tuning = nextTuning;
            send(nextTuning);
            control.tuned(twin);
        }
        if (!force.equals(control.getForce(term))) {
            Vector3f nextForce = force.set(term).clone();
            send(body -> body.setForce(nextForce));
        }
        if (!control.filter().equals(filter) || selfCollision != control.isSelfCollision()) {
            Filter nextFilter = control.filter();
            boolean withItself = control.isSelfCollision();
            filter = nextFilter;
            selfCollision = withItself;
            send(body -> body.setFilter(nextFilter, withItself));
        }
        if (paused == (control.isEnabled() && !outOfRange)) {
            boolean nextPaused = !paused;
            paused = nextPaused;
            send(body -> body.setPaused(nextPaused));
        }
    }

    private void send(Consumer<Body> command) {
        simulation.post(twin.guarded(command));
        unmarked = true;
    }
}
