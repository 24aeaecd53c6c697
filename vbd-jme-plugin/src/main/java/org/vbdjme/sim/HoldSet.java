package org.vbdjme.sim;

import static org.vbdjme.backend.Layout.HOLD_AXIS;
import static org.vbdjme.backend.Layout.HOLD_FROM;
import static org.vbdjme.backend.Layout.HOLD_KIND;
import static org.vbdjme.backend.Layout.HOLD_SIZE;
import static org.vbdjme.backend.Layout.HOLD_TO;
import static org.vbdjme.backend.Layout.LINE;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Layout.PLANE;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** The holds on one body, and their records for the kernels. */
final class HoldSet {
    /** Unit vectors whose product is within this of 0 or 1 are square or parallel. */
    private static final float ALIGNED = 1e-4f;
    /** A spring or a tether may be this many times further from its vertex than a pin. */
    private static final float SLACK = 100;

    /** One vertex's record. Where lines and planes meet on it, the kind and axis are those of what they leave free. */
    private record Entry(Hold hold, int index, int kind, Vector3f axis) {
        int vertex() {
            return hold.vertices[index];
        }
    }

    private final Body body;
    private final List<Hold> holds = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Transform start = new Transform();
    private final Transform end = new Transform();
    private final Vector3f point = new Vector3f();
    private final Vector3f target = new Vector3f();

    /** The vertices that cannot move. It is replaced, never edited. */
    BitSet pinned = new BitSet();
    /** The frame that all the pins follow, or that of the first if they differ. Null with no pins. */
    @Nullable
    Track carrier;
    /** Whether the pins follow more than one frame. */
    boolean divided;

    /** Where the holds have their points. It is replaced, never edited. */
    List<Grasp> grasps = List.of();

    HoldSet(Body body) {
        this.body = body;
    }

    void add(Hold hold, int[] vertices) {
        hold.take(body, vertices);
        holds.add(hold);
        arrange();
    }

    void remove(Hold hold) {
        if (holds.remove(hold)) {
            if (hold instanceof Bond bond) {
                bond.untie();
            }
            arrange();
        }
    }

    /** After a teleport, lines and planes pass through where their vertices now are. */
    void retake() {
        for (Hold hold : holds) {
            if (hold.kind == LINE || hold.kind == PLANE) {
                hold.take(body, hold.vertices);
            }
        }
    }

    /** Moves the holds through one step, and returns whether any moved. */
    boolean advance(Tick tick) {
        boolean moved = false;
        for (int i = 0; i < holds.size(); i++) {
            moved |= holds.get(i).advance(body, tick);
        }
        return moved;
    }

    /**
     * Returns whether, at the end of the step, each pin's point is within some metres of where its vertex is heading.
     * Springs and tethers have slack, and need only be sane.
     */
    boolean areWithin(float reach) {
        for (int i = 0; i < holds.size(); i++) {
            if (holds.get(i) instanceof Bond bond && bond.isAstray()) {
                return false;
            }
        }
        Hold framed = null;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.hold != framed) {
                framed = entry.hold;
                body.origin.toLocal(framed.track.now(), end);
            }
            end.transformVector(entry.hold.point(body, entry.index, true, point), target);
            addTo(target, -1, body.packed.position, 4 * entry.vertex());
            float gap = addTo(target, -World.STEP, body.packed.velocity, 4 * entry.vertex())
                    .length();
            if (entry.hold.carries && !(gap <= (entry.kind == PIN ? reach : SLACK * reach))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether every hold is a bond to one rigid body. */
    boolean areAllOn(RigidBody rigid) {
        return holds.stream().allMatch(hold -> hold instanceof Bond bond && bond.isOn(rigid));
    }

    /** Tells the broad phase of the bonds. */
    void tieKnots() {
        for (int i = 0; i < holds.size(); i++) {
            if (holds.get(i) instanceof Bond bond) {
                bond.tie(body);
            }
        }
    }

    /** Follows a change of mesh, given the old vertex behind each new one. A hold that is left with none goes. */
    void carryOver(int[] sources, int newcomer) {
        for (Hold hold : holds) {
            int[] indices = new int
                    [Math.max(
                                    Arrays.stream(sources).max().orElseThrow(),
                                    Arrays.stream(hold.vertices).max().orElseThrow())
                            + 1];
            Arrays.fill(indices, -1);
            for (int i = 0; i < hold.vertices.length; i++) {
                indices[hold.vertices[i]] = i;
            }
            int[] next = IntStream.range(0, sources.length)
                    .filter(v -> v != newcomer && indices[sources[v]] >= 0)
                    .toArray();
            hold.carryOver(
                    next, Arrays.stream(next).map(v -> indices[sources[v]]).toArray());
        }
        holds.removeIf(hold -> hold.vertices.length == 0);
        arrange();
    }

    /** Returns the pieces of the body that have a pin. */
    BitSet carriedPieces() {
        BitSet pieces = new BitSet();
        entries.stream()
                .filter(entry -> entry.hold.carries)
                .forEach(entry -> pieces.set(body.rest.pieces[entry.vertex()]));
        return pieces;
    }

    /** Finds the mean velocity of the pins' points, once they are packed. */
    void meanVelocity(Vector3f store) {
        float[] records = body.packed.conditions.holds;
        int count = 0;
        store.zero();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).hold.carries) {
                store.addLocal(
                        addTo(load(records, HOLD_SIZE * i + HOLD_TO, point), -1, records, HOLD_SIZE * i + HOLD_FROM));
                count++;
            }
        }
        store.divideLocal(Math.max(1, count) * World.STEP);
    }

    /** Returns the vertices that are held, and not just kept within limits. */
    int[] vertices() {
        return entries.stream()
                .filter(entry -> entry.kind != Layout.BOX && entry.kind != Layout.TETHER)
                .mapToInt(Entry::vertex)
                .distinct()
                .toArray();
    }

    boolean isEmpty() {
        return holds.isEmpty();
    }

    void pack(float h) {
        float[] records = body.packed.conditions.holds;
        for (int i = 0, at = 0; i < entries.size(); i++, at += HOLD_SIZE) {
            Entry entry = entries.get(i);
            if (i == 0 || entry.hold != entries.get(i - 1).hold) {
                body.origin.toLocal(entry.hold.track.start(), start);
                body.origin.toLocal(entry.hold.track.now(), end);
            }
            store(
                    records,
                    at + HOLD_FROM,
                    start.transformVector(entry.hold.point(body, entry.index, false, point), target));
            store(records, at + HOLD_TO, end.transformVector(entry.hold.point(body, entry.index, true, point), target));
            store(records, at + HOLD_AXIS, entry.axis);
            records[at + HOLD_KIND] = entry.kind;
            entry.hold.complete(body, entry.index, h, records, at);
        }
    }

    private void arrange() {
        PackedBody packed = body.packed;
        @Nullable Entry[] hard = new Entry[packed.vertexCount];
        grasps = holds.stream().map(Grasp::of).toList();
        entries.clear();
        carrier = null;
        divided = false;
        for (Hold hold : holds) {
            for (int i = 0; i < hold.vertices.length && hold.kind != Bond.KIND; i++) {
                Entry entry = new Entry(hold, i, hold.kind, hold.axis);
                if (hold.kind > PLANE) {
                    entries.add(entry);
                } else {
                    hard[entry.vertex()] = meet(hard[entry.vertex()], entry);
                }
            }
            if (hold.carries) {
                divided |= carrier != null && carrier != hold.track;
                carrier = carrier == null ? hold.track : carrier;
            }
        }
        Arrays.stream(hard).filter(Objects::nonNull).forEach(entries::add);
        entries.sort(Comparator.comparing(entry -> entry.kind == PIN));

        pinned = new BitSet();
        packed.holdOf = new int[packed.vertexCount];
        Arrays.fill(packed.holdOf, -1);
        Entry whole = null;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.kind <= PLANE) {
                packed.holdOf[entry.vertex()] = i;
                whole = meet(whole, entry);
                pinned.set(entry.vertex(), entry.kind == PIN);
            }
        }
        packed.conditions.freedoms = whole == null ? Layout.FREE : whole.kind;
        packed.conditions.freeAxis.set(whole == null ? Vector3f.UNIT_Y : whole.axis);
        int[] probed = entries.stream()
                .filter(entry -> entry.kind != PIN)
                .mapToInt(Entry::vertex)
                .toArray();
        packed.probes = new Probes(body.rest.probes(), probed, packed.vertexCount);
        packed.conditions.holds = new float[HOLD_SIZE * entries.size()];
    }

    /** Returns what two holds on one vertex leave free. Of two pins, the later wins. */
    private static Entry meet(@Nullable Entry old, Entry next) {
        if (old == null || next.kind == PIN) {
            return next;
        }
        if (old.kind == PIN) {
            return old;
        }
        float cosine = Math.abs(old.axis.dot(next.axis));
        if (old.kind == next.kind ? cosine > 1 - ALIGNED : cosine < ALIGNED) {
            return old.kind < next.kind ? old : next;
        }
        boolean planes = old.kind == PLANE && next.kind == PLANE;
        return new Entry(
                next.hold,
                next.index,
                planes ? LINE : PIN,
                old.axis.cross(next.axis).normalizeLocal());
    }
}
