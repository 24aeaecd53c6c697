package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Halves a surface's long edges. Whether an edge is halved depends on its length alone, so the two sides of a seam
 * agree. Old vertices keep their numbers.
 */
final class Refinement {
    private final List<Vec3> points;
    /** For each vertex, the weight of each old vertex in it. */
    private final List<Map<Integer, Float>> mixtures = new ArrayList<>();

    private final Map<Long, Integer> midpoints = new HashMap<>();
    private final IntStream.Builder built = IntStream.builder();
    private final double longestSquared;
    private final int givenPoints;
    private final int[] triangles;

    Refinement(Surface surface, double longest) {
        points = new ArrayList<>(Arrays.asList(Vec3.unpack(surface.positions())));
        longestSquared = longest * longest;
        givenPoints = points.size();
        for (int v = 0; v < points.size(); v++) {
            mixtures.add(Map.of(v, 1f));
        }
        for (int corner = 0; corner < surface.triangles().length; corner += 3) {
            add(Arrays.copyOfRange(surface.triangles(), corner, corner + 3));
        }
        triangles = built.build().toArray();
    }

    Surface surface() {
        float[] positions = new float[3 * points.size()];
        for (int v = 0; v < points.size(); v++) {
            points.get(v).store(positions, v);
        }
        return new Surface(positions, triangles);
    }

    /** Returns each vertex as a blend of old ones, the heaviest first. */
    Embedding sources() {
        Embedding sources = new Embedding(new int[4 * points.size()], new float[4 * points.size()]);
        for (int v = 0; v < points.size(); v++) {
            sources.setHeaviest(v, mixtures.get(v));
        }
        return sources;
    }

    private void add(int[] corners) {
        int longest = 0;
        for (int k = 1; k < 3; k++) {
            longest = squaredSide(corners, k) > squaredSide(corners, longest) ? k : longest;
        }
        int a = corners[longest], b = corners[(longest + 1) % 3], c = corners[(longest + 2) % 3];
        if (squaredSide(corners, longest) <= longestSquared) {
            built.add(corners[0]).add(corners[1]).add(corners[2]);
        } else {
            int middle = midpoints.computeIfAbsent(KeyIndex.edge(a, b), key -> midpoint(a, b));
            add(new int[] {a, middle, c});
            add(new int[] {middle, b, c});
        }
    }

    private double squaredSide(int[] corners, int k) {
        return points.get(corners[k]).distanceSquared(points.get(corners[(k + 1) % 3]));
    }

    private int midpoint(int a, int b) {
        // Long, thin triangles are cut into far more points than their area foretells.
        if (points.size() - givenPoints >= Limit.PARTICLES.allowed()) {
            throw new IllegalArgumentException("halving its long edges would give it " + Limit.PARTICLES.tooMany());
        }
        Map<Integer, Float> mixture = new TreeMap<>();
        for (int end : new int[] {a, b}) {
            mixtures.get(end).forEach((old, weight) -> mixture.merge(old, weight / 2, Float::sum));
        }
        mixtures.add(mixture);
        points.add(points.get(a).plus(points.get(b)).times(0.5));
        return points.size() - 1;
    }
}
