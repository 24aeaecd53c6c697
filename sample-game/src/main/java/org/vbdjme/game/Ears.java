package org.vbdjme.game;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a polygon, convex or not, into triangles, by clipping off corners that cover no other corner. */
final class Ears {
    private Ears() {}

    /** Returns three indices for each triangle, wound as the polygon is. */
    static List<int[]> of(List<Vector3f> points) {
        Vector3f normal = new Vector3f(), first = points.get(0);
        for (int i = 2; i < points.size(); i++) {
            normal.addLocal(
                    points.get(i - 1).subtract(first).cross(points.get(i).subtract(first)));
        }
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, points.size()).boxed().toList());
        List<int[]> ears = new ArrayList<>();
        for (int at = 0, misses = 0; left.size() >= 3; at++) {
            int count = left.size();
            at %= count;
            int[] ear = {left.get((at + count - 1) % count), left.get(at), left.get((at + 1) % count)};
            // A polygon that crosses itself may have no ear.
            if (isEar(points, left, ear, normal) || misses++ >= count) {
                ears.add(ear);
                left.remove(at);
                misses = 0;
            }
        }
        return ears;
    }

    private static boolean isEar(List<Vector3f> points, List<Integer> left, int[] ear, Vector3f normal) {
        Vector3f a = points.get(ear[0]), b = points.get(ear[1]), c = points.get(ear[2]);
        return turn(a, b, c, normal) > 0
                && left.stream()
                        .map(points::get)
                        .filter(p -> !p.equals(a) && !p.equals(b) && !p.equals(c))
                        .noneMatch(p ->
                                turn(a, b, p, normal) >= 0 && turn(b, c, p, normal) >= 0 && turn(c, a, p, normal) >= 0);
    }

    private static float turn(Vector3f a, Vector3f b, Vector3f c, Vector3f normal) {
        return b.subtract(a).crossLocal(c.subtract(a)).dot(normal);
    }
}
