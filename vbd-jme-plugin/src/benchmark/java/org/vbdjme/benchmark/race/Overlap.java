package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.benchmark.Points;

/** How deep a point lies in something. It shares no code with any engine's contact. */
final class Overlap {
    private Overlap() {}

    static double depth(Vector3f point, BoundingBox box) {
        Vector3f off = point.subtract(box.getCenter());
        double across = Math.min(box.getXExtent() - Math.abs(off.x), box.getZExtent() - Math.abs(off.z));
        return Math.max(0, Math.min(across, box.getYExtent() - Math.abs(off.y)));
    }

    /** Returns the depth in a closed surface, whose inside is where its triangles fill the whole view. */
    static double depth(Vector3f point, float[] x, int[] triangles) {
        double solidAngle = 0, nearest = Double.POSITIVE_INFINITY;
        for (int at = 0; at < triangles.length; at += 3) {
            Vector3f a = Points.get(x, triangles[at]).subtractLocal(point).normalizeLocal(),
                    b = Points.get(x, triangles[at + 1]).subtractLocal(point).normalizeLocal(),
                    c = Points.get(x, triangles[at + 2]).subtractLocal(point).normalizeLocal();
            solidAngle += 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
            nearest = Math.min(nearest, distance(point, x, triangles, at));
        }
        return Math.abs(solidAngle) < 2 * Math.PI ? 0 : nearest;
    }

    /** Returns the distance to the triangle whose corners start at an index. */
    static double distance(Vector3f point, float[] x, int[] triangles, int at) {
        Vector3f[] corners = {
            Points.get(x, triangles[at]), Points.get(x, triangles[at + 1]), Points.get(x, triangles[at + 2])
        };
        Vector3f normal = FastMath.computeNormal(corners[0], corners[1], corners[2]);
        double toEdge = Double.POSITIVE_INFINITY;
        boolean over = true;
        for (int i = 0; i < 3; i++) {
            Vector3f edge = corners[(i + 1) % 3].subtract(corners[i]), off = point.subtract(corners[i]);
            over &= edge.cross(off).dot(normal) > 0;
            toEdge = Math.min(toEdge, off.distance(edge.mult(FastMath.saturate(off.dot(edge) / edge.lengthSquared()))));
        }
        return over ? Math.abs(point.subtract(corners[0]).dot(normal)) : toEdge;
    }

    static double volume(float[] x, int[] triangles) {
        double sum = 0;
        for (int at = 0; at < triangles.length; at += 3) {
            Vector3f area = Points.get(x, triangles[at + 1]).crossLocal(Points.get(x, triangles[at + 2]));
            sum += Points.get(x, triangles[at]).dot(area);
        }
        return sum / 6;
    }
}
