package org.vbdjme.testing;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.mesh.IndexBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Counts the places where drawn triangles pass through each other, by trying every pair. */
public final class Crossings {
    private Crossings() {}

    /** Returns the number of times that a side of a triangle pierces another with which it shares no corner. */
    public static int among(Spatial... models) {
        List<Vector3f[]> triangles = new ArrayList<>();
        for (Spatial model : models) {
            List<Vector3f> vertices = Drawn.vertices(model);
            IndexBuffer indices = ((Geometry) model).getMesh().getIndicesAsList();
            for (int i = 0; i < indices.size(); i += 3) {
                triangles.add(new Vector3f[] {
                    vertices.get(indices.get(i)), vertices.get(indices.get(i + 1)), vertices.get(indices.get(i + 2))
                });
            }
        }
        triangles.sort(Comparator.comparingDouble(Crossings::leastX));
        int count = 0;
        for (int i = 0; i < triangles.size(); i++) {
            Vector3f[] a = triangles.get(i);
            float mostX = Math.max(a[0].x, Math.max(a[1].x, a[2].x));
            for (int j = i + 1; j < triangles.size() && leastX(triangles.get(j)) <= mostX; j++) {
                Vector3f[] b = triangles.get(j);
                count += isNear(a, b) && !shareACorner(a, b) ? piercings(a, b) + piercings(b, a) : 0;
            }
        }
        return count;
    }

    private static float leastX(Vector3f[] t) {
        return Math.min(t[0].x, Math.min(t[1].x, t[2].x));
    }

    private static boolean isNear(Vector3f[] a, Vector3f[] b) {
        return a[0].distanceSquared(b[0])
                <= 4
                        * Math.max(
                                Math.max(a[0].distanceSquared(a[1]), a[0].distanceSquared(a[2])),
                                Math.max(b[0].distanceSquared(b[1]), b[0].distanceSquared(b[2])));
    }

    private static boolean shareACorner(Vector3f[] a, Vector3f[] b) {
        for (int i = 0; i < 9; i++) {
            if (a[i / 3].equals(b[i % 3])) {
                return true;
            }
        }
        return false;
    }

    private static int piercings(Vector3f[] sides, Vector3f[] t) {
        int count = 0;
        for (int k = 0; k < 3; k++) {
            Vector3f p = sides[k], q = sides[(k + 1) % 3];
            double ab = volume(p, q, t[0], t[1]), bc = volume(p, q, t[1], t[2]), ca = volume(p, q, t[2], t[0]);
            boolean straddles = volume(t[0], t[1], t[2], p) * volume(t[0], t[1], t[2], q) < -1e-20;
            count += straddles && ab * bc > 0 && ab * ca > 0 ? 1 : 0;
        }
        return count;
    }

    private static double volume(Vector3f a, Vector3f b, Vector3f c, Vector3f d) {
        return b.subtract(a).crossLocal(c.subtract(a)).dot(d.subtract(a));
    }
}
