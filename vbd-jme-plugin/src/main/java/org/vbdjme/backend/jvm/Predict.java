package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.ADAPTIVE_START;
import static org.vbdjme.backend.Layout.COASTING_START;
import static org.vbdjme.backend.Layout.FOLLOWING;
import static org.vbdjme.backend.Layout.STANDING_START;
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
import java.util.Arrays;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;
import org.vbdjme.backend.PackedSolid;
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
    private final Slicer<Predict> slicer = new Slicer<>(this, Predict::new);
    private final Pass<Predict> flight = (kernel, body, slice, cue) -> kernel.fly(body, slice, cue, rigid, spin);

    void run(PackedBody body, Cue cue) {
        float h = cue.schedule.effectiveSubstep(), loss = body.conditions.wobbleLoss;
        rigid.fit(slicer.vertices(body, cue, Predict::sumVelocities), body.velocity, 0, body.velocity);
        store(body.summary, SUMMARY_CENTRE, rigid.centre);
        addTo(resistRolling(body, h).negateLocal(), loss, rigid.inertia.force);
        rigid.inertia.solve(spin, spin);

        body.summary[Layout.SUMMARY_TIME_LEFT] = 1 - cue.time();
        // A thin body that hangs from something is damped toward the motion of that.
        if (body instanceof PackedThin thin && thin.thin.anchored) {
            rigid.mean.set(thin.thin.calm);
            spin.zero();
        }

        slicer.vertices(body, cue, flight);
        if (body instanceof PackedSolid solid) {
            Arrays.fill(solid.multipliers, 0);
        } else if (body instanceof PackedRigid solid) {
            makeRigid(solid, h);
        }
    }

    /** The first substep also follows the origin. */
    private void sumVelocities(PackedBody body, Slice slice, Cue cue) {
        for (int v = slice.first; cue.substep == 0 && v < slice.end; v++) {
            add(body.position, 4 * v, -1, body.conditions.originShift);
        }
        Rigid.addUp(body, slice, body.velocity, 0, body.velocity);
    }

    /** Sets each vertex's aim, base and first guess, given the body's rigid motion and the spin that damps it. */
    private void fly(PackedBody body, Slice slice, Cue cue, Rigid whole, Vector3f turning) {
        Schedule schedule = cue.schedule;
        int first = 4 * slice.first, end = 4 * slice.end;
        float[] position = body.position, velocity = body.velocity, kick = body.lastKick, aim = body.aim;
        float h = schedule.effectiveSubstep(), memory = schedule.memory(), loss = body.conditions.wobbleLoss;
        Vector3f pull = body.conditions.acceleration, centre = whole.centre, calm = whole.mean;
        boolean thin = body instanceof PackedThin;
        float restraint = thin ? h * ((PackedThin) body).thin.restraint : 0, inertia = body.conditions.moduli.inertia();
        float together = thin ? ((PackedThin) body).thin.falling : 0;
        float freeFall = pull.lengthSquared() * schedule.substep() + Float.MIN_NORMAL;
        for (int at = first; at < end; at += 4) {
            // Blending the velocity toward the body's rigid motion damps wobble, and keeps both momenta.
            float x = position[at] - centre.x, y = position[at + 1] - centre.y, z = position[at + 2] - centre.z;
            float vx = velocity[at], vy = velocity[at + 1], vz = velocity[at + 2];
            float kx = kick[at], ky = kick[at + 1], kz = kick[at + 2], damped = thin ? body.diagonals[at + 3] : 1;
            float sx = h * (damped * (turning.y * z - turning.z * y - loss * (vx - calm.x)) + memory * kx + vx);
            float sy = h * (damped * (turning.z * x - turning.x * z - loss * (vy - calm.y)) + memory * ky + vy);
            float sz = h * (damped * (turning.x * y - turning.y * x - loss * (vz - calm.z)) + memory * kz + vz);
            aim[at] = sx + h * h * pull.x;
            aim[at + 1] = sy + h * h * pull.y;
            aim[at + 2] = sz + h * h * pull.z;
            aim[at + 3] = inertia * body.diagonals[at];

            // Adaptive start: guess as much of gravity as the vertex followed last time, or as a whole cloth did.
            float share = thin ? together : (kx * pull.x + ky * pull.y + kz * pull.z) / freeFall;
            float falling = h * h * FastMath.saturate(share);
            body.shift[at] = sx + falling * pull.x - restraint * kx;
            body.shift[at + 1] = sy + falling * pull.y - restraint * ky;
            body.shift[at + 2] = sz + falling * pull.z - restraint * kz;
        }
        if (body.conditions.start != ADAPTIVE_START || body.conditions.settling > 0 || body.isProjected()) {
            guessOtherwise(body, slice, schedule);
        }
        carry(body.lastMove, memory, position, body.base, first, end);
        for (int v = slice.first; v < slice.end; v++) {
            if (body.holdOf[v] >= 0) {
                holds.place(body, v, cue.time(), load(body.shift, 4 * v, shift));
                store(body.shift, 4 * v, shift);
            }
        }
        for (int at = first; at < end; at++) {
            position[at] = body.base[at] + body.shift[at];
        }
    }

    /** Quasistatic bodies, XPBD and the simple first guesses: see predict.cl. */
    private static void guessOtherwise(PackedBody body, Slice slice, Schedule schedule) {
        Conditions conditions = body.conditions;
        float h = schedule.effectiveSubstep(), memory = schedule.memory(), whole = schedule.substep();
        for (int v = 4 * slice.first; v < 4 * slice.end; v += 4) {
            for (int at = v; at < v + 3; at++) {
                float stay = -memory * body.lastMove[at], pull = conditions.acceleration.get(at - v);
                if (conditions.settling > 0) {
                    body.aim[at] = stay + conditions.settling * pull;
                    body.shift[at] = stay + FOLLOWING * body.lastMove[at];
                } else if (body.isProjected()) {
                    float drag = body.aim[at] / h - h * pull - memory * body.lastKick[at] - body.velocity[at];
                    body.aim[at] = body.shift[at] = stay + body.lastMove[at] + whole * (drag + whole * pull);
                } else {
                    float coasting = conditions.start == COASTING_START ? h * h * pull : 0;
                    body.shift[at] = conditions.start == STANDING_START ? stay : body.aim[at] - coasting;
                }
            }
        }
    }

    private static void carry(float[] lastMove, float memory, float[] position, float[] base, int first, int end) {
        for (int at = first; at < end; at++) {
            float move = memory * lastMove[at], carried = position[at] + move;
            lastMove[at] = move;
            base[at] = carried;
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
