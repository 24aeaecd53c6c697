package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vbdjme.mesh.RestShape;

/**
 * Groups the vertices of each colour into packets, and gives each packet its rows of two lists: faces and edges.
 *
 * <p>Entry k of the list of a packet's vertex i is at {@code PACKET * (firstRow + k) + i}. A row is one vector load on
 * a CPU and one coalesced load on a GPU. Short lists are padded with entries of no weight.
 */
public final class Packets {
    /** Where each colour's packets begin, and then the packet count. */
    public final int[] colourStarts;
    /** The packets' records. */
    public final int[] records;

    final int faceRows, edgeRows;

    /** Fills one entry of a list. */
    interface Filler {
        /** Padding must name the lane's own vertex, which no other work-group writes while this one runs. */
        void fill(int vertex, int entry, int row, int lane, boolean spareLane);
    }

    /** For a body that the sweeps pass over. */
    Packets() {
        colourStarts = new int[1];
        records = new int[0];
        faceRows = edgeRows = 0;
    }

    Packets(RestShape body, IntUnaryOperator faces, IntUnaryOperator edges) {
        colourStarts = new int[body.colourStarts.length];
        for (int colour = 1; colour < colourStarts.length; colour++) {
            colourStarts[colour] =
                    colourStarts[colour - 1] + rows(body.colourStarts[colour] - body.colourStarts[colour - 1]);
        }
        records = new int[PACKET_SIZE * colourStarts[colourCount()]];
        int faceRow = 0, edgeRow = 0;
        for (int colour = 0, at = 0; colour < colourCount(); colour++) {
            int end = body.colourStarts[colour + 1];
            for (int first = body.colourStarts[colour]; first < end; first += PACKET, at += PACKET_SIZE) {
                int count = Math.min(PACKET, end - first);
                records[at + PACKET_FIRST] = first;
                records[at + PACKET_COUNT] = count;
                records[at + PACKET_FACE_START] = faceRow;
                records[at + PACKET_EDGE_START] = edgeRow;
                faceRow +=
                        IntStream.range(first, first + count).map(faces).max().orElseThrow();
                edgeRow +=
                        IntStream.range(first, first + count).map(edges).max().orElseThrow();
                records[at + PACKET_FACE_END] = faceRow;
                records[at + PACKET_EDGE_END] = edgeRow;
            }
        }
        faceRows = faceRow;
        edgeRows = edgeRow;
    }

    /** Returns the number of colours. */
    public int colourCount() {
        return colourStarts.length - 1;
    }

    /** Returns the number of packets. */
    public int count() {
        return records.length / PACKET_SIZE;
    }

    /** Returns the rows that hold some items. */
    static int rows(int items) {
        return (items + PACKET - 1) / PACKET;
    }

    /** Visits every entry of the list whose rows start at the given place in a record. */
    void fill(int list, Filler filler) {
        for (int at = 0; at < records.length; at += PACKET_SIZE) {
            for (int lane = 0, count = records[at + PACKET_COUNT]; lane < PACKET; lane++) {
                int vertex = records[at + PACKET_FIRST] + Math.min(lane, count - 1);
                for (int row = records[at + list]; row < records[at + list + 1]; row++) {
                    filler.fill(vertex, row - records[at + list], row, lane, lane >= count);
                }
            }
        }
    }

    /** Writes an entry that has several values, each in a row of its own. */
    static void put(float[] array, int row, int lane, double... values) {
        for (int k = 0; k < values.length; k++) {
            array[PACKET * (values.length * row + k) + lane] = (float) values[k];
        }
    }

    static void putIndices(int[] array, int row, int lane, int... values) {
        for (int k = 0; k < values.length; k++) {
            array[PACKET * (values.length * row + k) + lane] = values[k];
        }
    }
}
