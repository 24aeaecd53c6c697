package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;

import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.Strip;
import org.vbdjme.mesh.Tets;

/** A solid's tets and edges, packed in the rows of its packets. Each entry has two weights. */
public final class Elements {
    final Packets packets;

    /** Each vertex's strip of opposite faces. */
    public final int[] stripVertices;
    /** For the tet that an entry closes: 1 / det at rest, signed by the strip's winding; and its volume times that. */
    public final float[] stripWeights;
    /** Each vertex's neighbours. */
    public final int[] edgeVertices;
    /** The edge's spring and dashpot, for unit moduli. */
    public final float[] edgeWeights;
    /** Every tet once: four rows of corners for each {@code PACKET} of them. */
    public final int[] tetCorners;
    /** 1 / det at rest, and the volume. */
    public final float[] tetWeights;

    /** Packs a body. */
    public Elements(RestBody body) {
        Strip[] strips = body.strips();
        packets = new Packets(body, v -> strips[v].tets().length, body.neighbours::size);
        stripVertices = new int[PACKET * packets.faceRows];
        stripWeights = new float[2 * stripVertices.length];
        edgeVertices = new int[PACKET * packets.edgeRows];
        edgeWeights = new float[2 * edgeVertices.length];
        packStrips(body, strips);
        packEdges(body);
        tetCorners = new int[4 * PACKET * Packets.rows(body.tetCount())];
        tetWeights = new float[tetCorners.length / 2];
        packTets(body);
    }

    /** Returns the number of packets of tets. */
    public int tetRows() {
        return tetCorners.length / (4 * PACKET);
    }

    private void packStrips(RestBody body, Strip[] strips) {
        packets.fill(PACKET_FACE_START, (v, k, row, lane, spare) -> {
            Strip strip = strips[v];
            int[] around = strip.vertices();
            stripVertices[PACKET * row + lane] = k < around.length ? around[k] : v;
            if (k < around.length && strip.tets()[k] >= 0) {
                double volume = Tets.signedVolume(body.positions, v, around[k - 2], around[k - 1], around[k]);
                Packets.put(
                        stripWeights,
                        row,
                        lane,
                        1 / (6 * volume),
                        Math.copySign(body.fill[strip.tets()[k]] / 6, volume));
            }
        });
    }

    private void packEdges(RestBody body) {
        packets.fill(PACKET_EDGE_START, (v, k, row, lane, spare) -> {
            int edge = body.neighbours.starts()[v] + k;
            boolean real = k < body.neighbours.size(v) && !spare;
            edgeVertices[PACKET * row + lane] = real ? body.neighbours.items()[edge] : v;
            if (real) {
                Packets.put(edgeWeights, row, lane, body.edgeSprings[edge], body.edgeDashpots[edge]);
            }
        });
    }

    private void packTets(RestBody body) {
        for (int t = 0; t < body.tetCount(); t++) {
            for (int k = 0; k < 4; k++) {
                tetCorners[PACKET * (4 * (t / PACKET) + k) + t % PACKET] = body.tets[4 * t + k];
            }
            double volume = body.tetVolume(t);
            Packets.put(tetWeights, t / PACKET, t % PACKET, 1 / (6 * volume), volume * body.fill[t]);
        }
    }

    static float[] diagonalsOf(RestBody body) {
        float[] diagonals = new float[4 * body.vertexCount()];
        double[][] gradients = new double[4][3];
        for (int t = 0; t < body.tetCount(); t++) {
            double volume = body.gradients(t, gradients);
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
                diagonals[4 * v + 3] += body.edgeDashpots[edge] / 3;
            }
        }
        return diagonals;
    }
}
