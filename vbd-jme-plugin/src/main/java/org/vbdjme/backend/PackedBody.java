package org.vbdjme.backend;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.RestShape;

/**
 * Every array that the kernels use for one body. Vectors are padded to four numbers.
 *
 * <p>Between steps the host may edit the state, and says so in {@link #stateEdited}. It changes rest data only by
 * replacing a whole array, which a device notices by identity.
 */
public abstract sealed class PackedBody permits PackedSolid, PackedThin, PackedRigid {
    /** The number of vertices. */
    public final int vertexCount;
    /** The order in which they are solved. */
    @Shared
    public final Packets packets;
    /**
     * For each vertex, its amount and three more numbers. Their product with the moduli is what a contact pushes
     * against.
     */
    @Shared
    public float[] diagonals;
    /** The points at which contacts act. */
    public Probes probes;
    /** For each vertex, the index of the pin, line or plane that holds it, or -1. */
    @Shared
    public int[] holdOf;
    /** This step's inputs. */
    public final Conditions conditions = new Conditions();

    /** State: positions, relative to the body's origin. */
    public final float[] position;
    /** State: velocities. */
    public final float[] velocity;
    /**
     * State: the last substep's change of position. Within a substep, the part of it that the integrator carries on.
     */
    public final float[] lastMove;
    /** State: the last substep's change of velocity. */
    public final float[] lastKick;

    /** State: the summary's record. */
    public final float[] summary = new float[Layout.SUMMARY_SIZE];
    /** State: a touch for each collider within reach, if the conditions say to listen, and perhaps spare room. */
    public float[] touches = new float[0];
    /** Whether the host has changed the state since the last step. */
    public boolean stateEdited = true;

    /** Scratch: the position at no velocity. */
    public final transient float[] base;
    /** Scratch: the unknown, position - base, which is h times the new velocity. Apart, it keeps its low bits. */
    public final transient float[] shift;
    /** Scratch: the shift of free flight, and mass / h^2. */
    public final transient float[] aim;
    /** Scratch for the coarse step: a force, then a move. */
    public final transient float[] step;

    /**
     * Scratch, once it is needed: the shifts of Chebyshev's last two iterates, or a layered cloth's aims and guesses.
     */
    public transient float[] iterates = new float[0];
    /**
     * Scratch: the vectors of the rigid level, then its system, its pivot, two notes that one launch leaves the next,
     * and its factor.
     */
    public final transient float[] rigidVectors = new float[4 * (2 * Layout.NODE_VECTORS + 19)];
    /** Scratch: 1 if any of a vertex's probes has a contact; plus, if its spot has one, twice the spot's index + 1. */
    public final transient int[] touching;

    /** Packs a body at rest about the origin, with no holds. */
    PackedBody(RestShape rest, Packets packets, float[] diagonals) {
        vertexCount = rest.vertexCount();
        this.packets = packets;
        this.diagonals = diagonals;
        probes = new Probes(rest.probes(), new int[0], vertexCount);
        holdOf = new int[vertexCount];
        Arrays.fill(holdOf, -1);

        position = new float[4 * vertexCount];
        for (int v = 0; v < vertexCount; v++) {
            System.arraycopy(rest.positions, 3 * v, position, 4 * v, 3);
        }
        velocity = new float[position.length];
        lastMove = new float[position.length];
        lastKick = new float[position.length];

        base = new float[position.length];
        shift = new float[position.length];
        aim = new float[position.length];
        step = new float[position.length];

        touching = new int[vertexCount];
    }

    /** Returns the layer that takes the place of its coarse step, if one does. */
    public @Nullable PackedThin layerInUse() {
        return this instanceof PackedThin body && body.thin.layered ? body.layer : null;
    }

    /** Makes room for the iterates. */
    public void needIterates() {
        iterates = iterates.length > 0 ? iterates : new float[2 * position.length];
    }

    /** Returns whether XPBD solves it. */
    public boolean isProjected() {
        return conditions.method >= Layout.BLOCK_XPBD;
    }

    /** Returns whether it needs the schedule's extra stages. */
    public boolean isThorough() {
        return this instanceof PackedThin body && body.thin.thorough;
    }
}
