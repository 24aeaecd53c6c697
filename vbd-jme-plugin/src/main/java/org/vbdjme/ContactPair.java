package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.collision.Touch;

/** A body and a thing that it touches, with the load on the body in the last step that either took. */
final class ContactPair {
    final VbdDeformableControl body;
    final Object other;
    // A Control that has been removed no longer knows its spatial.
    final Spatial spatial;
    final @Nullable Spatial otherSpatial;

    final Vector3f point = new Vector3f();
    final Vector3f impulse = new Vector3f();
    float pressure;
    long step = -1;
    boolean begun;

    private final Vector3f push = new Vector3f();
    private @Nullable VbdDeformableControl witness;

    ContactPair(VbdDeformableControl body, Object other) {
        this.body = body;
        this.other = other;
        spatial = body.getSpatial();
        otherSpatial = other instanceof VbdControl control ? control.getSpatial() : null;
    }

    /** Sums the touches of a collider's parts. Two bodies tell of the same load, so only the first is believed. */
    void add(long at, VbdDeformableControl teller, Touch touch) {
        if (at > step) {
            step = at;
            witness = teller;
            point.set(touch.point());
            impulse.zero();
            push.zero();
            pressure = 0;
        }
        if (at == step && teller == witness) {
            float sign = teller == body ? 1 : -1;
            pressure += touch.pressure();
            point.interpolateLocal(touch.point(), pressure > 0 ? touch.pressure() / pressure : 0);
            impulse.scaleAdd(sign, touch.impulse(), impulse);
            push.scaleAdd(sign, touch.impulse(), push);
        }
    }

    Vector3f normal(Vector3f store) {
        return store.set(push).normalizeLocal();
    }
}
