package org.vbdjme.backend;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Moduli;

/** What the host tells the kernels about one body for one step. Points are relative to the body's origin. */
public final class Conditions {
    /** The material. */
    public Moduli moduli = new Moduli(0, 0, 0, 0);
    /** How a solid's tets act, and how a substep is first guessed: see {@link Layout}. */
    public int method = Layout.NEO_HOOKEAN, start = Layout.ADAPTIVE_START;

    /**
     * If it is quasistatic, how far an acceleration of 1 would take it in a substep with nothing to hold it. Otherwise
     * 0.
     */
    public float settling;

    /**
     * The distortion beyond which a tet yields, and the share of the excess that flows in a substep, which may be 0.
     */
    public float yield, flowShare;

    /** Whether colliders give way to it not at all, once its load is steady. */
    public boolean hardContact;

    /** Gravity, plus the applied force over the mass. */
    public final Vector3f acceleration = new Vector3f();
    /** For a rigid body, the angular acceleration that an applied torque gives. */
    public final Vector3f turning = new Vector3f();
    /** How far the origin has just moved. The first substep takes it off every position. */
    public final Vector3f originShift = new Vector3f();
    /** The share of its non-rigid velocity that the body loses in a substep. */
    public float wobbleLoss;
    /** Rolling resistance: the lever, in metres, by which friction's limit becomes a torque against the spin. */
    public float rollingLever;
    /** The size of a cell of the mesh, which scales the tolerances of contact. */
    public float spacing;
    /** The overlap that a contact may push out in one substep. */
    public float separation;
    /** The most stiffness, in N/m, that a contact may have. */
    public float firmest;
    /** How far from a collider its probes stay. */
    public float thickness;
    /** The square of how far a point between its probes may be from them all. Round colliders grow to keep that out. */
    public float squaredSpan;
    /** If it is a thin body with pins, how far they went in the last step; otherwise null. */
    public @Nullable Vector3f carried;
    /** Whether the body has just been put here, so that its old contacts mean nothing. */
    public boolean placed;
    /** The directions that its pins, lines and planes all leave free. In the others they push with unknown forces. */
    public int freedoms = Layout.FREE;
    /** The direction or the normal of those, if they are a line or a plane. */
    public final Vector3f freeAxis = new Vector3f();
    /** The number of colliders within reach. */
    public int colliderCount;
    /** Their records, and perhaps spare room. */
    public float[] colliders = new float[0];
    /** The records of the holds: first those that have a probe, in its order, then the pins. */
    public float[] holds = new float[0];

    /** Whether to add up its touches. */
    public boolean listening;
    /** Whether it has a joint. */
    public boolean jointed;
    /** Whether its island takes the schedule's extra stages. */
    public boolean thorough;
    /** Whether its passes are cut into slices: see {@link Division}. */
    public boolean sliced;
    /** Where its corners and its spots begin and end in the step's {@link Meetings}. */
    public int firstCorner, endCorner, firstSpot, endSpot;
}
