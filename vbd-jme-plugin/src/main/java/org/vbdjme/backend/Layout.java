package org.vbdjme.backend;

import java.lang.reflect.Field;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vbdjme.mesh.Patches;

/**
 * Sizes and offsets of the records in the packed arrays. The OpenCL back end hands every constant here to the kernels
 * as a macro of the same name.
 */
public final class Layout {
    /** Vertices of one colour are solved in packets of this many, and their lists are interleaved in rows as wide. */
    public static final int PACKET = 16;

    // A packet: its vertices, and its rows of the face and edge lists.
    public static final int PACKET_FIRST = 0;
    public static final int PACKET_COUNT = 1;
    public static final int PACKET_FACE_START = 2;
    public static final int PACKET_FACE_END = 3;
    public static final int PACKET_EDGE_START = 4;
    public static final int PACKET_EDGE_END = 5;
    public static final int PACKET_SIZE = 6;

    /** The most slices that a pass is cut into, for the cores of a CPU. A sum is always cut into this many. */
    public static final int MOST_SLICES = 8;

    // A collider near a body, in the body's space. A pose follows for the start of each substep and the end of the
    // last.
    public static final int COLLIDER_HALF_EXTENTS = 0;
    public static final int COLLIDER_RADIUS = 3;
    public static final int COLLIDER_ID = 4;
    public static final int COLLIDER_FRICTION = 5;
    public static final int COLLIDER_HALF_SPACE = 6;
    public static final int COLLIDER_MOVING = 7;
    public static final int COLLIDER_POSES = 8;
    /** The radius about the pose that holds all of the collider in the substep that follows. */
    public static final int POSE_BOUND = 3;

    public static final int POSE_ROTATION = 4;
    public static final int POSE_SIZE = 8;

    // A hold on one vertex, whose target moves from one point to another during the step.
    public static final int HOLD_FROM = 0;
    public static final int HOLD_KIND = 3;
    public static final int HOLD_TO = 4;
    /** A spring's stiffness, in N/m. */
    public static final int HOLD_STIFFNESS = 7;
    /** A line's direction, a plane's normal or a box's half extents. */
    public static final int HOLD_AXIS = 8;
    /** A spring's dashpot, in N/m: its coefficient over the effective substep. */
    public static final int HOLD_DAMPER = 11;

    /** A tether's length, in the place of the stiffness. */
    public static final int HOLD_REACH = 7;
    /** How far behind its target, against the axis, a tether lets its vertex go. It is in the place of the dashpot. */
    public static final int HOLD_BACKSTOP = 11;

    public static final int HOLD_SIZE = 12;

    // Kinds of hold. The first three leave a vertex as many freedoms as their number.
    public static final int PIN = 0;
    public static final int LINE = 1;
    public static final int PLANE = 2;
    public static final int BOX = 3;
    public static final int SPRING = 4;
    public static final int TETHER = 5;
    /** The freedoms of what nothing holds. */
    public static final int FREE = 3;

    // How a solid's tets act: through the sweeps, in the order of the laws, or by XPBD's projections.
    public static final int NEO_HOOKEAN = 0;
    public static final int STABLE_NEO_HOOKEAN = 1;
    public static final int COROTATED = 2;
    public static final int BLOCK_XPBD = 3;
    public static final int DECOUPLED_XPBD = 4;

    /** The rows that give a tet to any law: the gradients of three corners' weights, then its volume. */
    public static final int TET_SIZE = 10;

    /** The most that mu's springs about a vertex may be under XPBD, as a multiple of its mass over h^2. */
    public static final float XPBD_LIMIT = 2;

    // A cloth's membrane.
    public static final int STABLE_MEMBRANE = 0;
    public static final int STVK_MEMBRANE = 1;
    public static final int COROTATED_MEMBRANE = 2;

    /** See {@link Patches#MOST_SAMPLES}. */
    public static final int PATCH_SAMPLES = Patches.MOST_SAMPLES;

    /** The sweeps that a cloth's layer takes alone, at the start of a substep. */
    public static final int LAYER_SWEEPS = 6;

    // A substep's first guess: as much of gravity as a vertex followed last time, all, none, or no move at all.
    public static final int ADAPTIVE_START = 0;
    public static final int FALLING_START = 1;
    public static final int COASTING_START = 2;
    public static final int STANDING_START = 3;

    /** The share of its last move with which a quasistatic vertex begins the next. */
    public static final float FOLLOWING = 0.5f;

    // A contact: a spring along a normal and a capped one across it, on a weighted sum of four vertices. Gap and slip
    // are those at no shift, so that a contact's force depends on the vertices' shifts alone.
    public static final int CONTACT_NORMAL = 0;
    public static final int CONTACT_GAP = 3;
    public static final int CONTACT_SLIP = 4;
    /** The most force that friction can give. */
    public static final int CONTACT_GRIP = 7;

    public static final int CONTACT_NORMAL_STIFFNESS = 8;
    public static final int CONTACT_TANGENT_STIFFNESS = 9;
    /** The gap below which the normal spring acts: 0 if it only pushes, huge if it also pulls. */
    public static final int CONTACT_REACH = 10;

    public static final int CONTACT_FRICTION = 11;
    /** The collider's id. */
    public static final int CONTACT_SOURCE = 12;
    /** Overlap that the contact was born with, and pushes out slowly. It is counted into the gap. */
    public static final int CONTACT_SLACK = 13;
    /** The normal force at the end of the substep. */
    public static final int CONTACT_LOAD = 14;
    /** How far the other side moves along the normal in the substep. */
    public static final int CONTACT_RISE = 15;

    public static final int CONTACT_SIZE = 16;
    /** Enough for the corner of a room. */
    public static final int CONTACTS_PER_PROBE = 3;

    // A body's summary, which one substep leaves for the next and for the host.
    public static final int SUMMARY_CENTRE = 0;
    /** The sum over a solid's tets of the strain that has flowed into dents in this step. */
    public static final int SUMMARY_FLOW = 3;

    /** The sum of the colliders' normal forces. */
    public static final int SUMMARY_LOAD = 4;
    /** The sum of the most that their friction can give. */
    public static final int SUMMARY_GRIP = 5;
    /** For how long, in seconds, no collider has pushed. */
    public static final int SUMMARY_AIRBORNE = 6;
    /** The share of the step that is left at the end of this substep. */
    public static final int SUMMARY_TIME_LEFT = 7;

    /** What rolling resistance has stored up: an angular momentum per unit density, which it takes in each substep. */
    public static final int SUMMARY_WIND_UP = 8;

    public static final int SUMMARY_SIZE = 12;

    // A gust: a plane wave of wind. Its phase, in turns, is that at the body's origin at the end of the step.
    public static final int GUST_WAVE = 0;
    public static final int GUST_PHASE = 3;
    public static final int GUST_VELOCITY = 4;
    /** The turns by which the phase grows in the step. */
    public static final int GUST_ADVANCE = 7;

    public static final int GUST_SIZE = 8;
    public static final int GUSTS = 3;

    /**
     * A sweep takes cloth to be this much stiffer than it is. Full moves leave a ripple that the coarse step cannot
     * see.
     */
    public static final float CAUTION = 1.2f;
    /** Cloth is fully wrinkled once its least squared stretch is this far below 1. */
    public static final float WRINKLED = 0.04f;
    /**
     * A triangle whose squared height is this share of its squared base is losing its normal, and its hinges let go.
     */
    public static final float CRUSHED = 3e-4f;
    /** The share of a balloon's volume at rest below which its pressure stops rising. */
    public static final float LEAST_VOLUME = 0.2f;

    /** The vectors over a level's nodes that conjugate gradients need. */
    public static final int NODE_VECTORS = 7;

    /** A 3x3 block of a band is three columns of four numbers, and padding that makes it one vector. */
    public static final int BAND_BLOCK = 16;

    private Layout() {}

    /** Returns every constant above, in {@link MeetingLayout} and in {@link JointLayout}, by name. */
    public static SortedMap<String, Object> constants() {
        SortedMap<String, Object> constants = new TreeMap<>();
        for (Field field : Stream.of(Layout.class, MeetingLayout.class, JointLayout.class)
                .flatMap(type -> Stream.of(type.getFields()))
                .toList()) {
            try {
                constants.put(field.getName(), field.get(null));
            } catch (IllegalAccessException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }
        return constants;
    }
}
