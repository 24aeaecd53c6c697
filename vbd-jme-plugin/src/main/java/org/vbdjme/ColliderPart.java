package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.ColliderFit;
import org.vbdjme.sim.collision.Shape;

/** The collider of one geometry. It keeps the shape that it has until the next one is ready. */
final class ColliderPart {
    /** A scale that changes twice within this many frames is animated, and one that keeps still as long has settled. */
    private static final int SETTLING = 30;
    /** A scale that changes by this share in one frame has jumped. Swept, it would fling whatever is near. */
    private static final float JUMP = 0.2f;

    private final Simulation simulation;
    private final VbdColliderControl control;
    private final Geometry geometry;

    // What the latest fit was asked for.
    private ColliderFits.@Nullable Source source;
    private @Nullable ColliderShape kind;
    private final Vector3f askedScale = new Vector3f();
    private @Nullable Future<ColliderFit> fitting;

    private @Nullable ColliderFit fit;
    private final Vector3f fittedScale = new Vector3f();
    /** Whether the fit stands in for a simpler one while the scale is animated. */
    private boolean stretched;

    private final Vector3f scale = new Vector3f();
    private long rescaled = -SETTLING;

    private final Transform pose = new Transform();
    private @Nullable LiveCollider collider;
    private @Nullable Shape shape;
    private @Nullable String refusal;

    ColliderPart(Simulation simulation, VbdColliderControl control, Geometry geometry) {
        this.simulation = simulation;
        this.control = control;
        this.geometry = geometry;
        scale.set(geometry.getWorldScale());
    }

    /** Returns whether its first shape is still being built. */
    boolean isWaiting() {
        return fit == null && fitting != null;
    }

    /** Returns why it has no collider, or null. */
    @Nullable
    String refusal() {
        return refusal;
    }

    void follow() {
        Transform world = geometry.getWorldTransform();
        if (!Poses.isFinite(world)) {
            return;
        }
        try {
            watchScale(world.getScale());
            refit();
        } catch (IllegalArgumentException e) {
            refusal = "\"" + geometry.getName() + "\" cannot collide: " + e.getMessage();
            fit = null;
            remove();
        }
        if (fit != null) {
            fit.place(world, fittedScale, pose);
            if (collider == null || !fit.shape().equals(shape)) {
                remove();
                shape = fit.shape();
                collider = new LiveCollider(simulation, control, shape, pose, control.getFriction(), control.filter());
            }
            collider.follow(pose, control.getFriction(), control.filter());
        } else if (fitting != null && geometry.getWorldBound() != null) {
            simulation.unbuilt.add(geometry.getWorldBound());
        }
    }

    void remove() {
        if (collider != null) {
            collider.remove();
            collider = null;
        }
    }

    private void watchScale(Vector3f next) {
        if (next.equals(scale)) {
            return;
        }
        if (fit != null && !fit.isShell() && simulation.frame() < rescaled + SETTLING) {
            fit = fit.stretchable(fittedScale);
            stretched = true;
        }
        if (fit != null && fit.isShell() && scale.distance(next) > JUMP * scale.length()) {
            remove();
        }
        scale.set(next);
        rescaled = simulation.frame();
    }

    private void refit() {
        ColliderFits.Source now = simulation.fits.sourceOf(geometry);
        boolean outgrown = stretched
                ? simulation.frame() >= rescaled + SETTLING
                : (fit == null || !fit.isShell()) && !scale.equals(askedScale);
        if (fitting == null && (now != source || kind != control.getShape() || outgrown)) {
            source = now;
            kind = control.getShape();
            fitting = now.fit(kind, askedScale.set(scale));
        }
        Future<ColliderFit> job = fitting;
        if (job != null && (simulation.isLockstep() || job.isDone())) {
            fitting = null;
            stretched = false;
            fit = Background.result(job);
            fittedScale.set(askedScale);
            refusal = null;
        }
    }
}
