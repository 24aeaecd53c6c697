package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.collision.Touch;

/** A body and a thing that it touches, with the load on the body in the last step that either took. */
final class ContactPair {
    final VbdBodyControl body;
    final Object other;
    // A Control that has been removed no longer knows its spatial.
    final Spatial spatial;
    final @Nullable Spatial otherSpatial;

    final Vector3f point = new Vector3f();
    final Vector3f normal = new Vector3f();
    final Vector3f impulse = new Vector3f();
    float pressure;
    long step = -1;
    boolean begun;

    ContactPair(VbdBodyControl body, Object other) {
        this.body = body;
        this.other = other;
        spatial = body.getSpatial();
        otherSpatial = other instanceof VbdControl control ? control.getSpatial() : null;
    }

    /** Takes a touch. Two bodies tell of the same load, so only the first is believed. */
    void hear(long at, VbdBodyControl teller, Snapshot.Press press) {
        Touch touch = press.touch();
        if (at > step) {
            float sign = teller == body ? 1 : -1;
            step = at;
            point.set(touch.point());
            press.normal().mult(sign, normal);
            touch.impulse().mult(sign, impulse);
            pressure = touch.pressure();
        }
    }
}
