package org.vbdjme.sim;

import static org.vbdjme.backend.JointLayout.CONE;
import static org.vbdjme.backend.JointLayout.DISTANCE;
import static org.vbdjme.backend.JointLayout.LAW_ADVANCE;
import static org.vbdjme.backend.JointLayout.LAW_COMPLIANCE;
import static org.vbdjme.backend.JointLayout.LAW_LOWER;
import static org.vbdjme.backend.JointLayout.LAW_RECOVERY;
import static org.vbdjme.backend.JointLayout.LAW_RIDGE;
import static org.vbdjme.backend.JointLayout.LAW_SIZE;
import static org.vbdjme.backend.JointLayout.LAW_SPRING;
import static org.vbdjme.backend.JointLayout.LAW_STRENGTH;
import static org.vbdjme.backend.JointLayout.LAW_UPPER;
import static org.vbdjme.backend.JointLayout.ROW_STATE_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_VALUE;
import static org.vbdjme.backend.JointLayout.SLIDE_X;
import static org.vbdjme.backend.JointLayout.STATE_ROWS;
import static org.vbdjme.backend.JointLayout.SWING_Y;
import static org.vbdjme.backend.JointLayout.SWING_Z;
import static org.vbdjme.backend.JointLayout.TWIST;
import static org.vbdjme.backend.JointLayout.WORLD_X;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.sim.collision.Constraint;

/** Turns a joint's terms into the rows that the kernels solve. */
final class JointRows {
    /** Frames that are out of place come together at this many m/s, or radians a second. */
    private static final float RECOVERY = 1, TURNING_RECOVERY = 3;
    /** A motor may press on a stop, and the two rows then say opposite things. The stop gives a little. */
    private static final float STOP_RIDGE = 1e-4f;
    /** Stands for infinity, which the kernels must not subtract. */
    private static final float ENDLESS = 1e30f;

    private final Constraint constraint;
    private Joint.@Nullable Terms written;
    private float substep, h;
    /** The angle of a hinge, with its whole turns. */
    private float twist;
    /** The motor's row or -1, and its coordinate after the step before. */
    private int motorRow = -1;

    private float motorWas;

    JointRows(Constraint constraint) {
        this.constraint = constraint;
        constraint.state.extend(STATE_ROWS);
    }

    /** Says, before the first step, about how far a hinge has turned. */
    void startAt(float angle) {
        twist = angle;
    }

    /** Brings the rows up to date. They keep their forces unless their number changes. */
    @SuppressWarnings("ReferenceEquality") // Terms are replaced only when they change.
    void write(Joint.Terms terms, Schedule schedule) {
        if (terms == written && schedule.substep() == substep && schedule.effectiveSubstep() == h) {
            return;
        }
        written = terms;
        substep = schedule.substep();
        h = schedule.effectiveSubstep();
        float turned = lastTwist();
        constraint.axes.size = constraint.laws.size = 0;
        motorRow = -1;
        switch (terms.kind()) {
            case BALL -> {
                lock(WORLD_X, WORLD_X + 1, WORLD_X + 2);
                limit(CONE, -ENDLESS, terms.upper() < FastMath.PI ? terms.upper() : ENDLESS);
                for (int axis = TWIST; axis <= SWING_Z; axis++) {
                    spring(axis, terms, 0);
                }
                motor(TWIST, terms);
            }
            case HINGE -> {
                lock(WORLD_X, WORLD_X + 1, WORLD_X + 2, SWING_Y, SWING_Z);
                drive(TWIST, terms, terms.lower());
            }
            case SLIDER -> {
                lock(SLIDE_X + 1, SLIDE_X + 2);
                drive(SLIDE_X, terms, terms.lower());
                lock(TWIST, SWING_Y, SWING_Z);
            }
            case FIXED -> lock(WORLD_X, WORLD_X + 1, WORLD_X + 2, TWIST, SWING_Y, SWING_Z);
            case DISTANCE -> drive(DISTANCE, terms, terms.lower() > 0 || terms.upper() == 0 ? terms.lower() : -ENDLESS);
        }
        int size = ROW_STATE_SIZE * constraint.axes.size;
        if (constraint.state.size != STATE_ROWS + size) {
            constraint.state.size = STATE_ROWS;
            constraint.state.extend(size);
        }
        for (int row = 0; row < constraint.axes.size; row++) {
            constraint.state.values[valueOf(row)] = turned;
        }
    }

    /** Measures the coordinate that is free, which may have no row. */
    float coordinate(Joint.End first, Joint.End second) {
        Transform a = frameOf(first), b = frameOf(second);
        Vector3f apart = b.getTranslation().subtractLocal(a.getTranslation()),
                axis = a.getRotation().getRotationColumn(0);
        return switch (written == null ? Joint.Kind.FIXED : written.kind()) {
            case BALL -> axis.angleBetween(b.getRotation().getRotationColumn(0));
            case HINGE -> {
                Quaternion turn = a.getRotation().inverseLocal().multLocal(b.getRotation());
                float last = lastTwist();
                twist = last + (float) Math.IEEEremainder(2 * Math.atan2(turn.getX(), turn.getW()) - last, 2 * Math.PI);
                yield twist;
            }
            case SLIDER -> axis.dot(apart);
            case FIXED -> 0;
            case DISTANCE -> apart.length();
        };
    }

    /** Returns, once after each step, whether a motor has kept up half of some speed that is not 0. */
    boolean hasRun(float speed) {
        if (motorRow < 0 || speed == 0) {
            return false;
        }
        float was = motorWas;
        motorWas = constraint.state.values[valueOf(motorRow)];
        return (motorWas - was) / (speed * World.STEP) > 0.5f;
    }

    private float lastTwist() {
        for (int row = 0; row < constraint.axes.size; row++) {
            if (constraint.axes.values[row] == TWIST) {
                twist = constraint.state.values[valueOf(row)];
            }
        }
        return twist;
    }

    private static int valueOf(int row) {
        return STATE_ROWS + ROW_STATE_SIZE * row + ROW_VALUE;
    }

    private static Transform frameOf(Joint.End end) {
        Transform carrier = end.body() != null
                ? end.body().placement()
                : Objects.requireNonNull(end.track()).now();
        return Joint.place(end, carrier, new Transform());
    }

    private void drive(int axis, Joint.Terms terms, float lower) {
        limit(axis, Math.max(lower, -ENDLESS), Math.min(terms.upper(), ENDLESS));
        if (lower < terms.upper()) {
            spring(axis, terms, terms.rest());
            motor(axis, terms);
        }
    }

    private void lock(int... axes) {
        for (int axis : axes) {
            limit(axis, 0, 0);
        }
    }

    private void limit(int axis, float lower, float upper) {
        if (lower > -ENDLESS || upper < ENDLESS) {
            int law = add(axis, lower, upper, ENDLESS);
            constraint.laws.values[law + LAW_SPRING] = 1;
            constraint.laws.values[law + LAW_RIDGE] = lower < upper ? STOP_RIDGE : 0;
        }
    }

    private void spring(int axis, Joint.Terms terms, float rest) {
        float sum = terms.stiffness() + terms.damping() / h;
        if (sum > 1 / ENDLESS) {
            int law = add(axis, rest, rest, ENDLESS);
            constraint.laws.values[law + LAW_COMPLIANCE] = 1 / sum;
            constraint.laws.values[law + LAW_SPRING] = terms.stiffness() / sum;
        }
    }

    private void motor(int axis, Joint.Terms terms) {
        if (terms.motorForce() > 0) {
            motorRow = constraint.axes.size;
            int law = add(axis, 0, 0, Math.min(terms.motorForce(), ENDLESS));
            constraint.laws.values[law + LAW_ADVANCE] = h * terms.motorSpeed();
        }
    }

    /** Returns where the new row's law is. */
    private int add(int axis, float lower, float upper, float strength) {
        constraint.axes.add(axis);
        int law = constraint.laws.extend(LAW_SIZE);
        float[] laws = constraint.laws.values;
        laws[law + LAW_LOWER] = lower;
        laws[law + LAW_UPPER] = upper;
        laws[law + LAW_STRENGTH] = strength;
        laws[law + LAW_RECOVERY] = substep * (axis < TWIST ? RECOVERY : TURNING_RECOVERY);
        return law;
    }
}
