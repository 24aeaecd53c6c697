package org.vbdjme.backend.jvm;

import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Schedule;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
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
    private final Block elastic = new Block();
    private final Block total = new Block();
    private final Vector3f move = new Vector3f();
    private final Vector3f term = new Vector3f();
    /** The records of the packets that are open. */
    private int firstPacket, endPacket;

    /** Moves a vertex by a multiple of a vector. */
    static void advance(PackedBody body, int vertex, float scale, Vector3f by) {
        float[] shift = body.shift, base = body.base, position = body.position;
        int at = 4 * vertex;
        float x = shift[at] + scale * by.x, y = shift[at + 1] + scale * by.y, z = shift[at + 2] + scale * by.z;
        shift[at] = x;
        shift[at + 1] = y;
        shift[at + 2] = z;
        position[at] = base[at] + x;
        position[at + 1] = base[at + 1] + y;
        position[at + 2] = base[at + 2] + z;
    }

    /** Moves every vertex by a multiple of its step. */
    static void advanceAll(PackedBody body, float scale) {
        float[] shift = body.shift, step = body.step, base = body.base, position = body.position;
        for (int at = 0; at < shift.length; at++) {
            float moved = shift[at] + scale * step[at], placed = base[at] + moved;
            shift[at] = moved;
            position[at] = placed;
        }
    }

    /** Moves every vertex in turn or, without {@code moves}, stores the force on each. */
    void visit(PackedBody body, Meetings meetings, Schedule schedule, boolean backwards, boolean moves) {
        int parts = body instanceof PackedThin thin ? thin.weave.batches().length : body.packets.count();
        for (int i = 0; i < parts; i++) {
            open(body, backwards ? parts - 1 - i : i, moves);
            for (int packet = firstPacket; packet < endPacket; packet += PACKET_SIZE) {
                if (moves) {
                    relax(body, meetings, packet, schedule.lineSearch());
                } else {
                    residual(body, meetings, packet);
                }
            }
        }
    }

    private void relax(PackedBody body, Meetings meetings, int packet, boolean lineSearch) {
        for (int lane = 0; lane < body.packets.records[packet + PACKET_COUNT]; lane++) {
            int v = body.packets.records[packet + PACKET_FIRST] + lane;
            if (Holds.freedoms(body, v) == PIN) {
                continue;
            }
            block(body, packet, lane);
            if (body.touching[v] == 0) {
                // Without contact one Newton step will do: a solid's energy is exactly quadratic in one vertex.
                elastic.solve(elastic.force, move);
            } else {
                solveTouching(body, meetings, v, lineSearch);
            }
            advance(body, v, 1, move);
        }
    }

    private void residual(PackedBody body, Meetings meetings, int packet) {
        for (int lane = 0; lane < body.packets.records[packet + PACKET_COUNT]; lane++) {
            int v = body.packets.records[packet + PACKET_FIRST] + lane;
            block(body, packet, lane);
            if (body.touching[v] != 0) {
                contact.addAround(body, meetings, v, move.zero(), elastic);
            }
            store(body.step, 4 * v, holds.project(body, v, elastic.force));
        }
    }

    /**
     * Readies a solid's packet or a thin body's batch for {@link #block}. Its vertices share no element, so moving one
     * changes no other's.
     */
    Sweep open(PackedBody body, int part, boolean stiffness) {
        if (body instanceof PackedThin thin) {
            Batch batch = thin.weave.batches()[part];
            membrane.sumFans(thin, batch, stiffness);
            firstPacket = batch.firstPacket();
            endPacket = batch.endPacket();
        } else {
            firstPacket = PACKET_SIZE * part;
            endPacket = firstPacket + PACKET_SIZE;
        }
        return this;
    }

    /** Returns a vertex's block of everything but contact. It lasts until the next call. */
    Block block(PackedBody body, int packet, int lane) {
        int v = 4 * (body.packets.records[packet + PACKET_FIRST] + lane);
        float[] aim = body.aim, shift = body.shift;
        float inertia = aim[v + 3];
        elastic.force
                .set(aim[v] - shift[v], aim[v + 1] - shift[v + 1], aim[v + 2] - shift[v + 2])
                .multLocal(inertia);
        elastic.xx = elastic.yy = elastic.zz = inertia;
        elastic.xy = elastic.xz = elastic.yz = elastic.energy = 0;
        if (body instanceof PackedThin thin) {
            membrane.addTriangles(v / 4 - body.packets.records[firstPacket + PACKET_FIRST], elastic);
            Membrane.addSprings(thin, packet, lane, v, elastic);
            if (thin.thin.bending > 0) {
                Bending.addPull(thin, v, elastic);
            }
        } else {
            Elastic.addTets((PackedSolid) body, packet, lane, v, elastic);
            Elastic.addEdges((PackedSolid) body, packet, lane, v, elastic);
        }
        return elastic;
    }

    /** Takes two Newton steps, since the first may open or close a contact. */
    private void solveTouching(PackedBody body, Meetings meetings, int v, boolean lineSearch) {
        move.zero();
        float before = evaluate(body, meetings, v).energy;
        move.addLocal(holds.solve(body, v, total, term));
        move.addLocal(holds.solve(body, v, evaluate(body, meetings, v), term));
        for (int i = 0; lineSearch && i < HALVINGS && evaluate(body, meetings, v).energy > before; i++) {
            move.multLocal(0.5f);
        }
    }

    /** Returns the vertex's whole block after the move. */
    private Block evaluate(PackedBody body, Meetings meetings, int v) {
        total.clear().add(elastic, 1).shift(move, term);
        contact.addAround(body, meetings, v, move, total);
        return total;
    }
}
