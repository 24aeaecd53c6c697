package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.SUMMARY_CENTRE;
import static org.vbdjme.backend.Layout.SUMMARY_GRIP;
import static org.vbdjme.backend.Layout.SUMMARY_WIND_UP;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.shorten;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Schedule;

/** Starts a substep: where each vertex would fly, and a first guess of where it will end. */
final class Predict {
    private static final float ROLLING_SPRING = 0.03f;
    private static final float ROLLING_DASHPOT = 0.4f;
    private static final int RIGID_FITS = 3;

    private final Rigid rigid = new Rigid();
    private final Holds holds = new Holds();
    private final Vector3f spin = new Vector3f();
    private final Vector3f arm = new Vector3f();
    private final Vector3f swing = new Vector3f();
    private final Vector3f shift = new Vector3f();

    void run(PackedBody body, Schedule schedule, int substep) {
        Conditions conditions = body.conditions;
        float h = schedule.effectiveSubstep(), memory = schedule.memory(), loss = conditions.wobbleLoss;
        for (int v = 0; substep == 0 && v < body.vertexCount; v++) {
            add(body.position, 4 * v, -1, conditions.originShift);
        }
        rigid.measure(body, body.velocity, 0, body.velocity);
        store(body.summary, SUMMARY_CENTRE, rigid.centre);
        addTo(resistRolling(body, h).negateLocal(), loss, rigid.inertia.force);
        rigid.inertia.solve(spin, spin);

        body.summary[Layout.SUMMARY_TIME_LEFT] = 1 - (substep + 1f) / schedule.substeps();
        // A thin body that hangs from something is damped toward the motion of that.
        if (body instanceof PackedThin thin && thin.thin.anchored) {
            rigid.mean.set(thin.thin.calm);
            spin.zero();
        }

        Vector3f pull = conditions.acceleration;
        float freeFall = pull.lengthSquared() * schedule.substep() + Float.MIN_NORMAL;
        for (int v = 0, at = 0; v < body.vertexCount; v++, at += 4) {
            // Blending the velocity toward the body's rigid motion damps wobble, and keeps both momenta.
            spin.cross(load(body.position, at, arm).subtractLocal(rigid.centre), swing);
            load(body.velocity, at, shift)
                    .subtractLocal(rigid.mean)
                    .multLocal(-loss)
                    .addLocal(swing)
                    .multLocal(body instanceof PackedThin ? body.diagonals[at + 3] : 1);
            addTo(addTo(shift, memory, body.lastKick, at), 1, body.velocity, at).multLocal(h);
            store(body.aim, at, shift);
            add(body.aim, at, h * h, pull);
            body.aim[at + 3] = conditions.moduli.inertia() * body.diagonals[at];

            // Adaptive start: guess as much of gravity as the vertex followed last time. Cloth would shiver.
            float falling = body instanceof PackedThin
                    ? 0
                    : FastMath.clamp(load(body.lastKick, at, arm).dot(pull) / freeFall, 0, 1);
            addTo(shift, falling * h * h, pull);
            if (body instanceof PackedThin thin) {
                addTo(shift, -thin.thin.restraint * h, body.lastKick, at);
            }

            store(body.lastMove, at, load(body.lastMove, at, arm).multLocal(memory));
            store(body.base, at, addTo(arm, 1, body.position, at));
            if (body.holdOf[v] >= 0) {
                holds.place(body, v, (substep + 1f) / schedule.substeps(), shift);
            }
            store(body.shift, at, shift);
            store(body.position, at, arm.addLocal(shift));
        }
        if (body instanceof PackedRigid solid) {
            makeRigid(solid, h);
        }
    }

    /** Puts a rigid body's guess in the nearest rigid pose, by Newton's method. */
    private void makeRigid(PackedRigid body, float h) {
        Vector3f centre = swing.zero();
        for (int at = 0; at < 16; at += 4) {
            addTo(centre, 0.25f, body.position, at);
        }
        for (int fit = 0; fit < RIGID_FITS; fit++) {
            Block inertia = rigid.inertia.clear();
            for (int at = 0; at < 16; at += 4) {
                Rotation.turn(body.rotation, 0, load(body.rest, at, arm));
                inertia.force.subtractLocal(load(body.position, at, shift)
                        .subtractLocal(centre)
                        .subtractLocal(arm)
                        .crossLocal(arm));
                inertia.stiffen(arm.lengthSquared(), -1, arm);
            }
            Rotation.twist(
                    body.rotation,
                    0,
                    shorten(inertia.solve(inertia.force, spin), 1).multLocal(0.5f));
        }
        for (int v = 0; v < 4; v++) {
            Rotation.turn(body.rotation, 0, load(body.rest, 4 * v, arm));
            add(body.aim, 4 * v, h * h, body.conditions.turning.cross(arm, shift));
            Sweep.advance(body, v, 1, addTo(arm.addLocal(centre), -1, body.position, 4 * v));
        }
    }

    /** Sets {@code spin} to the angular momentum that rolling resistance takes in this substep: see predict.cl. */
    private Vector3f resistRolling(PackedBody body, float h) {
        float most = body.conditions.rollingLever * body.summary[SUMMARY_GRIP] / (body.conditions.moduli.inertia() * h);
        addTo(load(body.summary, SUMMARY_WIND_UP, spin), ROLLING_SPRING, rigid.inertia.force);
        store(body.summary, SUMMARY_WIND_UP, shorten(spin, most));
        return shorten(addTo(spin, ROLLING_DASHPOT, rigid.inertia.force), most);
    }
}
