package org.vbdjme.backend;

/** Sizes and offsets of the records in {@link Meetings}. Like those of {@link Layout}, they are the kernels' macros. */
public final class MeetingLayout {
    // An island: where its bodies, their corners, its scenery's corners, its watches and its joints begin.
    public static final int ISLAND_BODY = 0;
    public static final int ISLAND_CORNER = 1;
    public static final int ISLAND_SCENERY = 2;
    public static final int ISLAND_WATCH = 3;
    public static final int ISLAND_JOINT = 4;
    /** 1 if two rigid things may touch in it, and otherwise 0. */
    public static final int ISLAND_HARD = 5;
    /** See {@link Division#workOf}. */
    public static final int ISLAND_WORK = 6;

    public static final int ISLAND_SIZE = 7;

    // A watch: its kind, and where its terms, its candidates and its state begin.
    public static final int WATCH_KIND = 0;
    public static final int WATCH_TERMS = 1;
    public static final int WATCH_FIRST = 2;
    public static final int WATCH_STATE = 3;
    public static final int WATCH_SIZE = 4;

    // Kinds of watch: a point near faces, an edge near an edge, a point tied to a point, one buried in a solid, and one
    // glued to a point.
    public static final int POINT_WATCH = 0;
    public static final int EDGE_WATCH = 1;
    public static final int TIE_WATCH = 2;
    public static final int PARTING_WATCH = 3;
    public static final int GLUE_WATCH = 4;

    // The terms on which one side meets another.
    /** The other side's origin, from the first's. */
    public static final int TERMS_SHIFT = 0;
    /** The sum of their radii. */
    public static final int TERMS_RADIUS = 3;
    /** The way that the first side goes if they are deep in each other. */
    public static final int TERMS_DIRECTION = 4;

    public static final int TERMS_FRICTION = 7;
    /** A distance that is small beside their faces, and large beside rounding. */
    public static final int TERMS_TOLERANCE = 8;
    /** The overlap that a contact may push out in one substep. */
    public static final int TERMS_SEPARATION = 9;

    /** A contact is this many times as stiff as its two sides are there. */
    public static final int TERMS_FIRMNESS = 10;

    /** Between two rigid things, the most stiffness that their island's weight can call for. Otherwise 0. */
    public static final int TERMS_HARDEST = 11;

    /** For glue, the most stiffness along the direction, and then across it. */
    public static final int TERMS_GLUE = 12;

    /** 1 if a body with hard contact meets scenery, and otherwise 0. */
    public static final int TERMS_UNYIELDING = 14;

    public static final int TERMS_SIZE = 15;

    /** In tolerances: a contact between two rigid things stiffens until it is no deeper than this. */
    public static final float RIGID_SINK = 0.1f;

    // A touch: sums over a step of impulses, of the sizes of the normal ones, and of those times their points.
    public static final int TOUCH_IMPULSE = 0;
    public static final int TOUCH_PRESSURE = 3;
    public static final int TOUCH_POINT = 4;
    public static final int TOUCH_SIZE = 8;

    // A watch's state is a touch, then the number of its memories, then room for them.
    public static final int STATE_COUNT = 7;
    public static final int STATE_MEMORIES = 8;
    /** A watch has room for one a candidate, up to this many. Any more contacts start each substep afresh. */
    public static final int MOST_MEMORIES = 4;

    // What is kept of a contact from one substep to the next. The gap leaves out the slack.
    public static final int MEMORY_NORMAL = 0;
    public static final int MEMORY_GAP = 3;
    public static final int MEMORY_SLIP = 4;
    public static final int MEMORY_LOAD = 7;
    public static final int MEMORY_SLACK = 8;
    public static final int MEMORY_STIFFNESS = 9;
    public static final int MEMORY_SIZE = 10;

    // What the host says of a corner. A body's has weights. Scenery's has a place, and its travel and twist in the
    // step.
    public static final int INPUT_WEIGHTS = 0;
    public static final int INPUT_FROM = 0;
    public static final int INPUT_TRAVEL = 4;
    /** The radius at which a corner that turns touches things. */
    public static final int INPUT_LEVER = 7;

    public static final int INPUT_TWIST = 8;
    /** 1 if the sweeps move it, and otherwise 0. */
    public static final int INPUT_SWEPT = 11;

    public static final int INPUT_SIZE = 12;

    // A corner's scratch, counted in vectors of four numbers.
    /** Where it starts the substep, and its compliance, which is 0 for scenery. */
    public static final int CORNER_START = 0;

    public static final int CORNER_PLACE = 1;
    public static final int CORNER_MOVE = 2;
    /** Its twist times its lever. */
    public static final int CORNER_ROLL = 3;

    public static final int CORNER_TORQUE = 4;
    /** A force, and the three columns of a stiffness. */
    public static final int CORNER_BLOCK = 5;

    /** The part of its move that the integrator carries on, and how far it may go before a contact closes. */
    public static final int CORNER_CARRY = 9;

    public static final int CORNER_SIZE = 10;

    // A spot's scratch, in such vectors: its block, with the force at no shift; then its shift and that clearance.
    public static final int PRESSURE_SHIFT = 4;
    public static final int PRESSURE_SIZE = 5;

    // A candidate's scratch. It begins as a contact of Layout, whose shift is one side's move over the other.
    /** What has been added to the true gap, in the place of a contact's source. */
    public static final int RECORD_BIAS = 12;

    public static final int RECORD_WEIGHTS = 16;
    /** That move, when the block was found. */
    public static final int RECORD_MOVE = 20;
    /** The sum of the sizes of the weights of the corners that the sweeps move. */
    public static final int RECORD_SPREAD = 23;

    public static final int RECORD_BLOCK = 24;
    public static final int RECORD_SIZE = 40;

    // Beside a face's sharp sides: a bit for each of its two sides that has a solid there, and so cannot be touched.
    public static final int SOLID_BEHIND = 8;
    public static final int SOLID_IN_FRONT = 16;

    // A candidate's states. The last two have yet to be sifted: one is square to its face, and one is off its side.
    public static final int DISMISSED = 0;
    public static final int CHOSEN = 1;
    public static final int FACING = 2;
    public static final int BESIDE = 3;

    private MeetingLayout() {}
}
