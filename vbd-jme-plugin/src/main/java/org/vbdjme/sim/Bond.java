package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.sim.collision.Knot;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** Ties vertices to a rigid body, with forces both ways. It lets go if that body leaves the world. */
public final class Bond extends Hold {
    /** The kind of a hold that has no record of its own. */
    static final int KIND = -1;

    /** In m/s: how fast a vertex is drawn to the rigid body's origin. */
    private static final float SPEED = 3;

    private final RigidBody rigid;
    private final boolean toOrigin;
    private final Vector3f term = new Vector3f();
    /** Of the knot's points on the rigid body. */
    private float[] weights = new float[0];

    private @Nullable Knot knot;
    private @Nullable Transform gripping;
    private boolean drawing;
    private boolean astray;

    /** Makes one that holds each vertex where it is, or draws it to the rigid body's origin. */
    public Bond(RigidBody rigid, boolean toOrigin) {
        super(KIND, new Track(new Transform()), Vector3f.UNIT_Y, false);
        this.rigid = rigid;
        this.toOrigin = toOrigin;
    }

    /** Makes it take hold as if the rigid body were in some pose, if that is not null, and returns this bond. */
    public Bond from(@Nullable Transform pose) {
        gripping = pose;
        return this;
    }

    @Override
    void take(Body body, int[] held) {
        track.reset(gripping == null ? rigid.placement() : gripping.clone().setScale(1));
        gripping = null;
        super.take(body, held);
    }

    @Override
    boolean advance(Body body, Tick tick) {
        drawing = false;
        for (int at = 0; toOrigin && at < points.length; at += 3) {
            float distance = load(points, at, term).length();
            drawing |= distance > 0;
            store(points, at, term.multLocal(distance > SPEED * World.STEP ? 1 - SPEED * World.STEP / distance : 0));
        }
        astray = rigid.inWorld && !keepsUp(body);
        if (astray) {
            untie();
        }
        return drawing || astray;
    }

    /** Returns whether the two have been put so far apart that it has let go for now. */
    boolean isAstray() {
        return astray;
    }

    boolean isOn(RigidBody other) {
        return rigid == other;
    }

    /** Makes the knot fit the vertices and their points as they are now. */
    void tie(Body body) {
        if (!rigid.inWorld) {
            return;
        }
        if (knot == null || !knot.isTied()) {
            Embedding onRigid = rigid.embed(points);
            weights = onRigid.weights();
            knot = new Knot(body.actor, vertices, rigid.actor, onRigid);
        } else if (drawing) {
            System.arraycopy(rigid.embed(points).weights(), 0, weights, 0, weights.length);
        }
    }

    void untie() {
        if (knot != null) {
            knot.untie();
        }
    }

    /** Brings a body that nothing else holds to a rigid body that is far away, and returns whether the two are near. */
    private boolean keepsUp(Body body) {
        body.origin.toLocal(rigid.placement().transformVector(load(points, 0, term), term), term);
        if (addTo(term, -1, body.packed.position, 4 * vertices[0]).length() <= Sanity.WIDEST_GAP) {
            return true;
        }
        if (!body.holds.areAllOn(rigid) || !Vector3f.isValidVector(term)) {
            return false;
        }
        Transform pose = body.pose(new Transform());
        pose.getTranslation().addLocal(term);
        body.teleport(pose);
        return true;
    }
}
