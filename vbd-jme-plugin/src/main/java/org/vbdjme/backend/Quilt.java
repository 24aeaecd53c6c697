package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Patches;

/** A thin body's patches, laid out for the Java back end as a {@link Batch} is: one in each lane. */
public final class Quilt {
    /** A patch's numbers: three symmetric blocks, and a skew one. */
    public static final int PATCH_SIZE = 21;

    /**
     * Some patches of triangles, the largest first.
     *
     * @param patches that of each lane
     * @param rows a triangle of each; a row stops at the last patch that needs it
     */
    public record Panel(int[] patches, Row[] rows) {}

    /** Some triangles: their corners, their shapes with the first corner, and their turns. Padding has no area. */
    public record Row(int[] next, int[] last, Batch.Row own, float[] cosine, float[] sine) {
        Row(int length) {
            this(new int[length], new int[length], new Batch.Row(length), new float[length], new float[length]);
        }
    }

    /** All the patches but the springs', which are last. */
    public final Panel[] panels;
    /** Their shares of the matrix. */
    public final BandTerms terms;
    /** Scratch: each patch's numbers. */
    public final transient float[] stiffnesses;

    Quilt(Weave weave, ThinNodes nodes) {
        Patches patches = nodes.patches;
        int all = patches.starts().length - 1, count = all - weave.linkCount();
        int parts = Batch.partsFor(count);
        panels = new Panel[parts];
        Arrays.setAll(panels, part -> panel(weave, patches, count * part / parts, count * (part + 1) / parts));
        terms = new BandTerms(nodes);
        stiffnesses = new float[PATCH_SIZE * all];
    }

    private static Panel panel(Weave weave, Patches patches, int first, int end) {
        int[] lanes = IntStream.range(first, end)
                .boxed()
                .sorted(Comparator.comparingInt(patch -> -patches.sizeOf(patch)))
                .mapToInt(Integer::intValue)
                .toArray();
        Row[] rows = new Row[patches.sizeOf(lanes[0])];
        for (int k = 0, count = lanes.length; k < rows.length; k++) {
            while (patches.sizeOf(lanes[count - 1]) <= k) {
                count--;
            }
            rows[k] = new Row(Math.max(Batch.FEWEST, count));
            for (int lane = 0; lane < count; lane++) {
                put(weave, patches, patches.starts()[lanes[lane]] + k, rows[k], lane);
            }
        }
        return new Panel(lanes, rows);
    }

    private static void put(Weave weave, Patches patches, int place, Row into, int lane) {
        int triangle = patches.elements()[place], corners = Elements.placeOf(triangle, 3);
        into.own.vertices()[lane] = weave.triangleCorners[corners];
        into.next[lane] = weave.triangleCorners[corners + PACKET];
        into.last[lane] = weave.triangleCorners[corners + 2 * PACKET];
        into.own.copy(weave.triangleWeights, Elements.placeOf(triangle, 4), lane, 1);
        into.cosine[lane] = patches.turns()[2 * place];
        into.sine[lane] = patches.turns()[2 * place + 1];
    }
}
