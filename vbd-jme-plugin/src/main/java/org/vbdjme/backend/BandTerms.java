package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PATCH_SAMPLES;

import java.util.Arrays;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.Patches;

/**
 * What each block of a thin body's coarse matrix takes from each patch, for the Java back end. A block is bilinear in
 * two nodes' slopes, which never change, so their products are summed over the patch's samples once.
 */
public final class BandTerms {
    /** Where each block's terms begin, and then their number. */
    public final int[] starts;
    /** Each term's patch. */
    public final int[] patches;
    /** Its products: of the first components, of the second, and the sum and the difference of the mixed ones. */
    public final float[] products;

    BandTerms(ThinNodes nodes) {
        int[] keys = nodes.patches.slopeKeys();
        IntList blocks = new IntList(), sources = new IntList();
        FloatList sums = new FloatList();
        for (int first = 0, end; first < keys.length - 2; first = end) {
            int patch = keys[first + 1] / PATCH_SAMPLES;
            int second = endOfSamples(keys, first, keys[first + 1] + 1);
            end = endOfSamples(keys, second, PATCH_SAMPLES * (patch + 1));
            for (int own = first; own < second; own += 2) {
                for (int other = own; other < second; other += 2) {
                    blocks.add(nodes.width * keys[own] + keys[other] - keys[own]);
                    sources.add(patch);
                    addProducts(nodes.patches, own, other, second - first, end, sums);
                }
            }
        }
        Adjacency ofBlock = Adjacency.placesOf(Arrays.copyOf(blocks.values, blocks.size), nodes.count * nodes.width);
        starts = ofBlock.starts();
        patches = new int[blocks.size];
        products = new float[sums.size];
        for (int term = 0; term < patches.length; term++) {
            patches[term] = sources.values[ofBlock.items()[term]];
            System.arraycopy(sums.values, 4 * ofBlock.items()[term], products, 4 * term, 4);
        }
    }

    /** Returns the first place, from one on, whose slope is not of a sample below a limit. */
    private static int endOfSamples(int[] keys, int from, int limit) {
        int end = from;
        while (end < keys.length - 2 && keys[end + 1] < limit) {
            end += 2;
        }
        return end;
    }

    /** Takes the places of two nodes' slopes in the first sample, and how the other samples' follow. */
    private static void addProducts(Patches patches, int own, int other, int stride, int end, FloatList sums) {
        float[] slopes = patches.slopes();
        int term = sums.extend(4);
        for (int at = own; at < end; at += stride) {
            float g = slopes[at], h = slopes[at + 1], p = slopes[at + other - own], q = slopes[at + other - own + 1];
            sums.values[term] += g * p;
            sums.values[term + 1] += h * q;
            sums.values[term + 2] += g * q + h * p;
            sums.values[term + 3] += g * q - h * p;
        }
    }
}
