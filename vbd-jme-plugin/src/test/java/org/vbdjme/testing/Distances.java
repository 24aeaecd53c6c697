package org.vbdjme.testing;

import com.jme3.math.Transform;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Shell;
import org.vbdjme.sim.collision.Shape;

/** Measures a collider's shape by brute force, with none of the solver's code. */
public final class Distances {
    private Distances() {}

    /** Returns how far a point is from a placed shape. Within a shell, that is the way to its nearest face. */
    public static float distance(Shape shape, Transform pose, Vector3f point) {
        Shell shell = shape.shell();
        if (shell != null) {
            return (float) IntStream.range(0, shell.faces.length / 3)
                            .mapToDouble(face -> distance(triangle(shell, face, pose), point))
                            .min()
                            .orElseThrow()
                    - shape.radius();
        }
        Vector3f local = pose.getRotation().inverse().mult(point.subtract(pose.getTranslation()));
        if (shape.halfSpace()) {
            return local.y;
        }
        Vector3f out = new Vector3f(Math.abs(local.x), Math.abs(local.y), Math.abs(local.z))
                .subtractLocal(shape.halfX(), shape.halfY(), shape.halfZ());
        float inside = Math.min(0, Math.max(out.x, Math.max(out.y, out.z)));
        return inside + out.maxLocal(Vector3f.ZERO).length() - shape.radius();
    }

    public static Triangle triangle(Shell shell, int face, Transform pose) {
        Triangle triangle = new Triangle();
        for (int k = 0; k < 3; k++) {
            int at = 3 * shell.faces[3 * face + k];
            triangle.set(
                    k,
                    pose.transformVector(
                            new Vector3f(shell.points[at], shell.points[at + 1], shell.points[at + 2]), null));
        }
        return triangle;
    }

    private static float distance(Triangle triangle, Vector3f point) {
        Vector3f normal = triangle.get2()
                .subtract(triangle.get1())
                .crossLocal(triangle.get3().subtract(triangle.get1()));
        boolean over = normal.lengthSquared() > 0;
        float least = Float.POSITIVE_INFINITY;
        for (int k = 0; k < 3; k++) {
            Vector3f side = triangle.get((k + 1) % 3).subtract(triangle.get(k)), out = point.subtract(triangle.get(k));
            float along = Math.max(0, Math.min(1, out.dot(side) / Math.max(side.lengthSquared(), 1e-30f)));
            least = Math.min(least, out.distance(side.mult(along)));
            over &= side.cross(out).dot(normal) >= 0;
        }
        return over ? Math.abs(point.subtract(triangle.get1()).dot(normal)) / normal.length() : least;
    }
}
