package org.vbdjme.backend;

/**
 * Sizes and offsets of the joints' records in {@link Meetings}. Like those of {@link Layout}, they are the kernels'
 * macros. A joint is a few <em>rows</em>, each of which holds one coordinate of its second frame in its first.
 */
public final class JointLayout {
    // A joint: where its rows and its state begin.
    public static final int JOINT_ROW = 0;
    public static final int JOINT_STATE = 1;
    public static final int JOINT_SIZE = 2;

    // Each of its two ends. On a body, a frame is the weights of a point and of three axes, and then the body's origin.
    // Scenery's is a point and a quaternion at the start of the step, and again at its end.
    public static final int END_ORIGIN = 16;
    public static final int END_TO = 8;
    public static final int END_SIZE = 20;

    // Its state: the step's impulse on the second end, and the moment about that. Each row's state follows.
    public static final int STATE_IMPULSE = 0;
    public static final int STATE_MOMENT = 3;
    public static final int STATE_ROWS = 6;
    /** A row's force or torque. */
    public static final int ROW_MULTIPLIER = 0;
    /** Its coordinate, by which a twist counts whole turns. */
    public static final int ROW_VALUE = 1;

    public static final int ROW_STATE_SIZE = 2;

    // Coordinates: three along the world's axes, three along the first frame's, and the distance. Then the angles.
    public static final int WORLD_X = 0;
    public static final int SLIDE_X = 3;
    public static final int DISTANCE = 6;
    public static final int TWIST = 7;
    public static final int SWING_Y = 8;
    public static final int SWING_Z = 9;
    public static final int CONE = 10;

    // A row.
    /** The places of its two bodies in the step's list, or -1 for scenery. */
    public static final int ROW_BODIES = 0;

    public static final int ROW_AXIS = 2;
    public static final int ROW_STATE = 3;
    /** The first row that shares a body with it. */
    public static final int ROW_COLUMN = 4;
    /** Its entry of the matrix for any column from that on is at this place, plus the column. */
    public static final int ROW_ENTRIES = 5;

    public static final int ROW_SIZE = 6;

    // The law of a row's force. With room between its bounds it is a stop; otherwise a spring and a dashpot.
    public static final int LAW_LOWER = 0;
    public static final int LAW_UPPER = 1;
    /** One over the sum of the spring's and the dashpot's stiffness in a substep. It is 0 for a lock or a motor. */
    public static final int LAW_COMPLIANCE = 2;
    /** The spring's share of that sum: 1 for a lock, and 0 for a motor. */
    public static final int LAW_SPRING = 3;
    /** How far the dashpot would have it go in an effective substep. */
    public static final int LAW_ADVANCE = 4;
    /** The most force that it can give. */
    public static final int LAW_STRENGTH = 5;
    /** The error that a lock or a stop may take out in one substep. */
    public static final int LAW_RECOVERY = 6;
    /** More compliance, as a share of its bodies' own, for a row that may repeat what others say. */
    public static final int LAW_RIDGE = 7;

    public static final int LAW_SIZE = 8;

    // A row's scratch. The first three each have a vector, or a force and a torque, for either end.
    /** What a unit of its force does to the bodies. */
    public static final int LINE_PUSH = 0;
    /** How far that would move them. */
    public static final int LINE_GIVE = 16;
    /** From their centres to where it acts. */
    public static final int LINE_ARMS = 32;

    public static final int LINE_ERROR = 40;
    public static final int LINE_LEAST = 41;
    public static final int LINE_MOST = 42;
    public static final int LINE_COMPLIANCE = 43;
    /** 1 while its force is unknown, and 0 while that is at a bound. */
    public static final int LINE_ACTIVE = 44;
    /** The change of its force. */
    public static final int LINE_CHANGE = 45;
    /** In a joint's first row: the force that its bodies were stiffened for. */
    public static final int LINE_TENSION = 46;

    /** In an island's first row: the square of the greatest turn that the block's last step gave a body. */
    public static final int LINE_TURNED = 47;

    public static final int LINE_SIZE = 48;

    private JointLayout() {}
}
