package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Packed;
import org.vbdjme.scene.DrawnModel;

/** The traffic between a Control and its body in the world: snapshots one way, and changes the other. */
final class LiveBody {
    final BodyView view;

    private final Simulation simulation;
    private final VbdDeformableControl control;
    private final Spatial spatial;
    private final DrawnModel model;
    final Twin twin;
    private final Driver driver;
    private final PinLinks pins;
    private final GlueLinks glues;
    private final Dispatch dispatch;
    private final Vector3f term = new Vector3f();
    private boolean teleported;
    private boolean unheld;
    /** The steps between two bendings of the meshes, as the worker has been told. */
    private int period = 1;

    LiveBody(Simulation simulation, VbdDeformableControl control, DrawnModel model, Twin twin) {
        this.simulation = simulation;
        this.control = control;
        this.twin = twin;
        this.model = model;
        glues = new GlueLinks(simulation, control, twin.body);
        spatial = control.getSpatial();
        view = new BodyView(spatial, model, twin, snapshot -> simulation.contacts.report(control, snapshot));
        driver = new Driver(spatial);
        dispatch = new Dispatch(simulation, control, twin);
        pins = new PinLinks(control, simulation, twin, model, dispatch::send);
        twin.body.owner = control;
        simulation.post(world -> world.add(twin.body, twin));
        SavedState saved = control.saved;
        if (saved != null && saved.fits(twin)) {
            resume(saved);
        } else {
            if (saved != null) {
                control.warn("its saved state does not fit its mesh, so it starts whole and in its rest shape");
                control.saved = null;
            }
            teleport(Grips.restPose(control));
        }
        dispatch.send(control.orders.restart());
    }

    void publish(double time) {
        if (twin.failure() != null) {
            throw new IllegalArgumentException(twin.failure());
        }
        watchSpatial();
        boolean changed = control.isEnabled() && view.seek(time, dispatch.jump());
        Snapshot latest = view.latest();
        if (changed && latest != null) {
            control.saved = null;
            control.orders.hear(latest.mark, latest.velocity, latest.spin);
            if (latest.carrier == null && !pins.isPinned() && !teleported && latest.mark >= dispatch.jump()) {
                driver.place(view.frame());
            }
            // A skin has yet to be animated in this frame, and is drawn after that.
            if (!pins.isSkinned()) {
                draw();
            }
            if (latest.unheld && !unheld) {
                control.warn("it is quasistatic and nothing holds it, so it cannot settle and stays where it is");
            }
            unheld = latest.unheld;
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
        if (dispatch.tune()) {
            control.tuned(twin, model, dispatch::send);
        }
        dispatch.sendPause(view.latest() != null, glues.submit());
        dispatch.finishFrame(control.isSelfCollision());
        draw();
    }

    /** Returns the state that is drawn, or null until one is. It also brings the pins' grasps up to date. */
    @Nullable
    SavedState state(int fingerprint, Vector3f scale) {
        Snapshot latest = view.latest();
        if (latest == null) {
            return null;
        }
        Transform frame = Grips.stateFrame(control),
                drawn = Objects.requireNonNullElse(carrierPose(), spatial.getWorldTransform());
        return new SavedState(
                fingerprint,
                scale.clone(),
                twin.anatomy.positions(),
                latest.state.movedBy(Poses.relative(drawn, frame, new Transform())),
                Poses.relative(pins.recordGrasps(latest.state), frame, new Transform()));
    }

    void restored() {
        pins.restored();
        view.outdate();
        draw();
    }

    void remove() {
        glues.withdraw();
        simulation.post(world -> world.remove(twin.body));
    }

    private void draw() {
        Transform carrier = carrierPose();
        view.draw(carrier, carrier == null && pins.isSkinned());
    }

    /**
     * A pinned body is drawn from where its carrier is now, so that the worker's delay never shows. Returns null if
     * that is the body's own spatial.
     */
    private @Nullable Transform carrierPose() {
        Snapshot latest = view.latest();
        if (latest == null || latest.carrier == null || latest.carrier == twin.home) {
            return null;
        }
        Spatial anchor = pins.spatialOf(latest.carrier);
        return anchor == null || !Poses.isFinite(anchor.getWorldTransform())
                ? view.frame()
                : anchor.getWorldTransform();
    }

    private void resume(SavedState saved) {
        Transform frame = Grips.stateFrame(control);
        teleport(frame);
        dispatch.leap(body -> body.resume(frame, saved.body()));
        pins.resume(Poses.toWorld(saved.world(), frame));
    }

    private void teleport(Transform pose) {
        dispatch.leap(body -> body.teleport(pose));
        teleported = false;
    }

    private void sendDetail() {
        int nextPeriod = simulation.detail.periodOf(spatial);
        if (nextPeriod != period) {
            int phase = simulation.detail.nextPhase();
            period = nextPeriod;
            simulation.post(world -> twin.setPeriod(nextPeriod, phase));
        }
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
        dispatch.leap(body -> body.setPositions(frame, positions));
    }
}
