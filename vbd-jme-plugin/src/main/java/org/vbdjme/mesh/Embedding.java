package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Points that ride on a mesh: each is a weighted sum of four vertices, such as the corners of a tet.
 *
 * @param vertices four for each point
 * @param weights four weights for each point, which add up to 1
 */
public record Embedding(int[] vertices, float[] weights) {
    /** Returns the number of points. */
    public int count() {
        return vertices.length / 4;
    }

    /** Returns points that are the vertices themselves. */
    public static Embedding identity(int count) {
        return of(IntStream.range(0, count).toArray());
    }

    /** Returns points that are the given vertices. */
    public static Embedding of(int[] chosen) {
        Embedding points = new Embedding(new int[4 * chosen.length], new float[4 * chosen.length]);
        for (int point = 0; point < chosen.length; point++) {
            Arrays.fill(points.vertices, 4 * point, 4 * point + 4, chosen[point]);
            points.weights[4 * point] = 1;
        }
        return points;
    }

    /** Returns some of the points, in the given order. */
    public Embedding select(int[] chosen) {
        Embedding points = new Embedding(new int[4 * chosen.length], new float[4 * chosen.length]);
        for (int point = 0; point < chosen.length; point++) {
            System.arraycopy(vertices, 4 * chosen[point], points.vertices, 4 * point, 4);
            System.arraycopy(weights, 4 * chosen[point], points.weights, 4 * point, 4);
        }
        return points;
    }

    /** Returns the values at the points of a field that has some numbers at each vertex. */
    public float[] sample(float[] field, int components) {
        float[] values = new float[components * count()];
        for (int place = 0; place < vertices.length; place++) {
            for (int k = 0; k < components && weights[place] != 0; k++) {
                values[components * (place / 4) + k] += weights[place] * field[components * vertices[place] + k];
            }
        }
        return values;
    }

    /** Makes a point of the four heaviest of some weighted vertices, the heaviest first. */
    void setHeaviest(int point, Map<Integer, Float> mixture) {
        List<Map.Entry<Integer, Float>> heaviest = mixture.entrySet().stream()
                .sorted(Map.Entry.<Integer, Float>comparingByValue().reversed())
                .limit(4)
                .toList();
        double total = heaviest.stream().mapToDouble(Map.Entry::getValue).sum();
        for (int i = 0; i < 4; i++) {
            vertices[4 * point + i] = heaviest.get(i < heaviest.size() ? i : 0).getKey();
            weights[4 * point + i] =
                    i < heaviest.size() ? (float) (heaviest.get(i).getValue() / total) : 0;
        }
    }
}
