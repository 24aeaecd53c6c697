package org.vbdjme.minie;

import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** A rigid body's state. Nothing changes its parts, so it can go from thread to thread. */
record Flight(Transform pose, Vector3f velocity, Vector3f spin) {
    /** The body must be dynamic. */
    static Flight of(PhysicsRigidBody body) {
        return new Flight(poseOf(body), body.getLinearVelocity(null), body.getAngularVelocity(null));
    }

    static Flight still(Transform pose) {
        return new Flight(pose, new Vector3f(), new Vector3f());
    }

    static Transform poseOf(PhysicsRigidBody body) {
        return new Transform(body.getPhysicsLocation(null), body.getPhysicsRotation(null));
    }

    /** Minie takes whichever of the two is not being set from the drawn pose, so both are always set. */
    static void place(PhysicsRigidBody body, Transform pose) {
        body.setPhysicsLocation(pose.getTranslation());
        body.setPhysicsRotation(pose.getRotation());
    }

    Flight plus(Change change) {
        Quaternion turn = new Quaternion().fromAngleAxis(change.turn().length(), change.turn());
        Transform moved = new Transform(
                pose.getTranslation().add(change.shift()),
                turn.multLocal(pose.getRotation()).normalizeLocal());
        return new Flight(moved, velocity.add(change.velocity()), spin.add(change.spin()));
    }

    /** Returns the change that leads to another state, which has turned less than half way round. */
    Change to(Flight other) {
        Quaternion turn = other.pose.getRotation().mult(pose.getRotation().inverse());
        Vector3f axis = new Vector3f(turn.getX(), turn.getY(), turn.getZ());
        float angle = Math.copySign(2, turn.getW()) * (float) Math.atan2(axis.length(), Math.abs(turn.getW()));
        return new Change(
                other.velocity.subtract(velocity),
                other.spin.subtract(spin),
                other.pose.getTranslation().subtract(pose.getTranslation()),
                axis.normalizeLocal().multLocal(angle));
    }

    boolean isFinite() {
        return Float.isFinite(
                pose.getTranslation().length() + pose.getRotation().norm() + velocity.length() + spin.length());
    }
}
