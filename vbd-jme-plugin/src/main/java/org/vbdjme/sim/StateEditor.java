package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;

/**
 * Changes a body's state between steps. BDF2 extrapolates the last substep, so each change rewrites that history too,
 * as if the body had always moved so. Otherwise an impulse would count one and a half times.
 */
final class StateEditor {
    private final PackedBody body;
    private final Vector3f term = new Vector3f();
    /** The length of the substep that the history describes, or 0 before the first. */
    private float substep;

    StateEditor(PackedBody body) {
        this.body = body;
    }

    /** Fits the history to a substep. A new body has been falling freely. */
    void useSubstep(float length, Vector3f acceleration) {
        if (length == substep) {
            return;
        }
        for (int at = 0; at < body.position.length; at += 4) {
            if (substep == 0) {
                term.set(acceleration);
            } else {
                load(body.lastKick, at, term).divideLocal(substep);
            }
            store(body.lastKick, at, term.multLocal(length));
            store(
                    body.lastMove,
                    at,
                    addTo(term.multLocal(-0.5f), 1, body.velocity, at).multLocal(length));
        }
        substep = length;
        body.stateEdited = true;
    }

    /** Drops the history. The body goes on as if it had been flying freely. */
    void forget() {
        substep = 0;
    }

    void addVelocity(int vertex, float scale, Vector3f change) {
        add(body.velocity, 4 * vertex, scale, change);
        add(body.lastMove, 4 * vertex, scale * substep, change);
        body.stateEdited = true;
    }

    void addRigidVelocity(Vector3f linear, Vector3f angular, Vector3f centre) {
        for (int v = 0; v < body.vertexCount; v++) {
            load(body.position, 4 * v, term).subtractLocal(centre).crossLocal(angular);
            addVelocity(v, -1, term.subtractLocal(linear));
        }
    }

    /** Brings a point of the body to the origin and turns the body about it, with its velocities. */
    void turn(Vector3f pivot, Quaternion rotation) {
        Quaternion node = new Quaternion();
        for (int at = 0; at < body.position.length; at += 4) {
            add(body.position, at, -1, pivot);
        }
        for (float[] field : new float[][] {body.position, body.velocity, body.lastMove, body.lastKick}) {
            for (int at = 0; at < field.length; at += 4) {
                store(field, at, rotation.multLocal(load(field, at, term)));
            }
        }
        if (body instanceof PackedSolid solid) {
            for (int at = 0; at < solid.nodeTurn.length; at += 4) {
                store(solid.nodeTurn, at, rotation.mult(load(solid.nodeTurn, at, node)));
            }
        }
        body.stateEdited = true;
    }

    /** Gives each vertex of another body the state of one of this, and returns the other's editor. */
    StateEditor carryTo(PackedBody other, int[] sources) {
        for (int v = 0; v < sources.length; v++) {
            System.arraycopy(body.position, 4 * sources[v], other.position, 4 * v, 4);
            System.arraycopy(body.velocity, 4 * sources[v], other.velocity, 4 * v, 4);
            System.arraycopy(body.lastMove, 4 * sources[v], other.lastMove, 4 * v, 4);
            System.arraycopy(body.lastKick, 4 * sources[v], other.lastKick, 4 * v, 4);
        }
        StateEditor editor = new StateEditor(other);
        editor.substep = substep;
        return editor;
    }

    /** Takes half of the way to a common velocity, and forgets the last substep's accelerations. */
    void muffle(Vector3f common) {
        for (int at = 0; at < body.velocity.length; at += 4) {
            addTo(load(body.velocity, at, term), -0.5f, body.lastKick, at).interpolateLocal(common, 0.5f);
            store(body.velocity, at, term);
            store(body.lastMove, at, term.multLocal(substep));
        }
        Arrays.fill(body.lastKick, 0);
        body.stateEdited = true;
    }

    void halt() {
        Arrays.fill(body.velocity, 0);
        Arrays.fill(body.lastMove, 0);
        Arrays.fill(body.lastKick, 0);
        body.stateEdited = true;
    }
}
