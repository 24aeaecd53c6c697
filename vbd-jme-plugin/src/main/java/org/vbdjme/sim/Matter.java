package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.sim.collision.Origin;

/**
 * Where a {@link Body}'s mass is and how it moves, as that is read and edited between steps.
 *
 * <p>Its pose is the rigid motion that best takes its rest shape to where it is. Vertices are numbered as in the mesh
 * that it was made from.
 */
public abstract sealed class Matter permits Body {
    final Origin origin = new Origin();

    // All that is replaced when the mesh changes.
    RestShape rest;
    PackedBody packed;
    Motion motion;
    StateEditor editor;

    private final transient Vector3f term = new Vector3f();
    private final transient Quaternion inverse = new Quaternion();
    private final transient Matrix3f unturn = new Matrix3f();

    Matter(RestShape rest, PackedBody packed) {
        this.rest = rest;
        this.packed = packed;
        motion = new Motion(rest, packed);
        editor = new StateEditor(packed);
        origin.set(load(rest.centre, 0, term));
    }

    /** Makes the body solve again, if it slept. */
    public abstract void wake();

    /** Sets the velocity of the centre of mass. Spin and wobble stay. */
    public void setVelocity(Vector3f velocity) {
        addVelocity(velocity.subtract(motion.velocity), Vector3f.ZERO);
    }

    /** Sets the angular velocity about the centre of mass. */
    public void setAngularVelocity(Vector3f spin) {
        addVelocity(Vector3f.ZERO, spin.subtract(motion.spin));
    }

    /** Applies an impulse to the whole mass. */
    public void applyImpulse(Vector3f impulse) {
        addVelocity(impulse.divide(mass()), Vector3f.ZERO);
    }

    /** Applies an impulse to the patch around a world point, with the moment that it has at that very point. */
    public void applyImpulse(Vector3f impulse, Vector3f worldPoint) {
        Vector3f point = origin.toLocal(worldPoint, new Vector3f());
        Patch patch = Patch.around(this, point);
        for (int i = 0; i < patch.vertices().length; i++) {
            int v = patch.vertices()[i];
            editor.addVelocity(v, patch.shares()[i] / (density() * rest.amounts[v]), impulse);
        }
        Vector3f missingMoment = point.subtractLocal(patch.centre(this, term)).crossLocal(impulse);
        addVelocity(Vector3f.ZERO, motion.toSpin(missingMoment.divideLocal(mass())));
    }

    /** Stops the body, and puts each vertex at a position, of three numbers, in a frame whose scale is not used. */
    public void setPositions(Transform frame, float[] positions) {
        Transform local = origin.toLocal(frame, new Transform()).setScale(1);
        for (int v = 0; v < packed.vertexCount; v++) {
            store(
                    packed.position,
                    4 * v,
                    local.transformVector(load(positions, 3 * Math.max(0, originalOf(v)), term), term));
        }
        editor.halt();
        placed();
    }

    /** Gives a new body, which has no holds yet, a state that is in a frame whose scale is not used. */
    public void resume(Transform frame, BodyState state) {
        Transform local = origin.toLocal(frame, new Transform()).setScale(1);
        editor.halt();
        for (int v = 0; v < packed.vertexCount; v++) {
            int at = 3 * rest.sourceIndex[v];
            store(packed.position, 4 * v, local.transformVector(load(state.positions(), at, term), term));
            editor.addVelocity(v, 1, local.getRotation().multLocal(load(state.velocities(), at, term)));
        }
        placed();
    }

    /** Returns the mass at unit density: the volume of a solid, the area of a cloth or the mass of a network. */
    public float amount() {
        return rest.amount;
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return rest.vertexCount();
    }

    /** Returns the mass, in kilograms. */
    public float mass() {
        return density() * rest.amount;
    }

    /** Returns the centre of mass, in a frame whose scale is not used. */
    public Vector3f centreOfMass(Transform frame, Vector3f store) {
        motion.centre.subtract(origin.toLocal(frame.getTranslation(), term), store);
        return inverse.set(frame.getRotation()).inverseLocal().multLocal(store);
    }

    /** Returns its velocity. */
    public Vector3f velocity(Vector3f store) {
        return store.set(motion.velocity);
    }

    /** Returns the angular velocity of the rigid motion that has the body's angular momentum. */
    public Vector3f angularVelocity(Vector3f store) {
        return store.set(motion.spin);
    }

    /** Returns the pose. */
    public Transform pose(Transform store) {
        motion.rotation.multLocal(load(rest.centre, 0, term)).negateLocal().addLocal(motion.centre);
        return store.setTranslation(origin.toWorld(term, term))
                .setRotation(motion.rotation)
                .setScale(1);
    }

    /** Returns the position of each vertex, three numbers each, in a frame whose scale is not used. */
    public float[] positions(Transform frame, float[] store) {
        inverse.set(frame.getRotation()).inverseLocal().toRotationMatrix(unturn);
        origin.toLocal(frame.getTranslation(), term);
        float x = term.x, y = term.y, z = term.z;
        for (int v = 0; v < packed.vertexCount; v++) {
            store(
                    store,
                    3 * rest.sourceIndex[v],
                    unturn.multLocal(load(packed.position, 4 * v, term).subtractLocal(x, y, z)));
        }
        return store;
    }

    abstract float density();

    /** Hears that the game has changed the state. */
    void edited() {}

    /** Returns the number that a vertex had in the first mesh, or that it is a copy of; -1 if it is new. */
    int originalOf(int vertex) {
        return rest.sourceIndex[vertex];
    }

    final void halt() {
        editor.halt();
        motion.measure();
        edited();
    }

    private void placed() {
        motion.measure();
        edited();
        packed.conditions.placed = true;
        wake();
    }

    private void addVelocity(Vector3f linear, Vector3f angular) {
        editor.addRigidVelocity(linear, angular, motion.centre);
        motion.measure();
        edited();
        wake();
    }
}
