package org.vbdjme.backend;

import com.jme3.math.Vector3f;

/**
 * What the host tells the kernels about a thin body, beyond its {@link Conditions}. There mu and lambda are Lamé's, in
 * N/m.
 */
public final class ThinConditions {
    /** Which of {@link Layout}'s membranes it has. */
    public int membrane;

    /** Whether its layer takes the place of the coarse step. */
    public boolean layered;
    /** Whether bending must be found before every pass. */
    public boolean stiff;
    /** Whether it is so stiff for its mass that it takes the extra stages. */
    public boolean thorough;
    /** The substeps for which one coarse matrix serves. */
    public int assemblyPeriod = 1;
    /** Whether damping is toward {@link #calm}, and not toward the body's own rigid motion. */
    public boolean anchored;
    /** Young's modulus, in N/m. */
    public float young;
    /** The share of that which the default membrane keeps in compression. */
    public float wrinkling;
    /** The shares by which a sweep shortens a wrinkled triangle's tangents: along its wrinkles, and across them. */
    public float easeAlong, easeAcross;
    /** The share of the last substep's kick that the first guess takes back: see predict.cl. */
    public float restraint;
    /** The share of gravity that the first guess follows. */
    public float falling;
    /** The bending stiffness: N m for cloth, and N m^2 for springs. */
    public float bending;
    /** The share of the hinges that a move of the nodes bends: those along the borders of their cells. */
    public float kinking;
    /** A coarse move of more metres than this is a fault of rounding. */
    public float longestMove;
    /** Half the air's density, times the drag coefficient. */
    public float drag;
    /** Lift, as a share of a flat plate's. */
    public float lift;
    /** The pressure inside at the volume at rest, with the sign of that volume. */
    public float pressure;
    /** One over that volume. */
    public float overVolume;
    /** The mean velocity of what holds the body. */
    public final Vector3f calm = new Vector3f();
    /** The wind between gusts. */
    public final Vector3f wind = new Vector3f();
    /** The gusts' records. */
    public final float[] gusts = new float[Layout.GUSTS * Layout.GUST_SIZE];
}
