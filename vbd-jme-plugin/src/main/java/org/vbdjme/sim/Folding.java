package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.mesh.RestBody;

/** Tells when a solid is bent enough to touch itself, which saves searching most bodies most of the time. */
final class Folding {
    /**
     * A convex body cannot reach itself until some part has turned from the whole by the angle with this half cosine.
     */
    private static final float UNTURNED = 0.9f;

    /** With a greater share of its tets inside out, a body is a tangle that contact would only knot. */
    private static final float TANGLED = 0.02f;

    /** It is one no more after this many steps with no tet inside out. */
    private static final int UNTANGLING = 30;

    private final RestBody rest;
    private final PackedSolid body;
    private final Motion motion;
    private final boolean convex;
    private final Vector3f term = new Vector3f();
    private final Quaternion turn = new Quaternion();
    private boolean mayTouch;
    /** The steps for which it still counts as a tangle. */
    private int tangled;

    Folding(RestBody rest, PackedSolid body, Motion motion, boolean convex) {
        this.rest = rest;
        this.body = body;
        this.motion = motion;
        this.convex = convex && rest.pieceCount == 1;
    }

    boolean mayTouch() {
        return mayTouch && !body.conditions.placed;
    }

    /** Looks at the body after a step. */
    void observe() {
        boolean bent = (!convex || hasTurned()) && hasStrayed();
        int inverted = bent ? rest.invertedTets(body.position) : 0;
        if (inverted > (tangled > 0 ? 0 : TANGLED * rest.tetCount())) {
            tangled = UNTANGLING;
        } else {
            tangled = bent ? Math.max(0, tangled - 1) : 0;
        }
        mayTouch = bent && tangled == 0;
    }

    private boolean hasTurned() {
        for (int at = 0; at < body.nodeTurn.length; at += 4) {
            if (Math.abs(load(body.nodeTurn, at, turn).dot(motion.rotation)) < UNTURNED) {
                return true;
            }
        }
        return false;
    }

    /** A sag of less than a cell is below what the shell can tell apart. */
    private boolean hasStrayed() {
        float limit = body.conditions.spacing;
        for (int v = 0; v < body.vertexCount; v++) {
            motion.rotation.multLocal(load(rest.positions, 3 * v, term)).addLocal(motion.centre);
            if (addTo(term, -1, body.position, 4 * v).lengthSquared() > limit * limit) {
                return true;
            }
        }
        return false;
    }
}
