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
     * The joints of a loop may repeat what each other say, and the matrix would then be singular. They are springs,
     * with this share of their bodies' compliance, and so they also share a load evenly.
     */
    private static final float LOOP_RIDGE = 3e-5f;

    private final List<Constraint> packed = new ArrayList<>();
    private final ArrayDeque<Actor> stack = new ArrayDeque<>();
    // For each of the island's bodies: its first row, and how many of its joints may be in loops.
    private final IntList firstRows = new IntList(), degrees = new IntList();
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
        firstRows.resize(end - first);
        degrees.resize(end - first);
        for (int i = first; i < end; i++) {
            Actor actor = actors.get(i);
            actor.packed.conditions.jointed = false;
            firstRows.values[i - first] = Integer.MAX_VALUE;
            degrees.values[i - first] = actor.constraints.size();
            for (int k = 0; k < actor.constraints.size(); k++) {
                actor.constraints.get(k).packedAt = -1;
                actor.constraints.get(k).looped = true;
            }
        }
        for (int i = first; i < end; i++) {
            prune(actors.get(i));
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

    /** Takes a loose end off, and then any that this leaves. The joints that no call takes off are in loops. */
    private void prune(Actor leaf) {
        for (Actor actor = leaf; actor != null && degrees.values[actor.index - firstBody] == 1; ) {
            int k = 0;
            while (!actor.constraints.get(k).looped) {
                k++;
            }
            Constraint last = actor.constraints.get(k);
            last.looped = false;
            degrees.values[actor.index - firstBody] = 0;
            actor = last.across(actor).mover();
            if (actor != null) {
                degrees.values[actor.index - firstBody]--;
            }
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
        int a = writeEnd(constraint.first, home), b = writeEnd(constraint.second, home);
        int column = Math.min(firstRowOf(a, row), firstRowOf(b, row));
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
            m.laws.values[laws + LAW_SIZE * i + LAW_RIDGE] += constraint.looped ? LOOP_RIDGE : 0;
        }
    }

    /** Returns the index of the end's body, or -1 for scenery. */
    private int writeEnd(Constraint.End end, Origin home) {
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
        return actor.index;
    }

    /** Returns the first row on a body, which is the given one if it had none. Scenery couples no rows. */
    private int firstRowOf(int body, int row) {
        if (body < 0) {
            return row;
        }
        firstRows.values[body - firstBody] = Math.min(row, firstRows.values[body - firstBody]);
        return firstRows.values[body - firstBody];
    }
}
