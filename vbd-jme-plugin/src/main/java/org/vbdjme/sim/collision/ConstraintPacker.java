package org.vbdjme.sim.collision;

import static org.vbdjme.backend.JointLayout.END_ORIGIN;
import static org.vbdjme.backend.JointLayout.END_SIZE;
import static org.vbdjme.backend.JointLayout.END_TO;
import static org.vbdjme.backend.JointLayout.LAW_RIDGE;
import static org.vbdjme.backend.JointLayout.LAW_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_AXIS;
import static org.vbdjme.backend.JointLayout.ROW_BODIES;
import static org.vbdjme.backend.JointLayout.ROW_COLUMN;
import static org.vbdjme.backend.JointLayout.ROW_ENTRIES;
import static org.vbdjme.backend.JointLayout.ROW_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_STATE;
import static org.vbdjme.backend.JointLayout.ROW_STATE_SIZE;
import static org.vbdjme.backend.JointLayout.STATE_ROWS;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.Meetings;

/** Writes each island's joints into the kernels' lists, in an order that keeps the envelope of their matrix narrow. */
final class ConstraintPacker {
    /**
     * A joint that closes a loop may repeat what the others say, and the matrix would then be singular. It is a spring
     * this much stiffer than its bodies' inertia.
     */
    private static final float LOOP_RIDGE = 1e-4f;

    private final List<Constraint> packed = new ArrayList<>();
    private final ArrayDeque<Actor> stack = new ArrayDeque<>();
    // For each of the island's bodies, and last for all scenery.
    private final IntList firstRows = new IntList(), leaders = new IntList();
    private final Vector3f term = new Vector3f();
    private final Quaternion turn = new Quaternion();
    private Meetings m = new Meetings();
    private int firstBody;

    void begin(Meetings meetings) {
        m = meetings;
        packed.clear();
    }

    /** Walks an island's chains depth first, so that most joints follow one that they share a body with. */
    void add(List<Actor> actors, int first, int end) {
        firstBody = first;
        firstRows.resize(end - first + 1);
        leaders.resize(firstRows.size);
        for (int i = 0; i < leaders.size; i++) {
            firstRows.values[i] = Integer.MAX_VALUE;
            leaders.values[i] = i;
        }
        for (int i = first; i < end; i++) {
            Actor actor = actors.get(i);
            actor.packed.conditions.jointed = false;
            for (int k = 0; k < actor.constraints.size(); k++) {
                actor.constraints.get(k).packedAt = -1;
            }
        }
        for (int i = first; i < end; i++) {
            for (Actor actor = actors.get(i); actor != null; actor = stack.poll()) {
                for (int k = 0; k < actor.constraints.size(); k++) {
                    Constraint constraint = actor.constraints.get(k);
                    if (constraint.packedAt < 0 && constraint.axes.size > 0) {
                        write(constraint, actor.origin);
                        Actor next = constraint.across(actor).mover();
                        if (next != null) {
                            stack.push(next);
                        }
                    }
                }
            }
        }
    }

    /** Ends the list. */
    void close() {
        m.joints.add(m.rows.size / ROW_SIZE);
        m.joints.add(0);
    }

    void unpack() {
        for (int i = 0; i < packed.size(); i++) {
            Constraint constraint = packed.get(i);
            System.arraycopy(
                    m.watchStates.values, constraint.packedAt, constraint.state.values, 0, constraint.state.size);
            constraint.solved = true;
        }
    }

    private void write(Constraint constraint, Origin home) {
        packed.add(constraint);
        constraint.packedAt = m.watchStates.extend(constraint.state.size);
        System.arraycopy(
                constraint.state.values,
                STATE_ROWS,
                m.watchStates.values,
                constraint.packedAt + STATE_ROWS,
                constraint.state.size - STATE_ROWS);
        int row = m.rows.size / ROW_SIZE;
        m.joints.add(row);
        m.joints.add(constraint.packedAt);
        int a = writeEnd(constraint.first, home, row), b = writeEnd(constraint.second, home, row);
        int column = Math.min(firstRows.values[slotOf(a)], firstRows.values[slotOf(b)]);
        boolean closesLoop = leaderOf(slotOf(a)) == leaderOf(slotOf(b));
        leaders.values[leaderOf(slotOf(a))] = leaderOf(slotOf(b));
        int laws = m.laws.extend(constraint.laws.size);
        System.arraycopy(constraint.laws.values, 0, m.laws.values, laws, constraint.laws.size);
        for (int i = 0; i < constraint.axes.size; i++) {
            int at = m.rows.extend(ROW_SIZE);
            m.rows.values[at + ROW_BODIES] = a;
            m.rows.values[at + ROW_BODIES + 1] = b;
            m.rows.values[at + ROW_AXIS] = constraint.axes.values[i];
            m.rows.values[at + ROW_STATE] = constraint.packedAt + STATE_ROWS + ROW_STATE_SIZE * i;
            m.rows.values[at + ROW_COLUMN] = column;
            m.rows.values[at + ROW_ENTRIES] = m.envelope.size - column;
            m.envelope.resize(m.envelope.size + row + i - column + 1);
            if (closesLoop) {
                m.laws.values[laws + LAW_SIZE * i + LAW_RIDGE] = LOOP_RIDGE;
            }
        }
    }

    /** Returns the index of the end's body, or -1 for scenery. */
    private int writeEnd(Constraint.End end, Origin home, int row) {
        int at = m.ends.extend(END_SIZE);
        float[] ends = m.ends.values;
        Actor actor = end.mover();
        if (actor == null) {
            store(ends, at, home.toLocal(end.from.getTranslation(), term));
            store(ends, at + 4, end.from.getRotation());
            store(ends, at + END_TO, home.toLocal(end.to.getTranslation(), term));
            turn.set(end.to.getRotation());
            store(ends, at + END_TO + 4, turn.multLocal(Math.copySign(1, turn.dot(end.from.getRotation()))));
            return -1;
        }
        System.arraycopy(end.weights, 0, ends, at, end.weights.length);
        store(ends, at + END_ORIGIN, home.toLocal(actor.origin, term));
        actor.packed.conditions.jointed = true;
        firstRows.values[slotOf(actor.index)] = Math.min(row, firstRows.values[slotOf(actor.index)]);
        return actor.index;
    }

    private int slotOf(int body) {
        return body < 0 ? leaders.size - 1 : body - firstBody;
    }

    private int leaderOf(int slot) {
        int leader = slot;
        while (leaders.values[leader] != leader) {
            leader = leaders.values[leader] = leaders.values[leaders.values[leader]];
        }
        return leader;
    }
}
