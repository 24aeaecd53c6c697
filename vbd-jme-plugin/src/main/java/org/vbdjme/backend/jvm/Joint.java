package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.JointLayout.CONE;
import static org.vbdjme.backend.JointLayout.DISTANCE;
import static org.vbdjme.backend.JointLayout.END_ORIGIN;
import static org.vbdjme.backend.JointLayout.END_SIZE;
import static org.vbdjme.backend.JointLayout.END_TO;
import static org.vbdjme.backend.JointLayout.LAW_ADVANCE;
import static org.vbdjme.backend.JointLayout.LAW_COMPLIANCE;
import static org.vbdjme.backend.JointLayout.LAW_LOWER;
import static org.vbdjme.backend.JointLayout.LAW_RECOVERY;
import static org.vbdjme.backend.JointLayout.LAW_SIZE;
import static org.vbdjme.backend.JointLayout.LAW_SPRING;
import static org.vbdjme.backend.JointLayout.LAW_STRENGTH;
import static org.vbdjme.backend.JointLayout.LAW_UPPER;
import static org.vbdjme.backend.JointLayout.LINE_ARMS;
import static org.vbdjme.backend.JointLayout.LINE_ERROR;
import static org.vbdjme.backend.JointLayout.LINE_LEAST;
import static org.vbdjme.backend.JointLayout.LINE_MOST;
import static org.vbdjme.backend.JointLayout.LINE_PUSH;
import static org.vbdjme.backend.JointLayout.LINE_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_AXIS;
import static org.vbdjme.backend.JointLayout.ROW_BODIES;
import static org.vbdjme.backend.JointLayout.ROW_MULTIPLIER;
import static org.vbdjme.backend.JointLayout.ROW_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_STATE;
import static org.vbdjme.backend.JointLayout.ROW_VALUE;
import static org.vbdjme.backend.JointLayout.SLIDE_X;
import static org.vbdjme.backend.JointLayout.SWING_Y;
import static org.vbdjme.backend.JointLayout.TWIST;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;

/** What a joint asks of its two bodies, row by row. See joint.cl. */
final class Joint {
    private static final float MENDING = 0.5f;
    private static final float LEAST_MENDING = 0.01f;
    private static final int NOW = 0, AT_BASE = 1, AT_START = 2;

    private static final class Frame {
        final Vector3f point = new Vector3f(), x = new Vector3f(), y = new Vector3f(), z = new Vector3f();
    }

    /** The force on the second end of the joint that was last {@link #weigh weighed}, and the torque about it. */
    final Vector3f force = new Vector3f(), torque = new Vector3f();

    private final Members island;
    /** Two for each of the times. */
    private final Frame[] frames = {new Frame(), new Frame(), new Frame(), new Frame(), new Frame(), new Frame()};

    private final Vector3f[] centres = {new Vector3f(), new Vector3f()};
    private final Vector3f way = new Vector3f(), arm = new Vector3f(), term = new Vector3f();
    private final Quaternion turn = new Quaternion(), turnTo = new Quaternion();

    Joint(Members island) {
        this.island = island;
    }

    /** Writes the lines of a joint's rows, for its bodies as they are now. */
    void describe(int joint, Schedule schedule, int substep) {
        Meetings m = island.meetings;
        int first = island.rowsOf(joint), end = island.rowsOf(joint + 1);
        int[] rows = m.rows.values;
        // The rows along the world's axes come first. Alone, they are locks that need neither axes nor rates.
        boolean plain = rows[ROW_SIZE * (end - 1) + ROW_AXIS] < SLIDE_X;
        for (int side = 0; side < 2; side++) {
            int index = rows[ROW_SIZE * first + ROW_BODIES + side], at = END_SIZE * (2 * joint + side);
            for (int when = NOW; when <= AT_START; when += plain ? AT_START : 1) {
                if (index < 0) {
                    float time = substep + (when == NOW ? 1 : when == AT_BASE ? schedule.memory() : 0);
                    placeScenery(frames[2 * when + side], m.ends.values, at, time / schedule.substeps());
                } else {
                    place(frames[2 * when + side], island.bodies.get(index), at, when, plain);
                }
            }
            centres[side].zero();
            if (index >= 0) {
                addTo(
                        load(island.bodies.get(index).rigidVectors, Balance.PIVOT, centres[side]),
                        1,
                        m.ends.values,
                        at + END_ORIGIN);
            }
        }
        for (int r = first; r < end; r++) {
            int axis = rows[ROW_SIZE * r + ROW_AXIS], value = rows[ROW_SIZE * r + ROW_STATE] + ROW_VALUE;
            float start = measure(axis, AT_START),
                    base = plain ? start : measure(axis, AT_BASE),
                    now = measure(axis, NOW);
            float[] states = m.watchStates.values, lines = m.lines.values;
            states[value] = axis == TWIST ? states[value] + wrap(axis, now - states[value]) : now;
            applyLaw(r, schedule.memory(), states[value], wrap(axis, now - start), wrap(axis, base - start));
            for (int side = 0, line = LINE_SIZE * r; side < 2; side++) {
                // A rail is pushed where its slider is.
                frames[axis >= SLIDE_X && axis < DISTANCE ? 1 : side].point.subtract(centres[side], arm);
                way.negateLocal();
                store(lines, line + LINE_PUSH + 8 * side, axis < TWIST ? way : Vector3f.ZERO);
                store(lines, line + LINE_PUSH + 8 * side + 4, axis < TWIST ? arm.cross(way, term) : way);
                store(lines, line + LINE_ARMS + 4 * side, arm);
            }
        }
    }

    /** Finds a joint's force and torque. */
    void weigh(int joint) {
        Meetings m = island.meetings;
        force.zero();
        torque.zero();
        for (int r = island.rowsOf(joint), end = island.rowsOf(joint + 1); r < end; r++) {
            boolean turns = m.rows.values[ROW_SIZE * r + ROW_AXIS] >= TWIST;
            float multiplier = m.watchStates.values[m.rows.values[ROW_SIZE * r + ROW_STATE] + ROW_MULTIPLIER];
            addTo(turns ? torque : force, multiplier, m.lines.values, LINE_SIZE * r + LINE_PUSH + (turns ? 12 : 8));
        }
    }

    private void placeScenery(Frame frame, float[] ends, int at, float time) {
        load(ends, at, frame.point).interpolateLocal(load(ends, at + END_TO, term), time);
        load(ends, at + 4, turn).nlerp(load(ends, at + END_TO + 4, turnTo), time);
        turn.getRotationColumn(0, frame.x);
        turn.getRotationColumn(1, frame.y);
        turn.getRotationColumn(2, frame.z);
    }

    private void place(Frame frame, PackedBody body, int at, int when, boolean plain) {
        sample(body, at, when, frame.point);
        addTo(frame.point, 1, island.meetings.ends.values, at + END_ORIGIN);
        if (!plain) {
            sample(body, at + 4, when, frame.x);
            sample(body, at + 8, when, frame.y);
            sample(body, at + 12, when, frame.z);
        }
    }

    private void sample(PackedBody body, int weights, int when, Vector3f store) {
        float[] ends = island.meetings.ends.values, field = when == NOW ? body.position : body.base;
        float x = 0, y = 0, z = 0, back = when == AT_START ? 1 : 0;
        for (int v = 0; v < 4; v++) {
            x += ends[weights + v] * (field[4 * v] - back * body.lastMove[4 * v]);
            y += ends[weights + v] * (field[4 * v + 1] - back * body.lastMove[4 * v + 1]);
            z += ends[weights + v] * (field[4 * v + 2] - back * body.lastMove[4 * v + 2]);
        }
        store.set(x, y, z);
    }

    /** Returns a coordinate, and sets the way of the force or the torque that raises it. */
    private float measure(int axis, int when) {
        Frame a = frames[2 * when], b = frames[2 * when + 1];
        if (axis < TWIST) {
            b.point.subtract(a.point, term);
            if (axis < SLIDE_X) {
                way.zero().set(axis, 1);
            } else if (axis == DISTANCE && term.lengthSquared() > 1e-18f) {
                term.mult(1 / term.length(), way);
            } else {
                way.set(axis == SLIDE_X + 1 ? a.y : axis == SLIDE_X + 2 ? a.z : a.x);
            }
            return way.dot(term);
        }
        float cosine = a.x.dot(b.x);
        if (axis == TWIST) {
            way.set(a.x);
            if (cosine > -0.9f) {
                way.addLocal(b.x).divideLocal(1 + cosine);
            }
            return FastMath.atan2(b.y.dot(a.z) - b.z.dot(a.y), b.y.dot(a.y) + b.z.dot(a.z));
        }
        float sine = a.x.cross(b.x, term).length();
        Vector3f swing = sine * sine > 1e-18f ? term.divideLocal(sine) : a.y;
        way.set(axis == CONE ? swing : axis == SWING_Y ? a.y : a.z);
        return FastMath.atan2(sine, cosine) * swing.dot(way);
    }

    private static float wrap(int axis, float change) {
        return axis == TWIST ? change - FastMath.TWO_PI * (float) Math.rint(change / FastMath.TWO_PI) : change;
    }

    private static float mended(float recovery, float error) {
        float most = Math.max(recovery, LEAST_MENDING * Math.abs(error));
        return FastMath.clamp(MENDING * error, -most, most);
    }

    private void applyLaw(int r, float memory, float value, float moved, float coasted) {
        float[] laws = island.meetings.laws.values, lines = island.meetings.lines.values;
        int law = LAW_SIZE * r, line = LINE_SIZE * r;
        float start = value - moved, lower = laws[law + LAW_LOWER], upper = laws[law + LAW_UPPER];
        float strength = laws[law + LAW_STRENGTH], recovery = laws[law + LAW_RECOVERY], spring = laws[law + LAW_SPRING];
        if (lower < upper) {
            float side = value - lower < upper - value ? 1 : -1, gap = side > 0 ? start - lower : upper - start;
            gap = gap < 0 ? mended(recovery, gap) : gap;
            lines[line + LINE_ERROR] = moved + side * (1 - memory) * (1 - memory) * gap - memory * coasted;
            lines[line + LINE_LEAST] = side > 0 ? 0 : -strength;
            lines[line + LINE_MOST] = side > 0 ? strength : 0;
        } else {
            float strain = laws[law + LAW_COMPLIANCE] > 0 ? start - lower : mended(recovery, start - lower);
            lines[line + LINE_ERROR] = moved + spring * strain - (1 - spring) * (coasted + laws[law + LAW_ADVANCE]);
            lines[line + LINE_LEAST] = -strength;
            lines[line + LINE_MOST] = strength;
        }
    }
}
