package org.vbdjme.minie;

import com.jme3.math.Vector3f;

/**
 * What is added to a rigid body's state, in world axes. Nothing changes its vectors.
 *
 * @param turn a rotation, as a vector along its axis
 */
record Change(Vector3f velocity, Vector3f spin, Vector3f shift, Vector3f turn) {
    static final Change NONE = new Change(new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f());

    Change plus(Change other) {
        return new Change(
                velocity.add(other.velocity), spin.add(other.spin), shift.add(other.shift), turn.add(other.turn));
    }

    Change times(float share) {
        return new Change(velocity.mult(share), spin.mult(share), shift.mult(share), turn.mult(share));
    }

    boolean isFinite() {
        return Float.isFinite(velocity.length() + spin.length() + shift.length() + turn.length());
    }
}
