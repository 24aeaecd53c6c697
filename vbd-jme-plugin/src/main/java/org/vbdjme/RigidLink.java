package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnSurface;
import org.vbdjme.scene.RigidFit;
import org.vbdjme.sim.RigidBody;

/** The life of a {@link VbdRigidBodyControl}'s body. It keeps the shape that it has until the next one is ready. */
final class RigidLink extends Link {
    private final VbdRigidBodyControl control;
    private final Spatial spatial;
    private final JointLinks joints;

    /** What the last try was made from. A body that was set aside gets another when that changes. */
    private @Nullable RigidModel model;

    private @Nullable Future<RigidFit> fitting;
    private @Nullable LiveRigid live;
    private @Nullable DrawnSurface surface;

    RigidLink(Simulation simulation, VbdRigidBodyControl control) {
        super(simulation, control);
        this.control = control;
        spatial = control.getSpatial();
        joints = new JointLinks(simulation, control);
        simulation.rigids.add(spatial, this);
    }

    @Override
    boolean isReady() {
        return live != null;
    }

    /** Returns whether its first shape is still being built. */
    boolean isWaiting() {
        return live == null && fitting != null;
    }

    @Nullable
    LiveRigid live() {
        return live;
    }

    @Nullable
    RigidBody body() {
        return live == null ? null : live.body();
    }

    @Override
    @Nullable
    DrawnSurface surface() {
        return surface;
    }

    @Override
    void publish(double time) {
        if (live != null) {
            live.publish(time);
        }
        joints.publish();
    }

    /** The body is made here, so that every joint and pin that is submitted in this frame finds it. */
    @Override
    void review() {
        if (live != null) {
            live.watchSpatial();
        }
        if (fitting == null && (model == null || model.isOutdated(RigidModel.drawn(geometries)))) {
            model = new RigidModel(simulation.fits, control, RigidModel.drawn(geometries));
            control.clearFailure();
            fitting = model.fit();
        }
        Future<RigidFit> job = fitting;
        if (job != null && model != null && (simulation.isLockstep() || job.isDone())) {
            fitting = null;
            RigidFit fit = Background.result(job);
            surface = model.surface();
            if (live == null) {
                live = new LiveRigid(simulation, control, fit);
            } else {
                live.reshape(fit);
            }
        }
        joints.review();
    }

    @Override
    void submit() {
        joints.submit();
        if (live != null) {
            live.submit();
        } else if (fitting == null) {
            control.orders.dropUnsent();
            control.errands.clear();
        } else if (spatial.getWorldBound() != null) {
            simulation.unbuilt.add(spatial.getWorldBound());
        }
    }

    /** A fit is never cancelled, since other bodies may share it. */
    @Override
    void withdraw() {
        joints.withdraw();
        if (live != null) {
            live.remove();
            control.orders.stop();
        }
        fitting = null;
        live = null;
        surface = null;
    }

    /** The commands may be what it failed of. */
    @Override
    void fail(Throwable cause) {
        control.orders.dropUnsent();
        super.fail(cause);
    }

    @Override
    void close() {
        super.close();
        simulation.rigids.remove(spatial, this);
    }
}
