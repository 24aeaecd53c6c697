package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BOX;
import static org.vbdjme.backend.Layout.CONTACTS_PER_PROBE;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_GRIP;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.Layout.CONTACT_RISE;
import static org.vbdjme.backend.Layout.CONTACT_SIZE;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.Layout.FREE;
import static org.vbdjme.backend.Layout.HOLD_AXIS;
import static org.vbdjme.backend.Layout.HOLD_BACKSTOP;
import static org.vbdjme.backend.Layout.HOLD_DAMPER;
import static org.vbdjme.backend.Layout.HOLD_FROM;
import static org.vbdjme.backend.Layout.HOLD_KIND;
import static org.vbdjme.backend.Layout.HOLD_REACH;
import static org.vbdjme.backend.Layout.HOLD_SIZE;
import static org.vbdjme.backend.Layout.HOLD_STIFFNESS;
import static org.vbdjme.backend.Layout.HOLD_TO;
import static org.vbdjme.backend.Layout.LINE;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Layout.PLANE;
import static org.vbdjme.backend.Layout.SPRING;
import static org.vbdjme.backend.Layout.TETHER;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;
import org.vbdjme.backend.Schedule;

/** Pins, lines and planes, which take freedoms from a vertex; and boxes, tethers and springs, which pull on it. */
final class Holds {

    private final Vector3f axis = new Vector3f();
    private final Vector3f offset = new Vector3f();
    /** The vertex's offset from its target when the substep began. */
    private final Vector3f before = new Vector3f();

    private final Vector3f travel = new Vector3f();
    private final Vector3f give = new Vector3f();

    static int freedoms(PackedBody body, int vertex) {
        int hold = body.holdOf[vertex];
        return hold < 0 ? FREE : (int) body.conditions.holds[HOLD_SIZE * hold + HOLD_KIND];
    }

    /** Keeps the part of a move or a force that a vertex is free to follow, in place. */
    Vector3f project(PackedBody body, int vertex, Vector3f v) {
        return switch (freedoms(body, vertex)) {
            case PIN -> v.zero();
            case LINE -> axisOf(body, vertex).mult(axis.dot(v), v);
            case PLANE -> addTo(v, -axisOf(body, vertex).dot(v), axis);
            default -> v;
        };
    }

    /** Puts a held vertex's shift where its hold is at a time, from 0 to 1, within the step. */
    void place(PackedBody body, int vertex, float time, Vector3f shift) {
        offsetFromTarget(body, body.holdOf[vertex], vertex, time);
        project(body, vertex, shift.addLocal(offset)).subtractLocal(offset);
    }

    /** Returns the move that minimises a block within the freedoms of a vertex that has some. */
    Vector3f solve(PackedBody body, int vertex, Block block, Vector3f store) {
        int freedoms = freedoms(body, vertex);
        return solveWithin(freedoms, freedoms == FREE ? axis : axisOf(body, vertex), block, store);
    }

    /** Returns the move that minimises a block along a line, in a plane, or freely. */
    Vector3f solveWithin(int freedoms, Vector3f direction, Block block, Vector3f store) {
        if (freedoms == LINE) {
            float stiffness = block.times(direction, give).dot(direction);
            return direction.mult(direction.dot(block.force) / stiffness, store);
        }
        block.solve(block.force, store);
        if (freedoms == PLANE) {
            block.solve(direction, give);
            addTo(store, -direction.dot(store) / direction.dot(give), give);
        }
        return store;
    }

    /**
     * Writes the contacts of a hold's probe, and returns how many. Those of lines and planes only guide the coarse
     * step.
     */
    int makeContacts(PackedBody body, int probe, float stiffness, float time, Schedule schedule) {
        Probes probes = body.probes;
        float[] holds = body.conditions.holds, contacts = probes.contacts;
        int hold = probe - probes.surfaceCount, vertex = probes.vertices[4 * probe], at = Contact.at(probe, 0);
        int record = HOLD_SIZE * hold, kind = (int) holds[record + HOLD_KIND];
        offsetFromTarget(body, hold, vertex, time);
        Arrays.fill(contacts, at, at + CONTACTS_PER_PROBE * CONTACT_SIZE, 0);
        addTo(before.set(offset), -1, body.lastMove, 4 * vertex).addLocal(travel.divideLocal(schedule.substeps()));
        if (kind == BOX) {
            for (int k = 0; k < 3; k++) {
                axis.zero().set(k, Math.copySign(1, offset.get(k) + body.shift[4 * vertex + k]));
                makeWall(body, at + CONTACT_SIZE * k, holds[record + HOLD_AXIS + k], stiffness);
            }
            return 3;
        }
        if (kind == TETHER) {
            addTo(axis.set(offset), 1, body.shift, 4 * vertex)
                    .divideLocal(FastMath.sqrt(axis.lengthSquared() + Elastic.TINY));
            makeWall(body, at, holds[record + HOLD_REACH], stiffness);
            load(holds, record + HOLD_AXIS, axis).negateLocal();
            makeWall(body, at + CONTACT_SIZE, holds[record + HOLD_BACKSTOP], stiffness);
            return 2;
        }
        float along = kind == LINE ? 0 : stiffness, across = kind == PLANE ? 0 : stiffness;
        if (kind == SPRING) {
            // A spring and a dashpot are one spring, to a point between the two that they pull toward.
            float spring = holds[record + HOLD_STIFFNESS], damper = holds[record + HOLD_DAMPER];
            along = across = spring + damper;
            addTo(offset.multLocal(spring / along), -damper / along * (1 - schedule.memory()), travel);
        }
        store(contacts, at + CONTACT_NORMAL, load(holds, record + HOLD_AXIS, axis));
        store(contacts, at + CONTACT_SLIP, offset);
        contacts[at + CONTACT_GAP] = axis.dot(offset);
        contacts[at + CONTACT_GRIP] = across > 0 ? Float.MAX_VALUE : 0;
        contacts[at + CONTACT_NORMAL_STIFFNESS] = along;
        contacts[at + CONTACT_TANGENT_STIFFNESS] = across;
        contacts[at + CONTACT_REACH] = Float.MAX_VALUE;
        return 1;
    }

    /** Writes a wall at a distance from the target along the axis. */
    private void makeWall(PackedBody body, int at, float distance, float stiffness) {
        float[] contacts = body.probes.contacts;
        // A vertex far outside is drawn in slowly, not flung.
        float slack = Math.max(0, axis.dot(before) - distance - body.conditions.separation);
        contacts[at + CONTACT_GAP] = distance - axis.dot(offset) + slack;
        contacts[at + CONTACT_NORMAL_STIFFNESS] = stiffness;
        contacts[at + CONTACT_RISE] = -axis.dot(travel);
        store(contacts, at + CONTACT_NORMAL, axis.negateLocal());
    }

    /** Sets the target's travel in the step, and the offset of the vertex's base from it. */
    private void offsetFromTarget(PackedBody body, int hold, int vertex, float time) {
        float[] holds = body.conditions.holds;
        addTo(load(holds, HOLD_SIZE * hold + HOLD_TO, travel), -1, holds, HOLD_SIZE * hold + HOLD_FROM);
        addTo(addTo(load(body.base, 4 * vertex, offset), -1, holds, HOLD_SIZE * hold + HOLD_FROM), -time, travel);
    }

    private Vector3f axisOf(PackedBody body, int vertex) {
        return load(body.conditions.holds, HOLD_SIZE * body.holdOf[vertex] + HOLD_AXIS, axis);
    }
}
