package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.BLOCK_XPBD;
import static org.vbdjme.backend.Layout.NEO_HOOKEAN;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.TET_SIZE;

import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Grain;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.Strip;
import org.vbdjme.mesh.Tets;

/**
 * A solid's tets and edges, packed in the rows of its packets. Each entry has two weights. Laws other than the
 * Neo-Hookean, plasticity and XPBD also need whole tets.
 */
public final class Elements {
    private static final float[] NONE = new float[0];

    @Shared
    final Packets packets;

    /** Each vertex's strip of opposite faces. */
    @Shared
    public final int[] stripVertices;

    /** Each vertex's neighbours. */
    @Shared
    public final int[] edgeVertices;

    /** Every tet once: four rows of corners for each {@code PACKET} of them. */
    @Shared
    public final int[] tetCorners;

    /** For the tet that an entry closes: 1 / det at rest, signed by the strip's winding; and its volume times that. */
    @Shared
    public float[] stripWeights = NONE;

    /** The edge's spring and dashpot, for unit moduli. Only the Neo-Hookean law has springs. */
    @Shared
    public float[] edgeWeights = NONE;

    /** 1 / det at rest, and the volume. */
    @Shared
    public float[] tetWeights = NONE;

    /** Whole tets, if they are needed: as seen from each strip's vertex, and from each one's first corner. */
    public float[] stripTets = NONE, wholeTets = NONE;

    /**
     * Where each of those in the strips is from: 64 times its tet, and two bits for each of its three corners; or -1.
     */
    @Shared
    public int[] stripSources = new int[0];

    private final Grain grain;
    private final RestBody body;

    /** Packs a Neo-Hookean body. */
    Elements(Grain grain) {
        this.grain = grain;
        body = grain.body;
        Strip[] strips = body.strips();
        packets = new Packets(body, v -> strips[v].tets().length, body.neighbours::size);
        stripVertices = new int[PACKET * packets.faceRows];
        packets.fill(
                PACKET_FACE_START,
                (v, k, row, lane, spare) -> stripVertices[PACKET * row + lane] =
                        k < strips[v].tets().length ? strips[v].vertices()[k] : v);
        edgeVertices = new int[PACKET * packets.edgeRows];
        packets.fill(
                PACKET_EDGE_START,
                (v, k, row, lane, spare) -> edgeVertices[PACKET * row + lane] = k < body.neighbours.size(v) && !spare
                        ? body.neighbours.items()[body.neighbours.starts()[v] + k]
                        : v);
        tetCorners = new int[4 * PACKET * Packets.rows(body.tetCount())];
        for (int place = 0; place < body.tets.length; place++) {
            tetCorners[placeOf(place / 4, 4) + PACKET * (place % 4)] = body.tets[place];
        }
        weigh(strips, NEO_HOOKEAN, false);
    }

    /** Returns the number of packets of tets. */
    public int tetRows() {
        return tetCorners.length / (4 * PACKET);
    }

    /** Packs all the weights anew, for one of {@link Layout}'s methods. */
    void weigh(Strip[] strips, int method, boolean plastic) {
        stripWeights = new float[2 * stripVertices.length];
        packets.fill(PACKET_FACE_START, (v, k, row, lane, spare) -> {
            int[] around = strips[v].vertices();
            if (k < around.length && strips[v].tets()[k] >= 0) {
                double volume = Tets.signedVolume(body.positions, v, around[k - 2], around[k - 1], around[k]);
                Packets.put(
                        stripWeights,
                        row,
                        lane,
                        1 / (6 * volume),
                        Math.copySign(grain.stiffness(strips[v].tets()[k]) / 6, volume));
            }
        });
        tetWeights = new float[tetCorners.length / 2];
        for (int t = 0; t < body.tetCount(); t++) {
            double volume = body.tetVolume(t);
            Packets.put(tetWeights, t / PACKET, t % PACKET, 1 / (6 * volume), volume * grain.stiffness(t));
        }
        boolean whole = method != NEO_HOOKEAN || plastic;
        edgeWeights = new float[2 * edgeVertices.length];
        packets.fill(PACKET_EDGE_START, (v, k, row, lane, spare) -> {
            if (edgeVertices[PACKET * row + lane] != v) {
                int edge = body.neighbours.starts()[v] + k;
                Packets.put(edgeWeights, row, lane, whole ? 0 : grain.edgeSprings[edge], grain.edgeDashpots[edge]);
            }
        });
        wholeTets = whole ? new float[TET_SIZE * PACKET * tetRows()] : NONE;
        stripSources = new int[whole && method < BLOCK_XPBD ? stripVertices.length : 0];
        stripTets = new float[TET_SIZE * stripSources.length];
        if (stripSources.length > 0) {
            packets.fill(
                    PACKET_FACE_START,
                    (v, k, row, lane, spare) -> stripSources[PACKET * row + lane] = sourceOf(strips[v], k));
        }
        fillWholeTets();
    }

    /** Writes the whole tets from the grain, into the arrays that they have. */
    void fillWholeTets() {
        double[][] g = new double[4][3];
        for (int t = 0; t < body.tetCount() && wholeTets.length > 0; t++) {
            int at = placeOf(t, TET_SIZE);
            wholeTets[at + 9 * PACKET] = (float) grain.gradients(t, g);
            for (int i = 0; i < 9; i++) {
                wholeTets[at + PACKET * i] = (float) g[1 + i / 3][i % 3];
            }
        }
        copyTetsToStrips();
    }

    /** Copies each whole tet to its places in the strips. */
    public void copyTetsToStrips() {
        for (int entry = 0; entry < stripSources.length; entry++) {
            int source = stripSources[entry];
            if (source >= 0) {
                int from = placeOf(source >> 6, TET_SIZE), to = placeOf(entry, TET_SIZE);
                for (int i = 0; i < 9; i++) {
                    stripTets[to + PACKET * i] =
                            gradient(wholeTets, from + PACKET * (i % 3), (source >> (2 * (i / 3))) & 3);
                }
                stripTets[to + 9 * PACKET] = wholeTets[from + 9 * PACKET];
            }
        }
    }

    /** Returns where an item begins in an array that has some rows for each packet of them. */
    public static int placeOf(int item, int rows) {
        return rows * PACKET * (item / PACKET) + item % PACKET;
    }

    /** Returns a component of a corner's gradient in a whole tet. The first corner's is minus the sum of the others. */
    public static float gradient(float[] tets, int at, int corner) {
        return corner == 0
                ? -tets[at] - tets[at + 3 * PACKET] - tets[at + 6 * PACKET]
                : tets[at + 3 * PACKET * (corner - 1)];
    }

    private int sourceOf(Strip strip, int entry) {
        int t = entry < strip.tets().length ? strip.tets()[entry] : -1, corners = 0;
        for (int i = 0; i < 12 && t >= 0; i++) {
            corners |= body.tets[4 * t + i % 4] == strip.vertices()[entry - 2 + i / 4] ? (i % 4) << (2 * (i / 4)) : 0;
        }
        return t < 0 ? -1 : (t << 6) | corners;
    }

    static float[] diagonalsOf(Grain grain) {
        RestBody body = grain.body;
        float[] diagonals = new float[4 * body.vertexCount()];
        double[][] gradients = new double[4][3];
        for (int t = 0; t < body.tetCount(); t++) {
            double volume = grain.gradients(t, gradients);
            for (int k = 0; k < 4; k++) {
                double[] g = gradients[k];
                float trace = (float) (volume * (g[0] * g[0] + g[1] * g[1] + g[2] * g[2]));
                diagonals[4 * body.tets[4 * t + k] + 1] += trace;
                diagonals[4 * body.tets[4 * t + k] + 2] += trace / 3;
            }
        }
        for (int v = 0; v < body.vertexCount(); v++) {
            diagonals[4 * v] = body.amounts[v];
            for (int edge = body.neighbours.starts()[v]; edge < body.neighbours.starts()[v + 1]; edge++) {
                diagonals[4 * v + 3] += grain.edgeDashpots[edge] / 3;
            }
        }
        return diagonals;
    }
}
