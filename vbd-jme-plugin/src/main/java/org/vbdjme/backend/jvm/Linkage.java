package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.JointLayout.DISTANCE;
import static org.vbdjme.backend.JointLayout.JOINT_SIZE;
import static org.vbdjme.backend.JointLayout.JOINT_STATE;
import static org.vbdjme.backend.JointLayout.LAW_COMPLIANCE;
import static org.vbdjme.backend.JointLayout.LAW_RECOVERY;
import static org.vbdjme.backend.JointLayout.LAW_RIDGE;
import static org.vbdjme.backend.JointLayout.LAW_SIZE;
import static org.vbdjme.backend.JointLayout.LINE_ACTIVE;
import static org.vbdjme.backend.JointLayout.LINE_ARMS;
import static org.vbdjme.backend.JointLayout.LINE_CHANGE;
import static org.vbdjme.backend.JointLayout.LINE_COMPLIANCE;
import static org.vbdjme.backend.JointLayout.LINE_ERROR;
import static org.vbdjme.backend.JointLayout.LINE_GIVE;
import static org.vbdjme.backend.JointLayout.LINE_LEAST;
import static org.vbdjme.backend.JointLayout.LINE_MOST;
import static org.vbdjme.backend.JointLayout.LINE_PUSH;
import static org.vbdjme.backend.JointLayout.LINE_SIZE;
import static org.vbdjme.backend.JointLayout.LINE_TENSION;
import static org.vbdjme.backend.JointLayout.LINE_TURNED;
import static org.vbdjme.backend.JointLayout.ROW_AXIS;
import static org.vbdjme.backend.JointLayout.ROW_BODIES;
import static org.vbdjme.backend.JointLayout.ROW_COLUMN;
import static org.vbdjme.backend.JointLayout.ROW_ENTRIES;
import static org.vbdjme.backend.JointLayout.ROW_MULTIPLIER;
import static org.vbdjme.backend.JointLayout.ROW_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_STATE;
import static org.vbdjme.backend.JointLayout.ROW_VALUE;
import static org.vbdjme.backend.JointLayout.STATE_IMPULSE;
import static org.vbdjme.backend.JointLayout.STATE_MOMENT;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/** All the joints of an island, as one block of the descent. See linkage.cl. */
final class Linkage {
    private static final int MOST_TRIES = 4;
    private static final float SLIGHT_TURN = 0.02f;
    private static final float LEAST_PIVOT = 1e-6f;
    private static final int RESIDUAL = 8 * Level.RESIDUAL;

    private final Members island;
    private final Joint joint;
    private final Balance balance = new Balance();
    private final Vector3f arm = new Vector3f();

    // The island in hand.
    private int[] rows = new int[0];
    private float[] lines = new float[0], envelope = lines, states = lines;
    private int firstRow, endRow;

    Linkage(Members island) {
        this.island = island;
        joint = new Joint(island);
    }

    /** Returns whether the block takes a step of its own in a stage. */
    boolean isDue(Phase phase) {
        if (phase == Phase.JOIN_AGAIN && island.jointed() && !island.met()) {
            return lines[LINE_SIZE * firstRow + LINE_TURNED] > SLIGHT_TURN * SLIGHT_TURN;
        }
        return (phase == Phase.JOIN || phase == Phase.JOIN_AGAIN) && island.jointed();
    }

    /** Takes the block's own step. */
    void step(Cue cue) {
        for (int i = island.firstBody; i < island.endBody; i++) {
            if (island.bodies.get(i).conditions.jointed) {
                balance.open(island.bodies.get(i), cue);
            }
        }
        open(cue.schedule, cue.substep);
        solve(true);
        for (int tries = 1; tries < MOST_TRIES && revise(); tries++) {
            factor();
            solve(true);
        }
        float turned = 0;
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = island.bodies.get(i);
            if (body.conditions.jointed) {
                balance.precondition(body);
                turned = Math.max(
                        turned,
                        load(body.rigidVectors, 8 * Level.PRECONDITIONED + 4, arm)
                                .lengthSquared());
                balance.advance(body, Level.PRECONDITIONED, 1);
            }
        }
        lines[LINE_SIZE * firstRow + LINE_TURNED] = turned;
    }

    /** Once the bodies' levels are open, adds the joints' forces to the residuals and readies the rows for solving. */
    void open(Schedule schedule, int substep) {
        rows = island.meetings.rows.values;
        lines = island.meetings.lines.values;
        envelope = island.meetings.envelope.values;
        states = island.meetings.watchStates.values;
        firstRow = island.rowsOf(island.firstJoint);
        endRow = island.rowsOf(island.endJoint);
        for (int j = island.firstJoint; j < island.endJoint; j++) {
            joint.describe(j, schedule, substep);
        }
        for (int r = firstRow, line = LINE_SIZE * r; r < endRow; r++, line += LINE_SIZE) {
            float force = states[multiplier(r)];
            lines[line + LINE_ACTIVE] = force > lines[line + LINE_LEAST] && force < lines[line + LINE_MOST] ? 1 : 0;
            push(r, force);
        }
        factor();
    }

    /** Changes the forces, and the residuals with them, so that the bodies' moves keep the rows or also mend them. */
    void solve(boolean mending) {
        for (int r = firstRow; r < endRow; r++) {
            float change = -drift(r) - (mending ? miss(r) : 0);
            for (int column = firstColumn(r), entries = entries(r); column < r; column++) {
                change -= envelope[entries + column] * lines[LINE_SIZE * column + LINE_CHANGE];
            }
            lines[LINE_SIZE * r + LINE_CHANGE] = change;
        }
        for (int r = firstRow; r < endRow; r++) {
            lines[LINE_SIZE * r + LINE_CHANGE] *= envelope[entries(r) + r];
        }
        for (int r = endRow - 1; r >= firstRow; r--) {
            float change = lines[LINE_SIZE * r + LINE_CHANGE];
            for (int column = firstColumn(r), entries = entries(r); column < r; column++) {
                lines[LINE_SIZE * column + LINE_CHANGE] -= envelope[entries + column] * change;
            }
            states[multiplier(r)] += change;
            push(r, change);
        }
    }

    /** Adds up, for the host, what the joints have given in a substep of some seconds. */
    void close(float seconds) {
        for (int j = island.firstJoint; j < island.endJoint; j++) {
            int state = island.meetings.joints.values[JOINT_SIZE * j + JOINT_STATE];
            joint.weigh(j);
            add(states, state + STATE_IMPULSE, seconds, joint.force);
            add(states, state + STATE_MOMENT, seconds, joint.torque);
        }
    }

    private void factor() {
        for (int r = firstRow, line = LINE_SIZE * r; r < endRow; r++, line += LINE_SIZE) {
            float force = states[multiplier(r)],
                    allowed = FastMath.clamp(force, lines[line + LINE_LEAST], lines[line + LINE_MOST]);
            if (allowed != force) {
                push(r, allowed - force);
                states[multiplier(r)] = allowed;
            }
        }
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = island.bodies.get(i);
            if (body.conditions.jointed) {
                System.arraycopy(body.rigidVectors, Balance.SYSTEM, body.rigidVectors, Balance.FACTOR, Balance.ENTRIES);
            }
        }
        for (int j = island.firstJoint; j < island.endJoint; j++) {
            tauten(j);
        }
        for (int i = island.firstBody; i < island.endBody; i++) {
            if (island.bodies.get(i).conditions.jointed) {
                Balance.factor(island.bodies.get(i).rigidVectors);
            }
        }
        for (int r = firstRow; r < endRow; r++) {
            factorRow(r);
        }
    }

    /** Tension resists a link's turning, under a heavy load far more than its inertia does. */
    private void tauten(int j) {
        int r = island.rowsOf(j), line = LINE_SIZE * r;
        joint.weigh(j);
        float tension = joint.force.length();
        lines[line + LINE_TENSION] = tension;
        for (int side = 0; side < 2; side++) {
            if (body(r, side) < 0) {
                continue;
            }
            float square = load(lines, line + LINE_ARMS + 4 * side, arm).lengthSquared();
            float identity = 1.001f * tension * FastMath.sqrt(square) + joint.torque.length() / 2;
            stiffen(vectors(r, side), 3, identity, -Math.abs(joint.force.dot(arm)) / (square + 1e-18f));
            if (rows[ROW_SIZE * r + ROW_AXIS] == DISTANCE) {
                float span = states[rows[ROW_SIZE * r + ROW_STATE] + ROW_VALUE];
                float across = tension / Math.max(span, island.meetings.laws.values[LAW_SIZE * r + LAW_RECOVERY]);
                load(lines, line + LINE_PUSH, arm);
                stiffen(vectors(r, side), 0, across, -across);
            }
        }
    }

    /** Adds identity I + outer arm arm^T to the part of a system that begins at a row. */
    private void stiffen(float[] kept, int first, float identity, float outer) {
        int x = Balance.FACTOR + first * (first + 3) / 2, y = x + first + 1, z = y + first + 2;
        kept[x] += outer * arm.x * arm.x + identity;
        kept[y] += outer * arm.y * arm.x;
        kept[y + 1] += outer * arm.y * arm.y + identity;
        kept[z] += outer * arm.z * arm.x;
        kept[z + 1] += outer * arm.z * arm.y;
        kept[z + 2] += outer * arm.z * arm.z + identity;
    }

    private void factorRow(int r) {
        int line = LINE_SIZE * r, first = firstColumn(r), entries = entries(r);
        for (int side = 0; side < 2; side++) {
            if (body(r, side) >= 0) {
                Balance.give(vectors(r, side), lines, line + LINE_PUSH + 8 * side, line + LINE_GIVE + 8 * side);
            }
        }
        for (int column = first; column < r; column++) {
            float entry = coupling(r, column);
            for (int k = Math.max(first, firstColumn(column)), above = entries(column); k < column; k++) {
                entry -= envelope[entries + k] * envelope[above + k];
            }
            envelope[entries + column] = entry;
        }
        float[] laws = island.meetings.laws.values;
        float own = coupling(r, r);
        lines[line + LINE_COMPLIANCE] = laws[LAW_SIZE * r + LAW_COMPLIANCE] + laws[LAW_SIZE * r + LAW_RIDGE] * own;
        float pivot = own + lines[line + LINE_COMPLIANCE];
        for (int column = first; column < r; column++) {
            float ratio = envelope[entries + column] * envelope[entries(column) + column];
            pivot -= ratio * envelope[entries + column];
            envelope[entries + column] = ratio;
        }
        envelope[entries + r] = lines[line + LINE_ACTIVE] / (pivot > LEAST_PIVOT * own ? pivot : LEAST_PIVOT * own);
    }

    /**
     * Holds the rows that have passed a bound, frees those that would leave one, and returns whether to solve again.
     */
    private boolean revise() {
        boolean again = false;
        for (int r = firstRow, line = LINE_SIZE * r; r < endRow; r++, line += LINE_SIZE) {
            float force = states[multiplier(r)], least = lines[line + LINE_LEAST], most = lines[line + LINE_MOST];
            float wish = lines[line + LINE_ACTIVE] == 0 ? -drift(r) - miss(r) : 0;
            boolean passed = force < least || force > most;
            if (passed || (wish > 0 && force < most) || (wish < 0 && force > least)) {
                lines[line + LINE_ACTIVE] = passed ? 0 : 1;
                again = true;
            }
        }
        for (int j = island.firstJoint; j < island.endJoint && !again; j++) {
            int r = island.rowsOf(j);
            joint.weigh(j);
            float excess = joint.force.length() - 1.5f * lines[LINE_SIZE * r + LINE_TENSION];
            for (int side = 0; side < 2 && excess > 0; side++) {
                if (body(r, side) >= 0) {
                    float[] kept = vectors(r, side);
                    float inertia = kept[Balance.SYSTEM + 9] + kept[Balance.SYSTEM + 14] + kept[Balance.SYSTEM + 20];
                    again |= 8
                                    * excess
                                    * load(lines, LINE_SIZE * r + LINE_ARMS + 4 * side, arm)
                                            .length()
                            > inertia;
                }
            }
        }
        return again;
    }

    /** Returns an entry of J W J^T. */
    private float coupling(int r, int column) {
        float sum = 0;
        for (int side = 0; side < 2; side++) {
            int body = body(r, side), other = body == body(column, 0) ? 0 : 1;
            if (body >= 0 && body == body(column, other)) {
                sum += giveTimes(r, side, lines, LINE_SIZE * column + LINE_PUSH + 8 * other);
            }
        }
        return sum;
    }

    /** Adds some of a row's force to its bodies' residuals. */
    private void push(int r, float force) {
        for (int side = 0; side < 2; side++) {
            if (body(r, side) >= 0) {
                float[] kept = vectors(r, side);
                for (int k = 0, at = LINE_SIZE * r + LINE_PUSH + 8 * side; k < 3; k++) {
                    kept[RESIDUAL + k] += force * lines[at + k];
                    kept[RESIDUAL + 4 + k] += force * lines[at + 4 + k];
                }
            }
        }
    }

    /** Returns how far a row's coordinate would move if the bodies followed their residuals. */
    private float drift(int r) {
        return (body(r, 0) < 0 ? 0 : giveTimes(r, 0, vectors(r, 0), RESIDUAL))
                + (body(r, 1) < 0 ? 0 : giveTimes(r, 1, vectors(r, 1), RESIDUAL));
    }

    private float giveTimes(int r, int side, float[] load, int at) {
        int give = LINE_SIZE * r + LINE_GIVE + 8 * side;
        return lines[give] * load[at]
                + lines[give + 1] * load[at + 1]
                + lines[give + 2] * load[at + 2]
                + (lines[give + 4] * load[at + 4] + lines[give + 5] * load[at + 5] + lines[give + 6] * load[at + 6]);
    }

    private float miss(int r) {
        return lines[LINE_SIZE * r + LINE_ERROR] + lines[LINE_SIZE * r + LINE_COMPLIANCE] * states[multiplier(r)];
    }

    private int multiplier(int r) {
        return rows[ROW_SIZE * r + ROW_STATE] + ROW_MULTIPLIER;
    }

    private int body(int r, int side) {
        return rows[ROW_SIZE * r + ROW_BODIES + side];
    }

    private float[] vectors(int r, int side) {
        return island.bodies.get(body(r, side)).rigidVectors;
    }

    private int firstColumn(int r) {
        return rows[ROW_SIZE * r + ROW_COLUMN];
    }

    private int entries(int r) {
        return rows[ROW_SIZE * r + ROW_ENTRIES];
    }
}
