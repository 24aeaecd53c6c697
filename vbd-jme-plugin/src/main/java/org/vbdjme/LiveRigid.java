package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.RigidFit;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Track;

/** The traffic between a {@link VbdRigidBodyControl} and its body: poses one way, and changes the other. */
final class LiveRigid {
    private final Simulation simulation;
    private final VbdRigidBodyControl control;
    private final Spatial spatial;
    private final RigidTwin twin;
    private final Playback playback;
    private final Dispatch dispatch;
    private final Driver driver;

    private RigidBody body;
    private RigidFit fit;
    /** What the worker has been told to drive it by. */
    private @Nullable Leader leader;

    private boolean teleported;
    /** It keeps still up to this frame. */
    private long heldUntil = -1;

    LiveRigid(Simulation simulation, VbdRigidBodyControl control, RigidFit fit) {
        this.simulation = simulation;
        this.control = control;
        this.fit = fit;
        spatial = control.getSpatial();
        RigidBody made = build();
        body = made;
        twin = new RigidTwin(made);
        playback = new Playback(twin, snapshot -> simulation.contacts.report(control, snapshot));
        dispatch = new Dispatch(simulation, control, twin);
        driver = new Driver(spatial);
        simulation.post(world -> world.add(made, twin));
        teleport();
        dispatch.send(control.orders.restart());
    }

    /** Returns the body, which only the worker may touch. Another shape makes another body. */
    RigidBody body() {
        return body;
    }

    /** Returns whether forces move it. */
    boolean yields() {
        return control.isEnabled() && !control.isKinematic() && !dispatch.isPaused();
    }

    @Nullable
    Snapshot latest() {
        return playback.latest();
    }

    Vector3f centreOfMass(Vector3f store) {
        return spatial.getWorldRotation().mult(fit.mass().centre(), store).addLocal(spatial.getWorldTranslation());
    }

    void reshape(RigidFit next) {
        fit = next;
        RigidBody made = build();
        body = made;
        simulation.post(twin.guarded(world -> twin.handOver(world, made)));
        dispatch.startAfresh();
        drive(leader);
    }

    void publish(double time) {
        if (twin.failure() != null) {
            throw new IllegalArgumentException(twin.failure());
        }
        watchSpatial();
        boolean changed = control.isEnabled() && playback.seek(time, dispatch.jump());
        Snapshot latest = playback.latest();
        if (changed && latest != null) {
            control.orders.hear(latest.mark, latest.velocity, latest.spin);
            if (!control.isKinematic() && leader == null && !teleported && latest.mark >= dispatch.jump()) {
                driver.place(playback.frame());
            }
        }
        if (leader != null) {
            RigidTwin.Pace pace = twin.pace();
            control.orders.hear(Long.MAX_VALUE, pace.velocity(), pace.spin());
        }
    }

    /** Notices a teleport, and keeps a dynamic body where it is when its parent moves. */
    void watchSpatial() {
        if (control.isKinematic() || leader != null) {
            driver.adopt();
        } else {
            teleported |= driver.wasMoved();
        }
    }

    /** Keeps it still through this frame's steps, and the next's. */
    void hold() {
        heldUntil = simulation.frame() + 1;
        dispatch.sendPause(false, true);
    }

    void submit() {
        if (teleported) {
            teleport();
        }
        if (control.isKinematic() != (leader != null)) {
            switchMode();
        }
        if (leader != null) {
            leader.follow(spatial.getWorldTransform());
            simulation.post(world -> twin.notePace());
        }
        dispatch.tune();
        dispatch.sendPause(leader == null && latest() != null, simulation.frame() <= heldUntil);
        while (!control.errands.isEmpty()) {
            BiConsumer<World, RigidBody> errand = control.errands.remove();
            simulation.post(twin.guarded(world -> errand.accept(world, twin.body())));
        }
        dispatch.finishFrame(false);
    }

    void remove() {
        simulation.post(world -> world.remove(twin.body()));
    }

    private RigidBody build() {
        control.setVolume(fit.mass().volume());
        RigidBody made = new RigidBody(fit.parts(), fit.mass(), control.make());
        made.owner = control;
        return made;
    }

    /** Either way it goes on from where it is drawn. */
    private void switchMode() {
        drive(control.isKinematic() ? new Leader(simulation, spatial.getWorldTransform()) : null);
        teleport();
    }

    private void drive(@Nullable Leader next) {
        leader = next;
        Track track = next == null ? null : next.track;
        dispatch.send(ignored -> twin.body().drive(track));
    }

    private void teleport() {
        Transform pose = spatial.getWorldTransform().clone();
        dispatch.leap(moved -> moved.teleport(pose));
        teleported = false;
    }
}
