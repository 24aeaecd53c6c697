package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some packets of one colour of a thin body, with their fans laid out for the Java back end. Its compiler puts a loop
 * in vector lanes only if every array is read at the loop's own index, so each row of each weight is an array.
 *
 * @param firstPacket the place of its first packet's record
 * @param endPacket the place after its last
 * @param first its first vertex
 * @param count its vertices
 * @param rows the fans; a row stops at the last packet that needs it, and any padding has no weight
 */
public record Batch(int firstPacket, int endPacket, int first, int count, Row[] rows) {
    /** The most vertices in a batch: enough to repay the start of a vector loop, and few enough to stay in cache. */
    public static final int MOST = 48 * PACKET;

    /**
     * The fewest entries that a loop runs over. The compiler unrolls a loop no further than it has been seen to run, so
     * one small cloth could leave all later ones without vector lanes, and three times as slow.
     */
    public static final int FEWEST = 8 * PACKET;

    /** One entry of each vertex's fan, with the weights of {@link Weave#fanWeights}. */
    public record Row(int[] vertices, float[] overBase, float[] foot, float[] overHeight, float[] area) {
        /** Makes an empty row. */
        Row(int length) {
            this(new int[length], new float[length], new float[length], new float[length], new float[length]);
        }

        /** Copies some entries' weights from a place in a packed list. */
        void copy(float[] weights, int from, int to, int count) {
            System.arraycopy(weights, from, overBase, to, count);
            System.arraycopy(weights, from + PACKET, foot, to, count);
            System.arraycopy(weights, from + 2 * PACKET, overHeight, to, count);
            System.arraycopy(weights, from + 3 * PACKET, area, to, count);
        }
    }

    /** Returns into how many batches some entries are split. Two threads can share an even number evenly. */
    static int partsFor(int entries) {
        int parts = (entries + MOST - 1) / MOST;
        return entries > MOST / 2 + FEWEST ? parts + parts % 2 : parts;
    }

    /** Splits each colour into equal batches. */
    static Batch[] allOf(Weave weave) {
        List<Batch> batches = new ArrayList<>();
        int[] starts = weave.packets.colourStarts;
        for (int colour = 0; colour + 1 < starts.length; colour++) {
            int packets = starts[colour + 1] - starts[colour], parts = partsFor(PACKET * packets);
            for (int part = 0; part < parts; part++) {
                int first = starts[colour] + packets * part / parts,
                        end = starts[colour] + packets * (part + 1) / parts;
                batches.add(of(weave, PACKET_SIZE * first, PACKET_SIZE * end));
            }
        }
        return batches.toArray(new Batch[0]);
    }

    private static Batch of(Weave weave, int firstPacket, int endPacket) {
        int[] records = weave.packets.records;
        int first = records[firstPacket + PACKET_FIRST], count = 0;
        List<Row> rows = new ArrayList<>();
        // From the last packet back, so that the first to need a row tells its length.
        for (int packet = endPacket - PACKET_SIZE; packet >= firstPacket; packet -= PACKET_SIZE) {
            int lane = records[packet + PACKET_FIRST] - first, lanes = records[packet + PACKET_COUNT];
            count += lanes;
            for (int k = 0, row = records[packet + PACKET_FACE_START];
                    row < records[packet + PACKET_FACE_END];
                    k++, row++) {
                if (k == rows.size()) {
                    rows.add(new Row(Math.max(FEWEST, lane + lanes)));
                    Arrays.fill(rows.get(k).vertices, first);
                }
                System.arraycopy(weave.fanVertices, PACKET * row, rows.get(k).vertices, lane, lanes);
                rows.get(k).copy(weave.fanWeights, 4 * PACKET * row, lane, lanes);
            }
        }
        return new Batch(firstPacket, endPacket, first, count, rows.toArray(new Row[0]));
    }
}
