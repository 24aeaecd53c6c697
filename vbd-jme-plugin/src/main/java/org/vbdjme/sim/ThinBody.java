package org.vbdjme.sim;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinConditions;
import org.vbdjme.backend.ThinNodes;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.Remesh;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinLattice;
import org.vbdjme.mesh.ThinLevel;
import org.vbdjme.mesh.ThinMesh;

/** A cloth, a rope or any network of springs. Its mesh can change: it tears, is cut, and is wound. */
public final class ThinBody extends Body {
    /** Of air, in kg/m^3. */
    private static final float AIR_DENSITY = 1.2f;
    /** The damping ratio of a pendulum's swing at full damping. */
    private static final float FULL_DAMPING = 0.6f;
    /** In m/s: the speed at which rubbing takes as much as viscosity does. */
    private static final float RUBBING_SPEED = 0.6f;
    /** The steps that springs are given to relax after one has snapped. */
    private static final int RESPITE = 3;
    /** Stiffness over density, in m^2/s^2. */
    private static final float COTTON_MODULUS = 5000;
    /** The share of the cloth's stiffness that its contacts match. Across itself it has none but inertia. */
    private static final float CONTACT_SHARE = 0.05f;
    /** A contact meets at most this many times a vertex's inertia. Beyond that, rounding would drown its weight. */
    private static final float FIRMEST = 25;

    /** Cloth is solved thoroughly if it is far stiffer than cotton, if a wave crosses this share of it in a substep, */
    private static final float STIFF_REACH = 0.25f;
    /** or if its bending is this many times as stiff as its inertia. */
    private static final float PLATE = 30;

    private final ThinLattice lattice;
    private final List<Vector3f> tears = new ArrayList<>();
    private final @Nullable Reel reel;
    private final Vector3f travel = new Vector3f();
    private RestThin shape;
    private PackedThin thin;
    private ThinMaterial material;
    private int[] originals;
    private BitSet levelPins = new BitSet();
    /** The substep that the conditions were set for, or 0 if they are out of date. */
    private float tunedFor;

    private int ringingSteps;
    private int respite;

    /** Builds a body at rest. A rope's mesh must be from {@link RopeMake#lay}; any other has no make. */
    public ThinBody(ThinMesh mesh, ThinMaterial material, @Nullable RopeMake make) {
        this(new RestThin(mesh), ThinLattice.over(mesh), material, make);
    }

    private ThinBody(RestThin shape, ThinLattice lattice, ThinMaterial material, @Nullable RopeMake make) {
        super(shape, new PackedThin(shape, ThinLevel.of(shape, lattice, new BitSet())));
        this.shape = shape;
        this.lattice = lattice;
        this.material = material;
        thin = (PackedThin) packed;
        originals = IntStream.range(0, shape.vertexCount()).toArray();
        reel = make == null ? null : new Reel(this, make);
    }

    /** Changes the material. */
    public void setMaterial(ThinMaterial material) {
        this.material = material;
        tunedFor = 0;
        wake();
    }

    /** Changes a rope's make. */
    public void setMake(RopeMake make) {
        if (reel != null) {
            reel.setMake(make);
        }
    }

    /** Returns the length of rope that is out. */
    public float length() {
        return reel == null ? 0 : reel.length();
    }

    /** Returns the mesh as it is now. It is replaced when it changes. */
    public ThinMesh mesh() {
        return shape.source;
    }

    /** Returns half of the thickness. */
    public float radius() {
        return material.radius();
    }

    /** Returns the number of separate pieces. */
    public int pieceCount() {
        return shape.pieceCount;
    }

    /** Returns whether the triangles close, and so can hold a pressure. */
    public boolean isClosed() {
        return shape.enclosed != 0;
    }

    /** Cuts wherever a blade passes through. */
    public void cut(Blade blade) {
        Tearing tearing = new Tearing(shape, packed.position, holds.pinned);
        open(tearing, tearing.cut(blade.seenFrom(origin)));
    }

    /** Moves to a list the world points at which it has given way since the last call. */
    public void takeTears(List<Vector3f> into) {
        if (!tears.isEmpty()) {
            into.addAll(tears);
            tears.clear();
        }
    }

    @Override
    float density() {
        return material.membrane().density();
    }

    @Override
    float friction() {
        return material.friction();
    }

    @Override
    int originalOf(int vertex) {
        return originals[shape.sourceIndex[vertex]];
    }

    @Override
    boolean stir(Wind wind) {
        boolean wound = reel != null && reel.turn();
        wind.describe(origin, thin.thin);
        return wound || (wind.blows() && material.drag() > 0);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    void tune(float h) {
        holds.meanVelocity(thin.thin.calm);
        packed.conditions.carried = isPinned() ? thin.thin.calm.mult(World.STEP, travel) : null;
        if (!holds.pinned.equals(levelPins)) {
            thin.nodes = new ThinNodes(shape, ThinLevel.of(shape, lattice, holds.pinned));
        }
        // Any change of the holds replaces that set.
        if (h != tunedFor || holds.pinned != levelPins) {
            tunedFor = h;
            levelPins = holds.pinned;
            describeMaterial(h);
            describeBending();
            describeVertices();
        }
        describeDamping(h);
    }

    @Override
    void review(boolean wasDriven) {
        ringingSteps = isRinging() ? ringingSteps + 1 : 0;
        if (ringingSteps > 1) {
            editor.muffle(motion.velocity);
            motion.measure();
        }
        if (respite > 0) {
            respite--;
        } else if (material.tearStrain() < Float.POSITIVE_INFINITY
                && Tearing.isDue(shape, packed.position, material.tearStrain())) {
            Tearing tearing = new Tearing(shape, packed.position, holds.pinned);
            open(tearing, tearing.tear(material.tearStrain()));
            respite = shape.triangles.length > 0 ? 0 : RESPITE;
        }
    }

    /** Takes another mesh, and carries the state and the holds over to it. */
    void adopt(Remesh change) {
        RestThin next = new RestThin(change.mesh());
        int[] sources = new int[next.vertexCount()];
        Arrays.setAll(sources, v -> shape.renumbered[change.parents()[next.sourceIndex[v]]]);
        int newcomer = change.newcomer() < 0 ? -1 : next.renumbered[change.newcomer()];
        BitSet pinned = new BitSet();
        IntStream.range(0, sources.length)
                .filter(v -> v != newcomer && holds.pinned.get(sources[v]))
                .forEach(pinned::set);
        int[] before = originals;
        originals = IntStream.range(0, sources.length)
                .map(p -> p == change.newcomer() ? -1 : before[change.parents()[p]])
                .toArray();
        shape = next;
        thin = new PackedThin(next, ThinLevel.of(next, lattice, pinned));
        levelPins = pinned;
        tunedFor = 0;
        reshape(next, thin, sources, newcomer);
        if (newcomer >= 0) {
            Vector3f toStart = Packed.addTo(
                    Packed.load(thin.position, 4 * next.renumbered[0], new Vector3f()),
                    -1,
                    thin.position,
                    4 * newcomer);
            Packed.add(thin.position, 4 * newcomer, change.share(), toStart);
        }
    }

    /** A solve that has lost its grip shows as a shiver whose velocity turns about within a substep. */
    private boolean isRinging() {
        if (motion.topWobble < 1) {
            return false;
        }
        float kicks = 0;
        for (int at = 0; at < packed.lastKick.length; at++) {
            kicks += shape.amounts[at / 4] * packed.lastKick[at] * packed.lastKick[at];
        }
        return kicks / shape.amount > Math.max(1, (motion.meanSquareSpeed - motion.velocity.lengthSquared()) / 4);
    }

    private void open(Tearing tearing, @Nullable Remesh change) {
        if (change != null) {
            tearing.places.forEach(place -> tears.add(origin.toWorld(place, place)));
            adopt(change);
        }
    }

    /** Fibres rub, and rubbing does not fade with speed: it counts for little in a whip, and ends a sway. */
    private void describeDamping(float h) {
        Vector3f calm = thin.thin.anchored ? thin.thin.calm : motion.velocity;
        float speed = FastMath.sqrt(
                Math.max(0, motion.meanSquareSpeed - 2 * calm.dot(motion.velocity) + calm.lengthSquared()));
        float damping = Math.min(1, material.damping() * (1 + RUBBING_SPEED / (speed + RUBBING_SPEED / 15)));
        thin.thin.wrinkling = wrinkling(speed);
        boolean resting = packed.summary[Layout.SUMMARY_LOAD] > 0;
        thin.thin.restraint = Math.min(1, (resting ? 0.5f : 0) + 4 * damping) * 2 / 3;
        float swing = FastMath.sqrt(1.5f * Response.EARTH_GRAVITY / Math.max(shape.size, 0.01f));
        float loss = 2 * FULL_DAMPING * damping * swing * h;
        packed.conditions.wobbleLoss = loss / (1 + 2 * loss);
    }

    /**
     * Returns the share of its stiffness that cloth keeps in compression. Wrinkles finer than the mesh need time to
     * form, so a cloth that moves fast has few. In one far stiffer than cotton, a lopsided law would turn rounding into
     * tension.
     */
    private float wrinkling(float speed) {
        float stiffness = material.membrane().young() / density() / COTTON_MODULUS;
        return Math.min(0.25f, 0.008f * Math.max(1, stiffness * stiffness) + 0.15f * speed * speed);
    }

    private void describeMaterial(float h) {
        ThinMaterial.Membrane membrane = material.membrane();
        float poisson = membrane.poisson(), young = membrane.young();
        Conditions conditions = packed.conditions;
        conditions.moduli = new Moduli(
                density() / (h * h), young / (2 + 2 * poisson), young * poisson / (1 - poisson * poisson), 0);
        conditions.thickness = material.radius();
        conditions.squaredSpan = shape.spacing() * shape.spacing() / (shape.triangles.length > 0 ? 2 : 4);
        conditions.firmest = Float.MAX_VALUE;

        ThinConditions into = thin.thin;
        into.young = young;
        into.stvk = membrane.stvk();
        into.drag = AIR_DENSITY / 2 * material.drag();
        into.lift = membrane.lift();
        into.pressure = Math.signum(shape.enclosed) * membrane.pressure();
        into.overVolume = isClosed() ? 1 / shape.enclosed : 0;
        into.longestMove = shape.size;
        into.thorough = shape.triangles.length > 0
                && (young / density() > 3 * COTTON_MODULUS
                        || FastMath.sqrt(young / density()) * h > STIFF_REACH * shape.size);
    }

    /** Bending stiffens a vertex of a grid by up to 64 B / spacing^2, and one of a line by 16 B / spacing^3. */
    private void describeBending() {
        boolean cloth = shape.triangles.length > 0;
        float spacing = shape.spacing(),
                stiffness = material.bending() * (cloth ? 64 : 16 / spacing) / (spacing * spacing);
        thin.thin.bending = material.bending();
        thin.thin.kinking = FastMath.sqrt((float) thin.nodes.count / shape.vertexCount());
        float lightest = Float.MAX_VALUE;
        for (float amount : shape.amounts) {
            lightest = Math.min(lightest, amount);
        }
        float inertia =
                packed.conditions.moduli.inertia() * (cloth ? shape.amount / shape.vertexCount() : 2 * lightest);
        thin.thin.stiff = stiffness > 0.05f * inertia;
        thin.thin.thorough |= stiffness > PLATE * inertia;
        thin.thin.assemblyPeriod = cloth && !thin.thin.thorough ? 3 : 1;
    }

    private void describeVertices() {
        Moduli moduli = packed.conditions.moduli;
        float[] diagonals = new float[4 * shape.vertexCount()];
        for (int end = 0; end < shape.springEnds.length; end++) {
            ThinMesh.Spring spring = mesh().springs().get(end / 2);
            diagonals[4 * shape.springEnds[end] + 1] += spring.stiffness();
            diagonals[4 * shape.springEnds[end] + 2] += spring.length() * material.radius();
        }
        // Pieces that have come off share no motion with the rest, and must not be dragged along by it.
        BitSet held = holds.carriedPieces();
        thin.thin.anchored = !held.isEmpty();
        for (int v = 0, at = 0; v < shape.vertexCount(); v++, at += 4) {
            float stiffness =
                    shape.triangles.length > 0 ? 4 * material.membrane().young() : diagonals[at + 1];
            diagonals[at] = shape.amounts[v];
            diagonals[at + 2] += shape.triangles.length > 0 ? shape.amounts[v] : 0;
            diagonals[at + 1] =
                    Math.min(CONTACT_SHARE * stiffness, FIRMEST * moduli.inertia() * shape.amounts[v]) / moduli.mu();
            diagonals[at + 3] = held.get(shape.pieces[v]) || shape.pieceCount == 1 ? 1 : 0;
        }
        packed.diagonals = diagonals;
    }
}
