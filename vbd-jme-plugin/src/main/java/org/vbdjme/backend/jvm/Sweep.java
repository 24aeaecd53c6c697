package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;

/** The block descent itself: each vertex moves to the minimum of the energy, with all the others held. */
final class Sweep {
    private static final int HALVINGS = 4;

    private final Contact contact = new Contact();
    private final Holds holds = new Holds();
    private final Membrane membrane = new Membrane();
    private final LoneContact lone = new LoneContact();
    private final Stress stress = new Stress();
    private final Block elastic = new Block();
    private final Block total = new Block();
    private final Vector3f move = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final Slicer<Sweep> slicer = new Slicer<>(this, Sweep::new);

    /** Moves a vertex by a multiple of a vector. */
    static void advance(PackedBody body, int vertex, float scale, Vector3f by) {
        float[] shift = body.shift, base = body.base, position = body.position;
        int at = 4 * vertex;
        float x = shift[at] + scale * by.x, y = shift[at + 1] + scale * by.y, z = shift[at + 2] + scale * by.z;
        store(position, at, base[at] + x, base[at + 1] + y, base[at + 2] + z);
        store(shift, at, x, y, z);
    }

    /** Moves some vertices by a multiple of their steps. */
    static void advanceAll(PackedBody body, Slice slice, float scale) {
        float[] shift = body.shift, step = body.step, base = body.base, position = body.position;
        for (int at = 4 * slice.first, end = 4 * slice.end; at < end; at++) {
            float moved = shift[at] + scale * step[at], placed = base[at] + moved;
            shift[at] = moved;
            position[at] = placed;
        }
    }

    /** Moves every vertex, a colour at a time. Those of one share no element, so moving one changes no other's. */
    void relax(PackedBody body, Cue cue, boolean backwards) {
        int[] starts = body.packets.colourStarts;
        for (int i = 0, colours = body.packets.colourCount(); i < colours; i++) {
            int colour = backwards ? colours - 1 - i : i;
            slicer.range(body, starts[colour], starts[colour + 1], cue, Sweep::relaxPackets);
        }
    }

    /** Sets each vertex's step to the net force on it. */
    void storeResiduals(PackedBody body, Cue cue) {
        if (body instanceof PackedThin) {
            slicer.vertices(body, cue, Sweep::storeThinResiduals);
        } else if (body instanceof PackedSolid solid && !solid.isProjected()) {
            Elastic.findForces(solid, stress);
            slicer.vertices(body, cue, Sweep::completeResiduals);
        }
    }

    private void relaxPackets(PackedBody body, Slice packets, Cue cue) {
        int first = PACKET_SIZE * packets.first, end = PACKET_SIZE * packets.end;
        if (body instanceof PackedThin thin) {
            for (Batch batch : thin.weave.batches()) {
                int middle = (batch.firstPacket() + batch.endPacket()) / 2;
                if (middle >= first && middle < end) {
                    relaxBatch(thin, cue.meetings, batch, cue.schedule.lineSearch());
                }
            }
            return;
        }
        for (int packet = first; packet < end; packet += PACKET_SIZE) {
            relaxPacket((PackedSolid) body, cue.meetings, packet, cue.schedule.lineSearch());
        }
    }

    /** A batch goes with the slice that has its middle. */
    private void storeThinResiduals(PackedBody packed, Slice slice, Cue cue) {
        PackedThin body = (PackedThin) packed;
        for (Batch batch : body.weave.batches()) {
            int middle = batch.first() + batch.count() / 2;
            if (middle >= slice.first && middle < slice.end) {
                membrane.sumBlocks(body, batch, false).force.write(body.step, batch.first(), batch.count());
                completeResiduals(body, cue.meetings, batch.first(), batch.first() + batch.count());
            }
        }
    }

    private void completeResiduals(PackedBody body, Slice slice, Cue cue) {
        completeResiduals(body, cue.meetings, slice.first, slice.end);
    }

    /** Adds the contacts, and takes off what holds bear. */
    private void completeResiduals(PackedBody body, Meetings meetings, int first, int end) {
        for (int v = first; v < end; v++) {
            if (body.touching[v] != 0) {
                contact.addAround(body, meetings, v, move.zero(), total.clear());
                add(body.step, 4 * v, 1, total.force);
                // A thin body's coarse matrix needs their stiffness next.
                if (body instanceof PackedThin) {
                    total.write(body.probes.blocks, 16 * v);
                }
            }
            if (body.holdOf[v] >= 0) {
                store(body.step, 4 * v, holds.project(body, v, load(body.step, 4 * v, term)));
            }
        }
    }

    private void relaxPacket(PackedSolid body, Meetings meetings, int packet, boolean lineSearch) {
        int first = body.packets.records[packet + PACKET_FIRST], count = body.packets.records[packet + PACKET_COUNT];
        for (int lane = 0; lane < count; lane++) {
            if (Holds.freedoms(body, first + lane) != PIN
                    && (body.touching[first + lane] != 0 || !body.isProjected())) {
                Elastic.block(body, packet, lane, stress, elastic);
                // Without contact one Newton step will do: the Neo-Hookean energy is exactly quadratic in one vertex.
                if (body.touching[first + lane] == 0) {
                    elastic.solve(elastic.force, move);
                } else {
                    solveTouching(body, meetings, first + lane, lineSearch);
                }
                advance(body, first + lane, 1, move);
            }
        }
    }

    private void relaxBatch(PackedThin body, Meetings meetings, Batch batch, boolean lineSearch) {
        Blocks blocks = membrane.sumBlocks(body, batch, true);
        Lanes moves = blocks.solve(batch.count());
        boolean solvedLone = !lineSearch && body.conditions.colliderCount > 0 && lone.solve(body, batch, blocks, moves);
        for (int lane = 0, v = batch.first(); lane < batch.count(); lane++, v++) {
            if (Holds.freedoms(body, v) != PIN) {
                if (body.touching[v] == 0 || (solvedLone && LoneContact.isLone(body, v))) {
                    move.set(moves.x[lane], moves.y[lane], moves.z[lane]);
                } else {
                    blocks.get(lane, elastic);
                    solveTouching(body, meetings, v, lineSearch);
                }
                advance(body, v, 1, move);
            }
        }
    }

    /** Takes two Newton steps, since the first may open or close a contact. */
    private void solveTouching(PackedBody body, Meetings meetings, int v, boolean lineSearch) {
        contact.addAround(body, meetings, v, move.zero(), total.set(elastic));
        float before = total.energy;
        move.addLocal(holds.solve(body, v, total, term));
        move.addLocal(holds.solve(body, v, evaluate(body, meetings, v), term));
        for (int i = 0; lineSearch && i < HALVINGS && evaluate(body, meetings, v).energy > before; i++) {
            move.multLocal(0.5f);
        }
    }

    /** Returns the vertex's whole block after the move. */
    private Block evaluate(PackedBody body, Meetings meetings, int v) {
        total.set(elastic).shift(move, term);
        contact.addAround(body, meetings, v, move, total);
        return total;
    }
}
