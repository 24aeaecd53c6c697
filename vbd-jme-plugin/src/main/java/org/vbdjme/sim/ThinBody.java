package org.vbdjme.sim;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.ThinNodes;
import org.vbdjme.mesh.Remesh;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinLattice;
import org.vbdjme.mesh.ThinLevel;
import org.vbdjme.mesh.ThinMesh;

/** A cloth, a rope or any network of springs. Its mesh can change: it tears, is cut, and is wound. */
public final class ThinBody extends Body {
    /** The steps that springs are given to relax after one has snapped. */
    private static final int RESPITE = 3;

    /** The same for cloth that has parted. Its halves whip back, and would shred. */
    private static final int RECOIL = 15;

    /** In m/s, as the root of the mean square: below this a heap is all but still. */
    private static final float CREEP = 0.02f;

    private final ThinLattice lattice;
    private final List<Vector3f> tears = new ArrayList<>();
    private final @Nullable Reel reel;
    private final Vector3f travel = new Vector3f();
    private final Vector3f lastVelocity = new Vector3f();
    private RestThin shape;
    private PackedThin thin;
    private ThinMaterial material;
    private int[] originals;
    private boolean remeshed;
    private BitSet levelPins = new BitSet();
    /** Null while the conditions are out of date. */
    private @Nullable ThinResponse response;

    private float tunedFor;

    private int ringingSteps, lainSteps;
    private int respite;
    /** Whether the broad phase has yet to hear of a new mesh. A tear comes while other threads read its encounters. */
    private boolean reshaped;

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
        actor.setShape(packed, shape, shape.shell());
        reel = make == null ? null : new Reel(this, make);
    }

    /** Changes the material. */
    public void setMaterial(ThinMaterial material) {
        this.material = material;
        response = null;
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
    public void resume(Transform frame, BodyState state) {
        BodyState.Remeshing change = state.remeshing();
        if (change != null) {
            int[] parents =
                    Arrays.stream(change.originals()).map(p -> Math.max(0, p)).toArray();
            adopt(new Remesh(change.mesh(), parents, -1, 0));
            originals = change.originals();
            if (reel != null) {
                reel.resume(change);
            }
        }
        super.resume(frame, state);
    }

    float windingSpeed() {
        return reel == null ? 0 : reel.speed();
    }

    /** Returns what each particle was in the first mesh, or null while it has that mesh. It is never edited. */
    int @Nullable [] originals() {
        return remeshed ? originals : null;
    }

    @Override
    float density() {
        return material.membrane().density();
    }

    /** A rope may have been laid in coils, and a network in a point. */
    @Override
    float span() {
        return Math.max(shape.size, shape.triangles.length > 0 ? 0 : shape.spacing() * shape.vertexCount());
    }

    @Override
    float friction() {
        return material.friction();
    }

    @Override
    void describeShape() {
        if (reshaped) {
            reshaped = false;
            actor.setShape(thin, shape, shape.shell());
        }
        packed.conditions.thickness = material.radius();
        packed.conditions.squaredSpan = shape.spacing() * shape.spacing() / (shape.triangles.length > 0 ? 2 : 4);
    }

    @Override
    boolean mayTouchItself() {
        return true;
    }

    @Override
    int originalOf(int vertex) {
        return originals[shape.sourceIndex[vertex]];
    }

    @Override
    boolean stir(Wind wind) {
        boolean wound = reel != null && reel.turn();
        wind.describe(origin, thin.thin);
        boolean stirred = wound || (wind.blows() && material.drag() > 0);
        lainSteps = stirred ? 0 : lainSteps;
        return stirred;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    void tune(Schedule schedule) {
        float h = schedule.effectiveSubstep();
        holds.meanVelocity(thin.thin.calm);
        packed.conditions.carried = isPinned() ? thin.thin.calm.mult(World.STEP, travel) : null;
        if (!holds.pinned.equals(levelPins)) {
            thin.nodes = new ThinNodes(shape, ThinLevel.of(shape, lattice, holds.pinned));
        }
        // Any change of the holds replaces that set.
        if (response == null || h != tunedFor || holds.pinned != levelPins) {
            tunedFor = h;
            levelPins = holds.pinned;
            response = new ThinResponse(material, shape, thin);
            response.apply(h, holds.carriedPieces());
        }
        response.follow(h, motion, lainSteps * World.STEP, schedule.isAccelerated());
        thin.thin.falling = falling();
        thin.thin.layered = material.membrane().layered() && !remeshed;
        if (thin.thin.layered) {
            Layering.tune(shape, thin);
        }
        actor.loadDamping = response.loadDamping(h);
    }

    @Override
    void review(boolean wasDriven) {
        boolean loose = !thin.thin.anchored && !isAsleep();
        lainSteps = loose && motion.meanSquareSpeed < CREEP * CREEP ? lainSteps + 1 : 0;
        ringingSteps = isRinging() ? ringingSteps + 1 : 0;
        if (ringingSteps > 1) {
            editor.muffle(motion.velocity);
            motion.measure();
            if (reel != null) {
                reel.calm();
            }
        }
        float limit = material.tearStrain();
        if (respite > 0) {
            respite--;
        } else if (limit < Float.POSITIVE_INFINITY && Tearing.isDue(shape, packed.position, limit)) {
            int pieces = shape.pieceCount;
            Tearing tearing = new Tearing(shape, packed.position, holds.pinned);
            open(tearing, tearing.tear(limit));
            respite = shape.triangles.length == 0 ? RESPITE : shape.pieceCount > pieces ? RECOIL : 0;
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
        response = null;
        reshape(next, thin, sources, newcomer);
        reshaped = remeshed = true;
        if (newcomer >= 0) {
            Vector3f toStart = Packed.addTo(
                    Packed.load(thin.position, 4 * next.renumbered[0], new Vector3f()),
                    -1,
                    thin.position,
                    4 * newcomer);
            Packed.add(thin.position, 4 * newcomer, change.share(), toStart);
        }
    }

    /** Returns the share of free fall in its last step. What lies on something must not be guessed into it. */
    private float falling() {
        Vector3f pull = packed.conditions.acceleration;
        float gained = motion.velocity.dot(pull) - lastVelocity.dot(pull);
        lastVelocity.set(motion.velocity);
        return gained > 0 && packed.summary[Layout.SUMMARY_LOAD] == 0
                ? Math.min(1, gained / (World.STEP * pull.lengthSquared()))
                : 0;
    }

    /** A solve that has lost its grip shows as a shiver whose velocity turns about within a substep. */
    private boolean isRinging() {
        if (motion.topWobble < 1) {
            return false;
        }
        float kicks = 0;
        float[] kick = packed.lastKick;
        for (int v = 0, at = 0; v < shape.amounts.length; v++, at += 4) {
            kicks += shape.amounts[v]
                    * (kick[at] * kick[at] + kick[at + 1] * kick[at + 1] + kick[at + 2] * kick[at + 2]);
        }
        return kicks / shape.amount > Math.max(1, (motion.meanSquareSpeed - motion.velocity.lengthSquared()) / 4);
    }

    private void open(Tearing tearing, @Nullable Remesh change) {
        if (change != null) {
            tearing.places.forEach(place -> tears.add(origin.toWorld(place, place)));
            adopt(change);
        }
    }
}
