package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Layout.PACKET_STRIP_END;
import static org.vbdjme.backend.Layout.PACKET_STRIP_START;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.Strip;
import org.vbdjme.mesh.Tets;

/**
 * A body's tets and edges, packed for the sweeps.
 *
 * <p>Entry k of the list of a packet's vertex i is at {@code PACKET * (firstRow + k) + i}. A row is one vector load on
 * a CPU and one coalesced load on a GPU. Short lists are padded with entries of no weight. Each row has two rows of
 * weights.
 */
public final class Elements {
    /** Where each colour's packets begin, and then the packet count. */
    public final int[] colourStarts;
    /** The packets' records. */
    public final int[] packets;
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
    /** For each vertex, the four numbers whose product with the moduli is the mean diagonal of its block. */
    public final float[] diagonals;

    /** Packs a body. */
    public Elements(RestBody body) {
        colourStarts = new int[body.colourStarts.length];
        for (int colour = 1; colour < colourStarts.length; colour++) {
            colourStarts[colour] =
                    colourStarts[colour - 1] + rows(body.colourStarts[colour] - body.colourStarts[colour - 1]);
        }
        packets = new int[PACKET_SIZE * colourStarts[colourCount()]];
        int stripRows = 0, edgeRows = 0;
        for (int colour = 0, at = 0; colour < colourCount(); colour++) {
            int end = body.colourStarts[colour + 1];
            for (int first = body.colourStarts[colour]; first < end; first += PACKET, at += PACKET_SIZE) {
                int count = Math.min(PACKET, end - first);
                packets[at + PACKET_FIRST] = first;
                packets[at + PACKET_COUNT] = count;
                packets[at + PACKET_STRIP_START] = stripRows;
                packets[at + PACKET_EDGE_START] = edgeRows;
                stripRows += longest(first, count, v -> body.strips[v].tets().length);
                edgeRows += longest(first, count, body.neighbours::size);
                packets[at + PACKET_STRIP_END] = stripRows;
                packets[at + PACKET_EDGE_END] = edgeRows;
            }
        }
        stripVertices = new int[PACKET * stripRows];
        stripWeights = new float[2 * stripVertices.length];
        edgeVertices = new int[PACKET * edgeRows];
        edgeWeights = new float[2 * edgeVertices.length];
        for (int at = 0; at < packets.length; at += PACKET_SIZE) {
            for (int lane = 0; lane < PACKET; lane++) {
                packStrip(body, at, lane);
                packEdges(body, at, lane);
            }
        }
        tetCorners = new int[4 * PACKET * rows(body.tetCount())];
        tetWeights = new float[tetCorners.length / 2];
        packTets(body);
        diagonals = diagonalsOf(body);
    }

    /** Returns the number of colours. */
    public int colourCount() {
        return colourStarts.length - 1;
    }

    /** Returns the number of packets. */
    public int packetCount() {
        return packets.length / PACKET_SIZE;
    }

    /** Returns the number of packets of tets. */
    public int tetRows() {
        return tetCorners.length / (4 * PACKET);
    }

    /** Padding names the lane's own vertex, which no other work-group writes while this one runs. */
    private int vertexIn(int packet, int lane) {
        return packets[packet + PACKET_FIRST] + Math.min(lane, packets[packet + PACKET_COUNT] - 1);
    }

    private void packStrip(RestBody body, int packet, int lane) {
        int v = vertexIn(packet, lane);
        Strip strip = body.strips[v];
        int[] around = strip.vertices();
        for (int row = packets[packet + PACKET_STRIP_START], k = 0;
                row < packets[packet + PACKET_STRIP_END];
                row++, k++) {
            stripVertices[PACKET * row + lane] = k < around.length ? around[k] : v;
            if (k < around.length && strip.tets()[k] >= 0) {
                double volume = Tets.signedVolume(body.positions, v, around[k - 2], around[k - 1], around[k]);
                weigh(stripWeights, row, lane, 1 / (6 * volume), Math.copySign(body.fill[strip.tets()[k]] / 6, volume));
            }
        }
    }

    private void packEdges(RestBody body, int packet, int lane) {
        int v = vertexIn(packet, lane);
        int edge = body.neighbours.starts()[v];
        for (int row = packets[packet + PACKET_EDGE_START]; row < packets[packet + PACKET_EDGE_END]; row++, edge++) {
            boolean real = edge < body.neighbours.starts()[v + 1] && lane < packets[packet + PACKET_COUNT];
            edgeVertices[PACKET * row + lane] = real ? body.neighbours.items()[edge] : v;
            if (real) {
                weigh(edgeWeights, row, lane, body.edgeSprings[edge], body.edgeDashpots[edge]);
            }
        }
    }

    private void packTets(RestBody body) {
        for (int t = 0; t < body.tetCount(); t++) {
            for (int k = 0; k < 4; k++) {
                tetCorners[PACKET * (4 * (t / PACKET) + k) + t % PACKET] = body.tets[4 * t + k];
            }
            double volume = body.tetVolume(t);
            weigh(tetWeights, t / PACKET, t % PACKET, 1 / (6 * volume), volume * body.fill[t]);
        }
    }

    private static float[] diagonalsOf(RestBody body) {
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
            diagonals[4 * v] = body.vertexVolumes[v];
            for (int edge = body.neighbours.starts()[v]; edge < body.neighbours.starts()[v + 1]; edge++) {
                diagonals[4 * v + 3] += body.edgeDashpots[edge] / 3;
            }
        }
        return diagonals;
    }

    private static void weigh(float[] weights, int row, int lane, double first, double second) {
        weights[2 * PACKET * row + lane] = (float) first;
        weights[2 * PACKET * row + PACKET + lane] = (float) second;
    }

    private static int longest(int first, int count, IntUnaryOperator length) {
        return IntStream.range(first, first + count).map(length).max().orElseThrow();
    }

    private static int rows(int count) {
        return (count + PACKET - 1) / PACKET;
    }
}
