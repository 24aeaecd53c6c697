package org.vbdjme.mesh;

import java.util.Map;
import java.util.TreeMap;

/**
 * Points that follow the joints of an armature, by linear blend skinning.
 *
 * @param points xyz of each, in the space that the joints' matrices act on
 * @param joints four for each point
 * @param weights their weights
 */
public record Rigging(float[] points, int[] joints, float[] weights) {
    /** The numbers in a joint's matrix: three rows of four. */
    public static final int MATRIX = 12;

    /** Returns the rigging of other points, each a blend of these, that lie at the given places in some pose. */
    public Rigging resample(Embedding blends, float[] posed, float[] matrices) {
        Embedding mixed = new Embedding(new int[4 * blends.count()], new float[4 * blends.count()]);
        for (int point = 0; point < blends.count(); point++) {
            Map<Integer, Float> mixture = new TreeMap<>();
            for (int i = 0; i < 16; i++) {
                int source = 4 * point + i / 4, place = 4 * blends.vertices()[source] + i % 4;
                mixture.merge(joints[place], blends.weights()[source] * weights[place], Float::sum);
            }
            mixed.setHeaviest(point, mixture);
        }
        Rigging unplaced = new Rigging(posed, mixed.vertices(), mixed.weights());
        return new Rigging(unplaced.unpose(posed, 1, matrices), mixed.vertices(), mixed.weights());
    }

    /** Returns the vectors that some pose carries to the given ones: the inverse of {@link #carry}. */
    public float[] unpose(float[] posed, float w, float[] matrices) {
        float[] vectors = new float[posed.length];
        float[] blends = new Embedding(joints, weights).sample(matrices, MATRIX);
        for (int point = 0, m = 0; point < vectors.length / 3; point++, m += MATRIX) {
            Vec3[] columns = new Vec3[4];
            for (int k = 0; k < 4; k++) {
                columns[k] = new Vec3(blends[m + k], blends[m + 4 + k], blends[m + 8 + k]);
            }
            Vec3 p = Vec3.at(posed, point).plus(columns[3], -w), across = columns[1].cross(columns[2]);
            double determinant = columns[0].dot(across);
            new Vec3(p.dot(across), p.dot(columns[2].cross(columns[0])), p.dot(columns[0].cross(columns[1])))
                    .times(determinant == 0 ? 0 : 1 / determinant)
                    .store(vectors, point);
        }
        return vectors;
    }

    /**
     * Stores, from a place on, a vector as a point's joints carry it; {@code w} is 1 for a position and 0 for a
     * direction.
     */
    public void carry(int point, float[] matrices, float[] vectors, float w, float[] store, int at) {
        float x = vectors[3 * point], y = vectors[3 * point + 1], z = vectors[3 * point + 2], p = 0, q = 0, r = 0;
        for (int place = 4 * point; place < 4 * point + 4; place++) {
            if (weights[place] == 0) {
                continue;
            }
            int m = MATRIX * joints[place];
            p += weights[place] * (matrices[m] * x + matrices[m + 1] * y + matrices[m + 2] * z + matrices[m + 3] * w);
            q += weights[place]
                    * (matrices[m + 4] * x + matrices[m + 5] * y + matrices[m + 6] * z + matrices[m + 7] * w);
            r += weights[place]
                    * (matrices[m + 8] * x + matrices[m + 9] * y + matrices[m + 10] * z + matrices[m + 11] * w);
        }
        store[at] = p;
        store[at + 1] = q;
        store[at + 2] = r;
    }
}
